"""The page and the summary of a claim about a family."""
