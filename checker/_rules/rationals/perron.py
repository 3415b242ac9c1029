"""Perron's criterion."""

from ..._arithmetic.polynomials import Polynomial, values_at_units
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import CONSTANT_NOT_ZERO, require_monic
from ..table import OVER_Q

SECOND_DOMINATES = hypothesis("second-dominates", "|a_(n-1)| >= 1 + |a_(n-2)| + ... + |a_0|")
UNITS_NOT_ROOTS = hypothesis("units-not-roots", "with equality, f(1) and f(-1) are not 0")


@OVER_Q.rule()
def perron(f: Polynomial, node: Node) -> Facts:
    """f is monic, a_0 != 0, and |a_(n-1)| > 1 + |a_(n-2)| + ... + |a_0|; equality is enough when
    f(1) f(-1) != 0. Then all roots but one lie inside the unit circle."""
    require_monic(f)
    require(f[0] != 0, CONSTANT_NOT_ZERO)
    large, rest = abs(f[-2]), 1 + sum(map(abs, f[:-2]))
    require(large >= rest, SECOND_DOMINATES, left=large, right=rest)
    ends = values_at_units(f)
    require(large > rest or all(ends), UNITS_NOT_ROOTS, values=ends)
    return {"large": large, "rest": rest, "ends": ends}
