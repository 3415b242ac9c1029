"""The substitution x -> x + c."""

from ..._arithmetic.polynomials import Polynomial, shifted
from ..._reading.nodes import Node
from ..degrees import Facts
from ..table import OVER_Q
from .horner import shift_rows
from .primitive import hand_on


@OVER_Q.rule("by", "then")
def shift(f: Polynomial, node: Node) -> Facts:
    """f is irreducible when f(x + c) is."""
    c = node.rational("by")
    facts = hand_on(shifted(f, c, node.budget), node.child("then"))
    return facts | {"c": c, "horner": shift_rows(f, c)}
