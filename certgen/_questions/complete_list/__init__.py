"""All irreducible polynomials of a degree over a finite field."""
