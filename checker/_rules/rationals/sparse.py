"""Binomials, and polynomials with few terms and coefficients 1 or -1."""

from collections.abc import Sequence

from ..._arithmetic.integers import distinct
from ..._arithmetic.polynomials import Polynomial, multiply
from ..._budget import Budget
from ..._reading.nodes import MAX_DEGREE, Node
from ..._refusals import hypothesis, require
from ..degrees import Facts

Binomial = tuple[int, int]  # (d, y) stands for x^d - y, where y is 1 or -1
Term = tuple[int, int]  # an exponent and a sign

TERM_COUNT = hypothesis("term-count", "F has the right number of terms")
EXPONENTS_FALL = hypothesis("exponents-fall", "the exponents of F fall to 0")
SIGNS_ARE_UNITS = hypothesis("signs-are-units", "F is monic, with signs 1 or -1")
IS_REMAINING_FACTOR = hypothesis("is-remaining-factor", "f is F without its cyclotomic part")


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


def read_sparse(node: Node, count: int) -> tuple[list[Term], Polynomial]:
    """F = x^n + ... with `count` terms, every coefficient 1 or -1."""
    exponents, signs = node.integers("exponents"), node.integers("signs")
    require(len(exponents) == len(signs) == count, TERM_COUNT, terms=count)
    is_falling = exponents == distinct(exponents)[::-1]
    in_range = exponents[0] <= MAX_DEGREE and exponents[-1] == 0
    require(is_falling and in_range, EXPONENTS_FALL, exponents=exponents)
    require(signs[0] == 1 and set(signs) <= {1, -1}, SIGNS_ARE_UNITS, signs=signs)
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
    require(multiply(f, part, node.budget) == whole, IS_REMAINING_FACTOR, part=part)
    return {"whole": whole, "part": part}
