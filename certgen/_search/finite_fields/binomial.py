"""Binomials."""

from checker._internal import prime_divisors

from ..methods import Method, Role
from ..outcomes import Found
from .subject import Irreducible

EFFORT = 20


def short_cut(f: Irreducible) -> Found | None:
    if any(map(any, f.a[1:-1])):
        return None
    squarings = len(prime_divisors(f.n)) * f.q.bit_length()
    return Found({"rule": "binomial"}, EFFORT + f.operations(squarings))


METHOD = Method("binomial", lambda domain, _: domain.by_rule("binomial"), EFFORT, Role.TEST)
