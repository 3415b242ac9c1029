"""Certifying a table of any length, on several processes, with the output in the input's order."""
