"""Computing with algebraic numbers, for the input and for the search. Nothing here is trusted."""
