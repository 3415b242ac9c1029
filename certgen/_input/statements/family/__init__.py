"""A family from text: its formula, its conditions and its ring."""
