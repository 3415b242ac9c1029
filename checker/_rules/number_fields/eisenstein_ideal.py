"""Eisenstein's criterion at a prime ideal."""

from ..._arithmetic.rings import Ring, RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_NUMBER_FIELD
from .prime_ideal import reduction_at_ideal

LOWER_IN_IDEAL = hypothesis("lower-in-ideal", "a_i is in the prime ideal for every i < n")
LIFTS_U = hypothesis("lifts-u", "U is monic, and is u mod p")
LIFT_DIVIDES_MODULUS = hypothesis("lift-divides-modulus", "U divides m mod p^2")
CONSTANT_NOT_IN_SQUARE = hypothesis("constant-not-in-square", "a_0 is not 0 modulo (p^2, U)")


@OVER_NUMBER_FIELD.rule("prime", "generator", "lifted", since=2)
def eisenstein_ideal(f: RingPolynomial, node: Node) -> Facts:
    """At the prime ideal (p, u(t)) the ring Z[t] is a valuation ring in which p has the value 1.
    The square of the ideal is (p^2, U(t)), where U is the factor of m mod p^2 that lifts u."""
    image, facts = reduction_at_ideal(f, node)
    p, lift = facts["p"], node.integers("lifted")
    for i, a in enumerate(image[:-1]):
        require(not any(a), LOWER_IN_IDEAL, p=p, i=i, a_i=f[i])
    is_lift = lift[-1:] == [1] and [c % p for c in lift] == facts["u"].coordinates()
    require(is_lift, LIFTS_U, p=p)
    finer = Ring(p * p, [c % (p * p) for c in lift], node.budget)
    require(finer.element(f.ring.modulus or []) == finer.zero, LIFT_DIVIDES_MODULUS, p=p)
    residue = finer.polynomial(f[:1])
    require(bool(residue), CONSTANT_NOT_IN_SQUARE, p=p, a_0=f[0])
    return facts | {"lift": finer.modulus, "square": p * p, "constant": residue}
