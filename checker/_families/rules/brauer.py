"""Brauer's criterion."""

from itertools import pairwise

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members
from ..conditions import at_least
from .shared import require_monic

SIZES_FALL = hypothesis("sizes-fall", "the -a_i never grow as i falls, and are at least 1")


@CRITERIA.rule(since=2)
def brauer(f: Members, node: Node) -> Facts:
    """a_(n-1) <= a_(n-2) <= ... <= a_0 <= -1."""
    has_no_gap = all(upper.low == lower.high + 1 for upper, lower in pairwise(f.terms))
    require(has_no_gap and f.terms[-1].low == 0, HAS_SHAPE)
    require_monic(f)
    sizes = [-term.coefficient for term in f.terms[1:]]
    for larger, smaller in pairwise([*sizes, f.region.zero + 1]):
        require(f.region.shows(at_least(larger, smaller)), SIZES_FALL, found=str(larger))
    return {"sizes": sizes}
