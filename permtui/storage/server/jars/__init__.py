"""What a plugin's compiled code tells of its commands and nodes. It is only read, never run."""
