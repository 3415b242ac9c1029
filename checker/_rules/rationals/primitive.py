"""Gauss's lemma: a sub-proof over Q is about a primitive part."""

from collections.abc import Sequence

from ..._arithmetic.integers import Rational
from ..._arithmetic.polynomials import primitive_part
from ..._reading.nodes import Node
from ..degrees import Facts
from ..table import OVER_Q


def hand_on(g: Sequence[Rational], proof: Node) -> Facts:
    """g is irreducible over Q when its primitive part is: the two differ by a unit."""
    content, primitive = primitive_part(g, proof.budget)
    return {"result": g, "content": content, "then": OVER_Q.prove(primitive, proof)}
