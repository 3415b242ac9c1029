"""The theorem of Rabinowitz on x^5 + x + c and x^5 - x + c."""

from ..._arithmetic.polynomials import Polynomial, evaluate
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_Q

RABINOWITZ_EXCEPTIONS = {1: (1, 6), -1: (15, 22440, 2759640)}

IS_BRING_QUINTIC = hypothesis("is-bring-quintic", "f is x^5 + x + c or x^5 - x + c")
NO_RABINOWITZ_EXCEPTION = hypothesis("no-rabinowitz-exception", "c is none of the exceptions")
SIGN_CHANGES = hypothesis("sign-changes", "f(k) < 0 < f(k + 1)")


@OVER_Q.rule("near")
def rabinowitz(f: Polynomial, node: Node) -> Facts:
    """x^5 +- x + c has no quadratic factor, but for ten values of c. It has no integer root if it
    changes sign between k and k + 1: on the integers it never decreases."""
    is_quintic = f[2:] == [0, 0, 0, 1] and abs(f[1]) == 1
    require(is_quintic, IS_BRING_QUINTIC)
    c, k = f[0], node.integer("near")
    require(abs(c) not in RABINOWITZ_EXCEPTIONS[f[1]], NO_RABINOWITZ_EXCEPTION, c=c)
    values = [evaluate(f, point, node.budget) for point in (k, k + 1)]
    require(values[0] < 0 < values[1], SIGN_CHANGES, k=k, values=values)
    return {"k": k, "values": values}
