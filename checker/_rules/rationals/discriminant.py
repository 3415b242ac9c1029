"""The discriminant of a quadratic."""

from ..._arithmetic.integers import square_root
from ..._arithmetic.polynomials import Polynomial, degree, height_bits
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import DEGREE_IS_2
from ..table import OVER_Q

DISCRIMINANT_NOT_SQUARE = hypothesis("discriminant-not-square", "the discriminant is not a square")


@OVER_Q.rule()
def discriminant(f: Polynomial, node: Node) -> Facts:
    """A quadratic whose discriminant is not a square has no rational root."""
    require(degree(f) == 2, DEGREE_IS_2, n=degree(f))
    node.budget.spend(4 * division_cost(height_bits(f), height_bits(f)))
    value = f[1] ** 2 - 4 * f[2] * f[0]
    require(square_root(value) is None, DISCRIMINANT_NOT_SQUARE, D=value)
    return {"discriminant": value}
