"""Degree 1."""

from ..._reading.nodes import Node
from ..._refusals import require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members


@CRITERIA.rule(since=2)
def linear(f: Members, node: Node) -> Facts:
    require(f.degree == 1, HAS_SHAPE)
    f.require_degree(1)
    return {}
