name: helper
parents:
- resident
permissions:
- weight.50
- homes.*
prefixes:
- '&e[Helper] ':
    priority: 50
