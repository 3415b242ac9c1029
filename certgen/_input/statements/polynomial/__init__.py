"""One polynomial in any of its forms, and a claim about it."""
