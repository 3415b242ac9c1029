"""Cohn's criterion, in any base."""

from ..._arithmetic.polynomials import Polynomial, evaluate
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import VALUE_IS_P
from ..table import OVER_Q

COEFFICIENTS_ARE_DIGITS = hypothesis("coefficients-are-digits", "0 <= a_i < b for every i")


@OVER_Q.rule("base", "prime", since=2)
def cohn(f: Polynomial, node: Node) -> Facts:
    """Cohn; Brillhart, Filaseta and Odlyzko: the coefficients are the digits of a prime in base b.
    As a_n >= 1, this makes b >= 2."""
    b, p = node.integer("base"), node.prime()
    for i, a in enumerate(f):
        require(0 <= a < b, COEFFICIENTS_ARE_DIGITS, b=b, i=i, a_i=a)
    value = evaluate(f, b, node.budget)
    require(abs(value) == p, VALUE_IS_P, value=value, p=p)
    return {"b": b, "p": p}
