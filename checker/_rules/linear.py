"""Degree 1, where every chain of reductions can end."""

from collections.abc import Sequence
from typing import Any

from .._arithmetic.polynomials import degree
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .degrees import Facts
from .table import OVER_FINITE_FIELD, OVER_NUMBER_FIELD, OVER_Q

DEGREE_IS_1 = hypothesis("degree-is-1", "n = 1")


@OVER_Q.rule()
@OVER_FINITE_FIELD.rule()
@OVER_NUMBER_FIELD.rule()
def linear(f: Sequence[Any], node: Node) -> Facts:
    """Over a field, a polynomial of degree 1 is irreducible."""
    require(degree(f) == 1, DEGREE_IS_1, n=degree(f))
    return {}
