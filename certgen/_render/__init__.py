"""Putting verified facts into words. The sentences themselves are in `templates`."""
