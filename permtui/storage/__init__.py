"""Reading and writing each format, behind the Source protocol."""
