name: Bob
parents:
  - group:explorer
  - faction:red
