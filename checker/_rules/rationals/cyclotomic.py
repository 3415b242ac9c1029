"""Cyclotomic polynomials."""

from math import prod

from ..._arithmetic.integers import prime_divisors
from ..._arithmetic.polynomials import Polynomial, degree
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_Q
from .sparse import Binomial, binomial_series

DEGREE_IS_PHI = hypothesis("degree-is-phi", "n = phi(m)")
IS_CYCLOTOMIC = hypothesis("is-cyclotomic", "f is the m-th cyclotomic polynomial")


def cyclotomic_of_degree(m: int, n: int, node: Node) -> tuple[Polynomial, Facts]:
    """The m-th cyclotomic polynomial, the product of (x^(m/s) - 1)^mu(s) over s | m."""
    primes = prime_divisors(m) if 1 <= m <= 2 * n * n else []  # phi(m)^2 >= m/2
    phi = m // prod(primes) * prod(p - 1 for p in primes)
    require((m == 1 or bool(primes)) and phi == n, DEGREE_IS_PHI, n=n, m=m)
    above, below = [(m, 1)], list[Binomial]()
    for p in primes:
        above, below = (
            above + [(d // p, 1) for d, _ in below],
            below + [(d // p, 1) for d, _ in above],
        )
    facts = {"m": m, "above": [d for d, _ in above], "below": [d for d, _ in below]}
    return binomial_series(above, below, n, node.budget), facts


@OVER_Q.rule("order")
def cyclotomic(f: Polynomial, node: Node) -> Facts:
    """f is the m-th cyclotomic polynomial."""
    m = node.integer("order")
    expected, facts = cyclotomic_of_degree(m, degree(f), node)
    require(f == expected, IS_CYCLOTOMIC, m=m)
    return facts
