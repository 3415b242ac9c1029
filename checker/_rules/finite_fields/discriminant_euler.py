"""The discriminant of a quadratic, and Euler's criterion."""

from ..._arithmetic.integers import square_root
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..quadratics import discriminant_of
from ..table import OVER_FINITE_FIELD

CHARACTERISTIC_ODD = hypothesis("characteristic-odd", "the characteristic is not 2")
EULER_SAYS_NO_SQUARE = hypothesis("euler-says-no-square", "D^((q-1)/2) = -1")


@OVER_FINITE_FIELD.rule(since=2)
def discriminant_euler(f: RingPolynomial, node: Node) -> Facts:
    """In odd characteristic the square of an element has 0 or 1 as its ((q - 1)/2)-th power."""
    field, value = f.ring, discriminant_of(f)
    require(field.characteristic != 2, CHARACTERISTIC_ODD)
    exponent = (field.order - 1) // 2
    power = field.raised(value, exponent)
    require(power == field.element([-1]), EULER_SAYS_NO_SQUARE, D=value, value=power)
    # For the page: -1 is no square, which needs no calculation, if D = -k^2.
    k = None if any(value[1:]) else square_root(field.characteristic - value[0].numerator)
    return {"discriminant": value, "exponent": exponent, "k": k}
