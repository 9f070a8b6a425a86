name: Erin
parents:
  - group:member
