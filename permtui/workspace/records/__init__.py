"""What permtui keeps for itself: unsaved edits, past saves and backups."""
