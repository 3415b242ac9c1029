"""What the library returns, and the way from a request to it."""
