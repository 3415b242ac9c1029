"""What the discriminant rules over a field share."""

from .._arithmetic.polynomials import degree
from .._arithmetic.rings import Element, RingPolynomial
from .._refusals import require
from .hypotheses import DEGREE_IS_2


def discriminant_of(f: RingPolynomial) -> Element:
    """a_1^2 - 4 a_2 a_0. If it is no square, f has no root: (2 a_2 x + a_1)^2 = D + 4 a_2 f."""
    require(degree(f) == 2, DEGREE_IS_2, n=degree(f))
    field = f.ring
    square, product = field.multiply(f[1], f[1]), field.multiply(f[2], f[0])
    return field.combine([(1, square), (-4, product)])
