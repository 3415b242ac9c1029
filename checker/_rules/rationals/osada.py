"""Osada's criterion."""

from math import gcd

from ..._arithmetic.polynomials import Polynomial, values_at_units
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import CONSTANT_IS_P, require_monic
from ..table import OVER_Q

CONSTANT_DOMINATES = hypothesis("constant-dominates", "p >= 1 + |a_1| + ... + |a_(n-1)|")
NO_ROOT_ON_CIRCLE = hypothesis(
    "no-root-on-circle", "with equality, no root lies on the unit circle"
)


@OVER_Q.rule("prime")
def osada(f: Polynomial, node: Node) -> Facts:
    """f is monic, |a_0| = p, and p > 1 + |a_1| + ... + |a_(n-1)|: all roots lie outside the unit
    circle. Equality is enough when no root lies on it. Such a root z would make every term a_i z^i
    real, so z^d = 1 or -1, where d is the gcd of the exponents of f."""
    require_monic(f)
    p = node.prime()
    require(abs(f[0]) == p, CONSTANT_IS_P, a_0=f[0], p=p)
    rest = sum(map(abs, f[1:]))
    require(p >= rest, CONSTANT_DOMINATES, left=p, right=rest)
    d = gcd(*(i for i, a in enumerate(f) if a))
    ends = values_at_units(f[::d])
    require(p > rest or all(ends), NO_ROOT_ON_CIRCLE, d=d)
    return {"p": p, "rest": rest, "d": d, "ends": ends}
