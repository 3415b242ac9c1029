"""From the text of a formula to a tree, and from that to coefficients or a number."""
