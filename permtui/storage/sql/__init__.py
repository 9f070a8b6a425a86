"""LuckPerms' SQL stores."""
