"""The ways to hand a command to a running server."""
