"""What is asked or claimed: a reader for each kind, and the parts of a sentence that they share."""
