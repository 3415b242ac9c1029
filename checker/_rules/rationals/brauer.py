"""Brauer's criterion."""

from ..._arithmetic.polynomials import Polynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import require_monic
from ..table import OVER_Q

COEFFICIENTS_FALL = hypothesis("coefficients-fall", "b_1 >= b_2 >= ... >= b_n")
CONSTANT_NEGATIVE = hypothesis("constant-negative", "b_n >= 1")


@OVER_Q.rule()
def brauer(f: Polynomial, node: Node) -> Facts:
    """f = x^n - b_1 x^(n-1) - ... - b_n with b_1 >= ... >= b_n >= 1."""
    require_monic(f)
    b = [-a for a in reversed(f[:-1])]
    require(b == sorted(b, reverse=True), COEFFICIENTS_FALL, b=b)
    require(b[-1] >= 1, CONSTANT_NEGATIVE, b_n=b[-1])
    return {"b": b}
