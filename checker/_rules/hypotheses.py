"""The hypotheses that several rules share."""

from .._arithmetic.polynomials import Polynomial, degree
from .._arithmetic.rings import RingPolynomial
from .._refusals import hypothesis, require

CONSTANT_IS_P = hypothesis("constant-is-p", "|a_0| = p")
DEGREE_IS_2 = hypothesis("degree-is-2", "n = 2")
P_SPARES_LEADING = hypothesis("p-spares-leading", "p does not divide a_n")
CONSTANT_NOT_ZERO = hypothesis("constant-not-zero", "a_0 is not 0")
VALUE_NOT_ZERO = hypothesis("value-not-zero", "f(c) is not 0")
VALUE_IS_P = hypothesis("value-is-p", "the value of f is p, up to sign")
NO_SUBSET_DIVIDES = hypothesis("no-subset-divides", "no subset of the f_i gives a factor of f")
DEGREE_AT_LEAST_2 = hypothesis("degree-at-least-2", "n >= 2")
IS_MONIC = hypothesis("is-monic", "f is monic")


def require_monic(f: Polynomial | RingPolynomial) -> None:
    """Of degree at least 2."""
    require(degree(f) >= 2, DEGREE_AT_LEAST_2, n=degree(f))
    is_monic = f.is_monic() if isinstance(f, RingPolynomial) else f[-1] == 1
    require(is_monic, IS_MONIC, a_n=f[-1])
