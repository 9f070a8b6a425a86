name: admin
parents:
- helper
permissions:
- weight.100
- '*'
prefixes:
- '&c[Admin] ':
    priority: 100
