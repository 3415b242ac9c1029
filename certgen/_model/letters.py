"""The Greek alphabet, in Unicode's order, as both the parser and the renderer spell it."""

GREEK_NAMES = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota",
    "kappa", "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "varsigma",
    "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
]  # fmt: skip
