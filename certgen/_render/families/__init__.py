"""The cases, formulas and phrases of a family, for its page and its summary."""
