"""Results as lines of styled text, shared by the explorer and the commands."""
