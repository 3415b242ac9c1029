"""The work of `verify` and `explain`."""
