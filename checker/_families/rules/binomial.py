"""x^n - a for a fixed rational a: the theorem of Vahlen and Capelli."""

from fractions import Fraction
from math import gcd, prod

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CASES, HAS_SHAPE, Case, ordered
from ..conditions import congruent
from ..forms import Form
from ..integers import factorization
from ..kernel import MEMBERS_PRIMITIVE

NO_POWER_DIVIDES = hypothesis("no-power-divides", "n is a multiple of no exponent that splits f")
POWER_DIVIDES = hypothesis("power-divides", "n is a multiple of this exponent, which splits f")


def _binomial(case: Case) -> tuple[Form, Fraction, dict[int, Fraction]]:
    """n and a; each prime l with a = b^l, and 4 if a = -4b^4, each with its b."""
    case.require_ring("Q", "Z")
    terms, budget = ordered(case.expanded(), case.region), case.region.budget
    is_plain = not any(term.coefficient.letters or term.is_block for term in terms)
    require(len(terms) == 2 and is_plain and terms[1].low == 0, HAS_SHAPE)
    a = Fraction(-terms[1].coefficient.constant, terms[0].coefficient.constant)
    require(abs(a) != 1, HAS_SHAPE)
    is_primitive = case.family.ring == "Q" or case.region.has_gcd([t.coefficient for t in terms])
    require(is_primitive, MEMBERS_PRIMITIVE)

    def exponents(number: Fraction) -> dict[int, int]:
        below = factorization(number.denominator, budget)
        return factorization(number.numerator, budget) | {p: -e for p, e in below.items()}

    def root(number: Fraction, k: int) -> Fraction:
        powers = (Fraction(p) ** (e // k) for p, e in exponents(number).items())
        return prod(powers, start=Fraction(1 if number > 0 else -1))

    primes = factorization(gcd(*exponents(a).values()), budget)
    roots = {k: root(a, k) for k in primes if a > 0 or k > 2}
    if a < 0 and all(e % 4 == 0 for e in exponents(a * Fraction(-1, 4)).values()):
        roots[4] = root(a * Fraction(-1, 4), 4)
    return terms[0].high, a, roots


@CASES.rule(since=2)
def binomial(case: Case, node: Node) -> Facts:
    """Irreducible, unless a is an l-th power for a prime l of n, or 4 | n and a = -4b^4."""
    n, a, roots = _binomial(case)
    for k in roots:
        require(case.region.shows(congruent(n, k, 0).negated()), NO_POWER_DIVIDES, l=k)
    return case.concluded("irreducible") | {"index": n, "a": a, "roots": roots}


@CASES.rule("power", since=2)
def binomial_split(case: Case, node: Node) -> Facts:
    """y - b divides y^l - b^l, and y^2 + 2by + 2b^2 divides y^4 + 4b^4."""
    (n, a, roots), k = _binomial(case), node.integer("power")
    require(k in roots and case.region.shows(congruent(n, k, 0)), POWER_DIVIDES, l=k)
    b = roots.get(k, a)
    facts = {"index": n, "a": a, "l": k, "b": b, "germain": (2 * b, 2 * b * b)}
    return case.concluded("reducible") | facts
