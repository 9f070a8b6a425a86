"""A LuckPerms installation: its config, its file stores and the server around it."""
