"""The lists, a file for each. One dialog shows them all, and one printer prints them."""
