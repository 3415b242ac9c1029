"""The reversal of the coefficients."""

from ..._arithmetic.polynomials import Polynomial
from ..._reading.nodes import Node
from ..._refusals import require
from ..degrees import Facts
from ..hypotheses import CONSTANT_NOT_ZERO
from ..table import OVER_Q
from .primitive import hand_on


@OVER_Q.rule("then")
def reverse(f: Polynomial, node: Node) -> Facts:
    """If a_0 != 0, then f is irreducible when x^n f(1/x) is."""
    require(f[0] != 0, CONSTANT_NOT_ZERO)
    return hand_on(f[::-1], node.child("then"))
