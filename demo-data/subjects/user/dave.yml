name: Dave
parents:
  - group:member
