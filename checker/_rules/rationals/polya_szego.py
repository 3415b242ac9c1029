"""A prime value just beyond the roots."""

from ..._arithmetic.polynomials import Polynomial, evaluate
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import VALUE_IS_P
from ..table import OVER_Q
from .prime_value import root_bound

POINT_BEYOND_ROOTS = hypothesis("point-beyond-roots", "c > rho + 1/2")
PREVIOUS_VALUE_NOT_ZERO = hypothesis("previous-value-not-zero", "f(c - 1) is not 0")


@OVER_Q.rule("radius", "at", "prime", since=2)
def polya_szego(f: Polynomial, node: Node) -> Facts:
    """Every root is nearer to c - 1 than to c, so a non-constant factor g has
    |g(c)| > |g(c - 1)| >= 1. The product of two such values is not prime."""
    facts, c, p = root_bound(f, node), node.integer("at"), node.prime()
    require(2 * c > 2 * facts["rho"] + 1, POINT_BEYOND_ROOTS, c=c, rho=facts["rho"])
    value, previous = evaluate(f, c, node.budget), evaluate(f, c - 1, node.budget)
    require(abs(value) == p, VALUE_IS_P, value=value, p=p)
    require(previous != 0, PREVIOUS_VALUE_NOT_ZERO, c=c)
    return facts | {"c": c, "p": p, "before": c - 1, "previous": previous}
