"""Criteria over Q for polynomials of a special shape. Each rests on a cited theorem."""

from collections.abc import Sequence
from itertools import combinations
from math import gcd, prod

from .._budget import Budget
from .._integers import distinct, prime_divisors
from .._nodes import MAX_DEGREE, Node
from .._polynomials import Polynomial, degree, evaluate, multiply
from .._refusals import require
from .table import OVER_Q, Facts

Binomial = tuple[int, int]  # (d, y) stands for x^d - y, where y is 1 or -1
Term = tuple[int, int]  # an exponent and a sign

# In powers of y = x^r, highest first; the leading term is y^8.
MILLS_EXCEPTIONS = (
    [(7, 1), (1, 1), (0, -1)],
    [(7, -1), (1, -1), (0, -1)],
    [(4, 1), (2, 1), (0, -1)],
    [(6, -1), (4, -1), (0, -1)],
)
RABINOWITZ_EXCEPTIONS = {1: (1, 6), -1: (15, 22440, 2759640)}


def binomial_series(
    above: Sequence[Binomial], below: Sequence[Binomial], n: int, budget: Budget
) -> Polynomial:
    """The terms up to x^n of the product of the binomials `above` over that of those `below`."""
    budget.spend(100 * n * (len(above) + len(below)))
    series = [1] + [0] * n
    for d, y in above:
        series = [(series[i - d] if i >= d else 0) - y * a for i, a in enumerate(series)]
    for d, y in below:
        for i in range(n + 1):
            series[i] = y * ((series[i - d] if i >= d else 0) - series[i])
    return series


@OVER_Q.rule("order")
def cyclotomic(f: Polynomial, node: Node) -> Facts:
    """f is the m-th cyclotomic polynomial, the product of (x^(m/s) - 1)^mu(s) over s | m."""
    m, n = node.integer("order"), degree(f)
    primes = prime_divisors(m) if 1 <= m <= 2 * n * n else []  # phi(m)^2 >= m/2
    phi = m // prod(primes) * prod(p - 1 for p in primes)
    require((m == 1 or bool(primes)) and phi == n, "n = phi(m)", n=n, m=m)
    above, below = [(m, 1)], list[Binomial]()
    for p in primes:
        above, below = (
            above + [(d // p, 1) for d, _ in below],
            below + [(d // p, 1) for d, _ in above],
        )
    expected = binomial_series(above, below, n, node.budget)
    require(f == expected, "f is the m-th cyclotomic polynomial", m=m)
    return {"m": m, "above": [d for d, _ in above], "below": [d for d, _ in below]}


def read_sparse(node: Node, count: int) -> tuple[list[Term], Polynomial]:
    """F = x^n + ... with `count` terms, every coefficient 1 or -1."""
    exponents, signs = node.integers("exponents"), node.integers("signs")
    require(len(exponents) == len(signs) == count, "F has the right number of terms", terms=count)
    is_falling = exponents == distinct(exponents)[::-1]
    in_range = exponents[0] <= MAX_DEGREE and exponents[-1] == 0
    require(is_falling and in_range, "the exponents of F fall to 0", exponents=exponents)
    require(signs[0] == 1 and set(signs) <= {1, -1}, "F is monic, with signs 1 or -1", signs=signs)
    terms = list(zip(exponents, signs, strict=True))
    return terms, dense(terms)


def dense(terms: Sequence[Term]) -> Polynomial:
    f = [0] * (terms[0][0] + 1)
    for exponent, sign in terms:
        f[exponent] = sign
    return f


def require_remaining_factor(
    f: Polynomial, part: Polynomial, whole: Polynomial, node: Node
) -> Facts:
    node.budget.spend(500 * len(whole))
    require(
        multiply(f, part, node.budget) == whole, "f is F without its cyclotomic part", part=part
    )
    return {"whole": whole, "part": part}


def trinomial_part(terms: Sequence[Term]) -> Polynomial:
    """x^(2d) + s x^d + 1 if it divides F for s = 1 or -1, else 1. With y = x^d it divides y^3 - s,
    which brings every exponent below 3."""
    d = gcd(terms[0][0], terms[1][0])
    for s in (1, -1):
        rest = [0, 0, 0]
        for exponent, sign in terms:
            rest[exponent // d % 3] += sign * s ** (exponent // d // 3 % 2)
        if rest == [rest[2], s * rest[2], rest[2]]:
            return dense([(2 * d, 1), (d, s), (0, 1)])
    return [1]


@OVER_Q.rule("exponents", "signs")
def trinomial(f: Polynomial, node: Node) -> Facts:
    """Selmer, Ljunggren: F = x^n +- x^m +- 1 without its cyclotomic part is 1 or irreducible."""
    terms, whole = read_sparse(node, 3)
    return {"terms": terms} | require_remaining_factor(f, trinomial_part(terms), whole, node)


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
    require(whole[::-1] != [whole[0] * a for a in whole], "F is not its own reversal up to sign")
    r, rest = divmod(degree(whole), 8)
    exceptions = [[(e * r, sign) for e, sign in shape] for shape in MILLS_EXCEPTIONS]
    require(rest != 0 or terms[1:] not in exceptions, "F is none of the exceptions of Mills", r=r)
    facts = {"terms": terms, "pairings": [(pair, binomial_gcd(pair)) for pair in pairings(terms)]}
    return facts | require_remaining_factor(f, quadrinomial_part(terms, node.budget), whole, node)


@OVER_Q.rule("near")
def rabinowitz(f: Polynomial, node: Node) -> Facts:
    """x^5 +- x + c has no quadratic factor, but for ten values of c. It has no integer root if it
    changes sign between k and k + 1: on the integers it never decreases."""
    is_quintic = f[2:] == [0, 0, 0, 1] and abs(f[1]) == 1
    require(is_quintic, "f is x^5 + x + c or x^5 - x + c")
    c, k = f[0], node.integer("near")
    require(abs(c) not in RABINOWITZ_EXCEPTIONS[f[1]], "c is none of the exceptions", c=c)
    values = [evaluate(f, point, node.budget) for point in (k, k + 1)]
    require(values[0] < 0 < values[1], "f(k) < 0 < f(k + 1)", k=k, values=values)
    return {"k": k, "values": values}
