"""What LuckPerms does: merge everything, then the most exact key wins."""
