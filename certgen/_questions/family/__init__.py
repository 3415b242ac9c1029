"""The same for all values of some parameters."""
