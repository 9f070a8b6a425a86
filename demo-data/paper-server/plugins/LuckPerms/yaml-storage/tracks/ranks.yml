name: ranks
groups:
- default
- resident
- patron
