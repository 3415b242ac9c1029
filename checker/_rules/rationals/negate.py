"""The substitution x -> -x."""

from ..._arithmetic.polynomials import Polynomial
from ..._reading.nodes import Node
from ..degrees import Facts
from ..table import OVER_Q
from .primitive import hand_on


@OVER_Q.rule("then")
def negate(f: Polynomial, node: Node) -> Facts:
    """f is irreducible when f(-x) is."""
    return hand_on([-a if i % 2 else a for i, a in enumerate(f)], node.child("then"))
