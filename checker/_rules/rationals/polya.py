"""Pólya's criterion."""

from math import factorial

from ..._arithmetic.integers import distinct, ratio
from ..._arithmetic.polynomials import Polynomial, degree, evaluate, evaluation_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import VALUE_NOT_ZERO
from ..table import OVER_Q

N_POINTS = hypothesis("n-points", "there are n distinct points")
VALUE_SMALL = hypothesis("value-small", "|f(c)| < m!/2^m")


@OVER_Q.rule("points")
def polya(f: Polynomial, node: Node) -> Facts:
    """0 < |f(c)| < m!/2^m at n distinct integers c, where m = floor((n + 1)/2)."""
    points, n = node.integers("points"), degree(f)
    require(len(distinct(points)) == len(points) == n, N_POINTS, n=n, points=points)
    node.budget.foresee(n * evaluation_cost(f, max(map(abs, points))))
    m = (n + 1) // 2
    bound, values = factorial(m), [evaluate(f, c, node.budget) for c in points]
    for c, value in zip(points, values, strict=True):
        require(value != 0, VALUE_NOT_ZERO, c=c)
        require((abs(value) << m) < bound, VALUE_SMALL, c=c, value=value, m=m)
    return {"points": points, "values": values, "m": m, "bound": ratio(bound, 2**m)}
