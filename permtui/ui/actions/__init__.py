"""What the keys do. Each `KeyCommand` in ui/commands.py names its function here."""
