# yaml-language-server: $schema=application.schema.json
db:
  file: ':memory:'
bank:
  password: open sesame
  transferLimit: 5000
server:
  port: ${PORT:3000}
