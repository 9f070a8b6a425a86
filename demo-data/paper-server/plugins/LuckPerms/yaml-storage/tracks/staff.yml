name: staff
groups:
- helper
- admin
