"""The minimal polynomial of a number."""
