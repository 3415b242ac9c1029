"""Dividing by the leading coefficient, over a finite field or a number field."""

from .._arithmetic.rings import RingPolynomial
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .degrees import Facts
from .table import OVER_FINITE_FIELD, OVER_NUMBER_FIELD

IS_INVERSE = hypothesis("is-inverse", "the inverse times a_n is 1")


@OVER_FINITE_FIELD.rule("inverse", "then")
@OVER_NUMBER_FIELD.rule("inverse", "then")
def monic(f: RingPolynomial, node: Node) -> Facts:
    """f is irreducible when f/a_n is."""
    inverse = node.as_element(node.get("inverse"), f.ring)
    g = f.times([inverse])
    require(g.is_monic(), IS_INVERSE, inverse=inverse, a_n=f[-1])
    rules = OVER_FINITE_FIELD if f.ring.characteristic else OVER_NUMBER_FIELD
    return {"inverse": inverse, "then": rules.prove(g, node.child("then"))}
