# yaml-language-server: $schema=application.schema.json
shop:
  name: Corner Shop
  greeting: Welcome to ${shop.name}
  stock:
    tea: 3
    cups: 12
audit:
  enabled: true
