"""Perron's criterion."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members
from ..conditions import at_least
from .shared import require_constant_term, require_monic, sizes, values_at_units

ONE_DOMINATES = hypothesis("one-dominates", "the large coefficient outweighs all the others")


@CRITERIA.rule(since=2)
def perron(f: Members, node: Node) -> Facts:
    """|a_(n-1)| >= 1 + |a_(n-2)| + ... + |a_0|; with equality, neither 1 nor -1 may be a root."""
    require(len(f.terms) > 2 and f.terms[1].low == f.degree - 1, HAS_SHAPE)
    require_monic(f)
    require_constant_term(f)
    one, large, *others = sizes(f.terms, f.region)
    rest = sum(others, one)
    require(f.region.shows(at_least(large, rest)), ONE_DOMINATES, large=str(large), rest=str(rest))
    is_strict = f.region.shows(at_least(large, rest + 1))
    units = None if is_strict else values_at_units(f.terms, f.region)
    return {"large": large, "others": [one, *others], "is_equal": large == rest, "units": units}
