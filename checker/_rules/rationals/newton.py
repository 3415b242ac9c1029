"""The Newton polygon, and Dumas's theorem."""

from collections.abc import Sequence
from itertools import pairwise
from math import gcd

from ..._arithmetic.integers import split_power
from ..._arithmetic.polynomials import Polynomial
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import require
from ..degrees import Evidence, subset_sums
from ..hypotheses import CONSTANT_NOT_ZERO
from ..table import OVER_Q

Point = tuple[int, int]


def lower_hull(points: Sequence[Point]) -> list[Point]:
    """The corners of the lower convex hull of points that are sorted from left to right."""
    hull: list[Point] = []
    for x, y in points:
        while len(hull) >= 2:
            (x0, y0), (x1, y1) = hull[-2:]
            if (y1 - y0) * (x - x0) < (y - y0) * (x1 - x0):
                break
            hull.pop()
        hull.append((x, y))
    return hull


@OVER_Q.evidence_rule("prime")
def newton(f: Polynomial, node: Node) -> Evidence:
    """Dumas: cut the lower hull of the points (i, v_p(a_i)) at every lattice point. The degree of a
    factor is the sum of the widths of some of the pieces."""
    p = node.prime()
    require(f[0] != 0, CONSTANT_NOT_ZERO)
    node.budget.spend(sum(division_cost(a.bit_length(), a.bit_length()) for a in f if a))
    points = [(i, split_power(a, p)[0]) for i, a in enumerate(f) if a]
    hull = lower_hull(points)
    parts = []
    for (x0, y0), (x1, y1) in pairwise(hull):
        pieces = gcd(x1 - x0, y1 - y0)
        parts += [(x1 - x0) // pieces] * pieces
    facts = {"p": p, "points": points, "hull": hull, "parts": parts}
    return Evidence(subset_sums(parts, node.budget), facts)
