"""Factors modulo a prime power, from which the complete methods start."""

from .._arithmetic.frobenius import is_irreducible
from .._arithmetic.polynomials import Polynomial, degree
from .._arithmetic.rings import Ring, RingPolynomial, are_distinct
from .._budget import division_cost
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .degrees import Facts
from .hypotheses import P_SPARES_LEADING

ROWS_KEPT_FOR_DISPLAY = 15

EXPONENT_POSITIVE = hypothesis("exponent-positive", "k >= 1")
LIFTED_MONIC = hypothesis("lifted-monic", "each f_i is monic and integral")
LIFTED_PRODUCT = hypothesis("lifted-product", "f = a_n f_1 ... f_r mod p^k")
LIFTED_DISTINCT = hypothesis("lifted-distinct", "the f_i are distinct mod p")
LIFTED_IRREDUCIBLE = hypothesis("lifted-irreducible", "each f_i is irreducible mod p")
PRECISION_ENOUGH = hypothesis("precision-enough", "p^k is more than twice the bound")


def prime_and_exponent(node: Node, count: int) -> tuple[int, int]:
    """p and k, once it is affordable to work with `count` residues modulo p^k."""
    p, k = node.prime(), node.integer("exponent")
    require(k >= 1, EXPONENT_POSITIVE, k=k)
    node.budget.spend(count * division_cost(k * p.bit_length(), k * p.bit_length()))
    return p, k


def lifted_factors(f: RingPolynomial, node: Node) -> tuple[list[RingPolynomial], Facts]:
    """f = a_n f_1 ... f_r modulo P = p^k, with the f_i monic, and irreducible and distinct mod p.

    By Hensel's lemma a factor of f is then, mod P, its leading coefficient times some of the f_i.
    f has integer coordinates; over a number field, its modulus is monic and irreducible mod p.
    """
    p, k = prime_and_exponent(node, len(f) * f.ring.degree)
    m, budget = f.ring.modulus, node.budget
    m_mod_p = [a % p for a in m] if m else None
    ring, field = Ring(p**k, m, budget), Ring(p, m_mod_p, budget)
    require(any(a % p for a in f[-1]), P_SPARES_LEADING, p=p, a_n=f[-1][0])
    listed = node.polynomials("lifted", f.ring)
    for g in listed:
        is_integral = all(c.denominator == 1 for a in g for c in a)
        require(is_integral and g.is_monic(), LIFTED_MONIC, f_i=g)
    factors, target = [ring.polynomial(g) for g in listed], ring.polynomial(f)
    is_product = (
        sum(map(degree, factors)) == degree(f)
        and ring.product(factors).times(target[-1:]) == target
    )
    require(is_product, LIFTED_PRODUCT, p=p, k=k)
    residues = [field.polynomial(g) for g in listed]
    require(are_distinct(residues), LIFTED_DISTINCT, p=p)
    for i, g in enumerate(residues, 1):
        require(is_irreducible(g), LIFTED_IRREDUCIBLE, i=i, p=p)
    return factors, {
        "p": p,
        "k": k,
        "P": ring.characteristic,
        "lifted": listed,
        "residues": residues,
    }


def lifted_over_z(f: Polynomial, node: Node) -> tuple[list[RingPolynomial], Facts]:
    return lifted_factors(Ring(0, None, node.budget).image(f), node)


def require_precision(modulus: int, bound: int) -> None:
    require(modulus > 2 * bound, PRECISION_ENOUGH, modulus=modulus, bound=bound)
