"""What the search and the pages both need of a family."""
