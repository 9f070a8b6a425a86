name: Carol
parents:
  - moderator  # a bare name means a group
