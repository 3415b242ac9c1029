"""What the parts pass to each other, and the words for what goes wrong."""
