"""Algebraic numbers from text: alone, as the name of a field, and as its coefficients."""
