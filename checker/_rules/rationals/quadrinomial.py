"""The theorem of Mills on quadrinomials."""

from collections.abc import Sequence
from itertools import combinations
from math import gcd

from ..._arithmetic.polynomials import Polynomial, degree
from ..._budget import Budget
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_Q
from .sparse import Binomial, Term, binomial_series, read_sparse, require_remaining_factor

# In powers of y = x^r, highest first; the leading term is y^8.
MILLS_EXCEPTIONS = (
    [(7, 1), (1, 1), (0, -1)],
    [(7, -1), (1, -1), (0, -1)],
    [(4, 1), (2, 1), (0, -1)],
    [(6, -1), (4, -1), (0, -1)],
)

NOT_RECIPROCAL = hypothesis("not-reciprocal", "F is not its own reversal up to sign")
NO_MILLS_EXCEPTION = hypothesis("no-mills-exception", "F is none of the exceptions of Mills")


def binomial_gcd(binomials: Sequence[Binomial]) -> list[Binomial]:
    """The gcd of some binomials: one binomial, or none if it is 1."""
    d = gcd(*(e for e, _ in binomials))
    return [(d, y) for y in (1, -1) if all(y ** (e // d % 2) == z for e, z in binomials)]


def pairings(terms: Sequence[Term]) -> list[list[Binomial]]:
    """The three ways to split F into two binomials, each without its sign and its power of x."""
    orders = ((0, 1), (2, 3)), ((0, 2), (1, 3)), ((0, 3), (1, 2))
    return [
        [(terms[i][0] - terms[j][0], -terms[i][1] * terms[j][1]) for i, j in order]
        for order in orders
    ]


def quadrinomial_part(terms: Sequence[Term], budget: Budget) -> Polynomial:
    """The lcm of the gcds of the pairings, by inclusion and exclusion. No root is common to all
    three: there three terms would each cancel the first, and also cancel in a pair."""
    above = [common for pair in pairings(terms) for common in binomial_gcd(pair)]
    below = [common for pair in combinations(above, 2) for common in binomial_gcd(pair)]
    n = sum(d for d, _ in above) - sum(d for d, _ in below)
    return binomial_series(above, below, n, budget)


@OVER_Q.rule("exponents", "signs")
def quadrinomial(f: Polynomial, node: Node) -> Facts:
    """Mills: F = x^n +- x^m +- x^k +- 1 without its cyclotomic part is 1 or irreducible, but for
    four exceptions. If F is its own reversal up to sign, that part is all of F."""
    terms, whole = read_sparse(node, 4)
    require(whole[::-1] != [whole[0] * a for a in whole], NOT_RECIPROCAL)
    r, rest = divmod(degree(whole), 8)
    exceptions = [[(e * r, sign) for e, sign in shape] for shape in MILLS_EXCEPTIONS]
    require(rest != 0 or terms[1:] not in exceptions, NO_MILLS_EXCEPTION, r=r)
    facts = {"terms": terms, "pairings": [(pair, binomial_gcd(pair)) for pair in pairings(terms)]}
    return facts | require_remaining_factor(f, quadrinomial_part(terms, node.budget), whole, node)
