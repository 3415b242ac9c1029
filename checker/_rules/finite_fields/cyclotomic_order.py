"""Cyclotomic polynomials over a finite field."""

from math import gcd

from ..._arithmetic.integers import prime_divisors
from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..rationals.cyclotomic import IS_CYCLOTOMIC, cyclotomic_of_degree
from ..table import OVER_FINITE_FIELD

Q_PRIME_TO_ORDER = hypothesis("q-prime-to-order", "gcd(q, m) = 1")
Q_IS_PRIMITIVE_ROOT = hypothesis("q-is-primitive-root", "q has order n modulo m")


@OVER_FINITE_FIELD.rule("order", since=2)
def cyclotomic_order(f: RingPolynomial, node: Node) -> Facts:
    """For q prime to m, the roots of the m-th cyclotomic polynomial have order m. Their degree over
    GF(q) is the order of q modulo m, which divides n = phi(m)."""
    field, m, n = f.ring, node.integer("order"), degree(f)
    over_z, facts = cyclotomic_of_degree(m, n, node)
    require(f == field.image(over_z), IS_CYCLOTOMIC, m=m)
    q = field.order
    require(gcd(q, m) == 1, Q_PRIME_TO_ORDER, q=q, m=m)
    powers = [(n // prime, pow(q, n // prime, m)) for prime in prime_divisors(n)]
    for k, residue in powers:
        require(residue != 1, Q_IS_PRIMITIVE_ROOT, q=q, m=m, k=k)
    return facts | {"powers": powers}
