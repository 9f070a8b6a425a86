uuid: c19d07e4-6a3b-42f1-8e55-90b4a7d2c6f8
name: Juno
primary-group: admin
parents:
- admin
