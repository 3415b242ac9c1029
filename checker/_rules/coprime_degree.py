"""An irreducible polynomial stays so over an extension of coprime degree."""

from math import gcd

from .._arithmetic.polynomials import degree
from .._arithmetic.rings import Ring, RingPolynomial
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .degrees import Facts
from .rationals.primitive import hand_on
from .table import OVER_FINITE_FIELD, OVER_NUMBER_FIELD

OVER_PRIME_FIELD = hypothesis("over-prime-field", "the coefficients lie in the prime field")
DEGREES_COPRIME = hypothesis("degrees-coprime", "gcd(n, d) = 1")


@OVER_FINITE_FIELD.rule("then", since=2)
@OVER_NUMBER_FIELD.rule("then", since=2)
def coprime_degree(f: RingPolynomial, node: Node) -> Facts:
    """If f is irreducible over the prime field, a root generates with K a field whose degree is
    divisible by n and by d. For coprime n and d the root therefore has degree n over K."""
    p, n, d = f.ring.characteristic, degree(f), f.ring.degree
    require(not any(any(a[1:]) for a in f), OVER_PRIME_FIELD)
    require(gcd(n, d) == 1, DEGREES_COPRIME, n=n, d=d)
    if not p:
        return {"d": d} | hand_on([a[0] for a in f], node.child("then"))
    below = Ring(p, None, node.budget).image(f.coordinates())
    return {"d": d, "then": OVER_FINITE_FIELD.prove(below, node.child("then"))}
