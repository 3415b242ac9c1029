"""Whether one polynomial is irreducible, and its factors."""
