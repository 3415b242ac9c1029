"""Reading polynomials, rings, claims and tables. No user text is ever evaluated as code."""
