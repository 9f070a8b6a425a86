name: Fay
parents:
  - group:admin
