"""Degree analysis: several pieces of evidence together."""

from collections.abc import Sequence
from typing import Any

from .._arithmetic.polynomials import degree
from .._arithmetic.rings import RingPolynomial
from .._reading.nodes import Node
from .degrees import Evidence, Facts, all_degrees, conclude
from .table import OVER_NUMBER_FIELD, OVER_Q, Table, size_in_memory


@OVER_Q.rule("evidence")
@OVER_NUMBER_FIELD.rule("evidence")
def degree_analysis(f: Sequence[Any], node: Node) -> Facts:
    """The degree of a factor lies in every one of the sets."""
    rules: Table[Any] = OVER_NUMBER_FIELD if isinstance(f, RingPolynomial) else OVER_Q
    children = node.children("evidence")
    node.budget.hold(len(children) * size_in_memory(f) // 2)
    common, steps = all_degrees(degree(f)), []
    for child in children:
        degrees, step = rules.weigh(f, child)
        common &= degrees
        steps.append(step)
    return conclude(f, Evidence(common, {"evidence": steps}))
