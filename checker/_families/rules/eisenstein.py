"""Eisenstein's criterion."""

from ..._reading.nodes import Node
from ..._refusals import require
from ..._rules.degrees import Facts
from ..._rules.hypotheses import P_SPARES_LEADING
from ..._rules.rationals.eisenstein import P_DIVIDES_LOWER, P_SQUARED_SPARES_CONSTANT
from ..case import CRITERIA, HAS_SHAPE, Members
from ..divisibility import divides, is_exact, read_prime


@CRITERIA.rule("prime", since=2)
def eisenstein(f: Members, node: Node) -> Facts:
    """p divides every coefficient but the first, and p^2 does not divide the last."""
    p, (lead, *lower) = read_prime(node, f.region), f.terms
    require(bool(lower) and lower[-1].low == 0, HAS_SHAPE)
    for c, low, _ in lower:
        require(divides(p, c, f.region), P_DIVIDES_LOWER, p=str(p), i=str(low), a_i=str(c))
    a_n, a_0 = lead.coefficient, lower[-1].coefficient
    require(is_exact(a_n, p, 0, f.region), P_SPARES_LEADING, p=str(p), a_n=str(a_n))
    require(is_exact(a_0, p, 1, f.region), P_SQUARED_SPARES_CONSTANT, p=str(p), a_0=str(a_0))
    return {"p": p, "square": p * p}
