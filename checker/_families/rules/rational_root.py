"""The rational root test."""

from itertools import product
from math import gcd

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, Members
from ..conditions import non_zero
from ..divisibility import is_prime_term
from ..forms import Form
from ..integers import divisors
from ..region import Region
from .large_factor import NO_CANDIDATE_IS_ROOT

DIVISORS_KNOWN = hypothesis("divisors-known", "a_0 and a_n are numbers times prime parameters")


def _divisors(c: Form, region: Region) -> list[Form]:
    """The positive ones. Some may be equal."""
    monomial = c.common_monomial()
    is_known = len(c.terms) == 1 and all(is_prime_term(c.letter(p), region) for p in monomial)
    require(is_known, DIVISORS_KNOWN, found=str(c))
    found = [c.number(d) for d in divisors(int(c.content()), region.budget)]
    for p in monomial:
        found = list(dict.fromkeys([*found, *(d * c.letter(p) for d in found)]))
    return found


def cleared_value(a: list[Form], u: Form, v: Form) -> Form:
    """v^n f(u/v)"""
    return sum((c * u**i * v ** (len(a) - 1 - i) for i, c in enumerate(a)), u.number(0))


def no_rational_root(a: list[Form], region: Region) -> list[tuple[Form, Form, Form]]:
    """Each candidate u/v, with v^n f(u/v)."""
    tops, bottoms, candidates = _divisors(a[0], region), _divisors(a[-1], region), []
    region.budget.spend_aside(100 * len(tops) * len(bottoms))
    for top, v in product(tops, bottoms):
        if top.letters.isdisjoint(v.letters) and gcd(int(top.content()), int(v.content())) == 1:
            for u in (top, -top):
                value = cleared_value(a, u, v)
                require(region.shows(non_zero(value)), NO_CANDIDATE_IS_ROOT, c=f"({u})/({v})")
                candidates.append((u, v, value))
    return candidates


@CRITERIA.rule(since=2)
def rational_root(f: Members, node: Node) -> Facts:
    """A reducible polynomial of degree 2 or 3 has a rational root."""
    a = f.coefficients(2, 3)
    return {"a": a, "candidates": no_rational_root(a, f.region)}
