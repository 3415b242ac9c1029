"""Reduction modulo a prime ideal."""

from ..._arithmetic.frobenius import is_irreducible
from ..._arithmetic.polynomials import degree, derivative
from ..._arithmetic.rings import Ring, RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Evidence, Facts
from ..reduction import modular_factors
from ..table import OVER_NUMBER_FIELD

P_SPARES_MODULUS = hypothesis("p-spares-modulus", "p does not divide the leading coefficient of m")
P_SPARES_DENOMINATORS = hypothesis("p-spares-denominators", "p divides no denominator of f")
U_IRREDUCIBLE = hypothesis("u-irreducible", "u is monic and irreducible mod p")
U_DIVIDES_MODULUS = hypothesis("u-divides-modulus", "u divides m mod p")
U_SIMPLE = hypothesis("u-simple", "u^2 does not divide m mod p")
DEGREE_KEPT = hypothesis("degree-kept", "f keeps its degree modulo the prime ideal")


def reduction_at_ideal(f: RingPolynomial, node: Node) -> tuple[RingPolynomial, Facts]:
    """If u is a simple irreducible factor of m mod p, then (p, u(t)) is a prime ideal at which Z[t]
    is a valuation ring. So Gauss's lemma holds, and factors of f reduce to GF(p)[t]/(u)."""
    p, m = node.prime(), f.ring.modulus or []
    require(m[-1] % p != 0, P_SPARES_MODULUS, p=p)
    require(all(c.denominator % p for a in f for c in a), P_SPARES_DENOMINATORS, p=p)
    u = node.polynomial("generator", Ring(p, None, node.budget))
    require(u.is_monic() and is_irreducible(u), U_IRREDUCIBLE, u=u, p=p)
    field = Ring(p, u.coordinates(), node.budget)
    require(field.element(m) == field.zero, U_DIVIDES_MODULUS, u=u, p=p)
    require(field.element(derivative(m)) != field.zero, U_SIMPLE, u=u, p=p)
    image = field.polynomial(f)
    require(degree(image) == degree(f), DEGREE_KEPT, p=p)
    return image, {"p": p, "u": u, "root": -u[0][0] % p if degree(u) == 1 else None}


@OVER_NUMBER_FIELD.evidence_rule("prime", "generator", "factors")
def prime_ideal(f: RingPolynomial, node: Node) -> Evidence:
    """The factorization of f modulo such an ideal."""
    image, ideal = reduction_at_ideal(f, node)
    degrees, facts = modular_factors(image, node)
    return Evidence(degrees, facts | ideal)
