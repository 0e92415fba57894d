db:
  url: ${DATABASE_URL}
