"""Trager's norm criterion."""

from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import Ring, RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import require_monic
from ..rationals.primitive import hand_on
from ..table import OVER_NUMBER_FIELD

NORM_DEGREE = hypothesis("norm-degree", "N has degree n d")
F_DIVIDES_NORM = hypothesis("f-divides-norm", "f divides N(x + s t)")


@OVER_NUMBER_FIELD.rule("shift", "norm", "then")
def norm(f: RingPolynomial, node: Node) -> Facts:
    """Trager: f(x) divides N(x + st), where N is irreducible over Q of degree nd. For a root a of
    f, the number a + st of K(a) then has degree nd over Q, so a has degree n over K."""
    require_monic(f)
    field, n, s = f.ring, degree(f), node.integer("shift")
    big = node.polynomial("norm", Ring(0, None, node.budget))
    require(degree(big) == n * field.degree, NORM_DEGREE, found=degree(big), n=n, d=field.degree)
    node.budget.spend(3000 * len(big) ** 2)
    x_plus_st, rest = field.polynomial([[0, s], [1]]), field.image([])
    for (a,) in reversed(big):  # Horner's scheme modulo f
        rest = rest.times(x_plus_st).minus(field.polynomial([[-a]]))
        if degree(rest) == n:
            rest = rest.minus(f.times(rest[-1:]))
    require(not rest, F_DIVIDES_NORM, s=s)
    return {"s": s} | hand_on([a for (a,) in big], node.child("then"))
