"""A value that is nearly prime, far from every root."""

from ..._arithmetic.integers import ratio
from ..._arithmetic.polynomials import Polynomial, degree, evaluate
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_Q
from .horner import is_small

RADIUS_POSITIVE = hypothesis("radius-positive", "rho > 0")
RADIUS_BOUNDS_ROOTS = hypothesis(
    "radius-bounds-roots", "|a_n| rho^n >= |a_(n-1)| rho^(n-1) + ... + |a_0|"
)
VALUE_NEARLY_PRIME = hypothesis("value-nearly-prime", "|f(c)| = s p with s >= 1")
POINT_FAR_FROM_ROOTS = hypothesis("point-far-from-roots", "|c| > rho + s")


def root_bound(f: Polynomial, node: Node) -> Facts:
    """Cauchy: beyond rho the leading term outweighs the others, so no root is larger than rho."""
    rho = node.rational("radius")
    require(rho > 0, RADIUS_POSITIVE, rho=rho)
    excess = evaluate([-abs(a) for a in f[:-1]] + [f[-1]], rho, node.budget)
    require(excess >= 0, RADIUS_BOUNDS_ROOTS, rho=rho)
    if not is_small(f, rho):
        return {"rho": rho, "sides": None}
    leading = f[-1] * rho ** degree(f)
    return {"rho": rho, "sides": (leading, leading - ratio(excess, rho.denominator ** degree(f)))}


@OVER_Q.rule("radius", "at", "cofactor", "prime")
def prime_value(f: Polynomial, node: Node) -> Facts:
    """If no root is larger than rho and |c| > rho + s, a non-constant factor g has |g(c)| > s.
    If also |f(c)| = s p, only one factor can be that large."""
    c, s, p = node.integer("at"), node.integer("cofactor"), node.prime()
    facts = root_bound(f, node)
    rho = facts["rho"]
    value = evaluate(f, c, node.budget)
    require(s >= 1 and abs(value) == s * p, VALUE_NEARLY_PRIME, value=value, s=s, p=p)
    require(abs(c) > rho + s, POINT_FAR_FROM_ROOTS, c=c, rho=rho, s=s)
    return facts | {"c": c, "s": s, "p": p, "value": value}
