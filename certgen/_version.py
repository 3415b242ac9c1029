"""The version, where a page can read it without importing all of certgen."""

__version__ = "1.1.0"
