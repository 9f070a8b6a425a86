"""Writing edits to the stores, and taking them back."""
