"""The irreducibles over R and C."""

from ..._arithmetic.integers import Rational
from ..._arithmetic.polynomials import degree, height_bits
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import DEGREE_AT_LEAST_2, DEGREE_IS_2
from ..linear import linear
from .claimed import IRREDUCIBLE_OVER_R_OR_C, REDUCIBLE, Claimed

IRREDUCIBLE_OVER_R_OR_C.rule()(linear)

RING_IS_R = hypothesis("ring-is-r", "the ring is R")
DISCRIMINANT_NEGATIVE = hypothesis("discriminant-negative", "the discriminant is negative")
RING_IS_R_OR_C = hypothesis("ring-is-r-or-c", "the ring is R or C")
DISCRIMINANT_NOT_NEGATIVE = hypothesis(
    "discriminant-not-negative", "the discriminant is not negative"
)


def discriminant_of(f: Claimed) -> Rational:
    size = height_bits(a.numerator * a.denominator for (a,) in f)
    f.ring.budget.spend(12 * division_cost(size, size))
    c, b, a = f.rationals()
    return b * b - 4 * a * c


@IRREDUCIBLE_OVER_R_OR_C.rule()
def no_real_root(f: Claimed, node: Node) -> Facts:
    """Over R, a quadratic with a negative discriminant is irreducible."""
    require(f.kind == "R", RING_IS_R)
    require(degree(f) == 2, DEGREE_IS_2, n=degree(f))
    value = discriminant_of(f)
    require(value < 0, DISCRIMINANT_NEGATIVE, D=value)
    return {"discriminant": value}


@REDUCIBLE.rule()
def fundamental_theorem(f: Claimed, node: Node) -> Facts:
    """Irreducibles have degree 1 over C; over R also degree 2, with a negative discriminant."""
    require(f.kind in ("R", "C"), RING_IS_R_OR_C)
    require(degree(f) >= 2, DEGREE_AT_LEAST_2, n=degree(f))
    value = discriminant_of(f) if f.kind == "R" and degree(f) == 2 else None
    require(value is None or value >= 0, DISCRIMINANT_NOT_NEGATIVE, D=value)
    return {"discriminant": value}
