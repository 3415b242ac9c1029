"""Cyclotomic polynomials."""

from math import isqrt

from flint import fmpz, fmpz_poly

from ..methods import Method, Role, Search
from ..outcomes import Found, Outcome, cannot
from .given import GivenOverFiniteField
from .subject import Irreducible

EFFORT = 15


def _orders(n: int) -> list[int]:
    """The m with phi(m) = n. Each prime of m is 1 more than a divisor of n."""
    divisors = {d for k in range(1, isqrt(n) + 1) if n % k == 0 for d in (k, n // k)}
    found = [(1, 1)]
    for p in sorted(d + 1 for d in divisors if fmpz(d + 1).is_prime()):
        for m, phi in list(found):
            m, phi = m * p, phi * (p - 1)
            while n % phi == 0:
                found.append((m, phi))
                m, phi = m * p, phi * p
    return sorted(m for m, phi in found if phi == n)


def order_of(f: Irreducible) -> int | None:
    """An m such that f is the image of the m-th cyclotomic polynomial; prime to p, if one is."""
    if f.a != f.a[::-1] or not (below := f.in_prime_field()):
        return None
    for m in sorted(_orders(f.n), key=lambda m: m % f.p == 0):
        if [(int(c) % f.p,) for c in fmpz_poly.cyclotomic(m).coeffs()] == below.a:
            return m
    return None


def short_cut(f: Irreducible) -> Found | None:
    m = order_of(f) if f.n > 2 else None  # a quadratic has its discriminant
    if m is None or m % f.p == 0:
        return None
    return Found({"rule": "cyclotomic-order", "order": str(m)}, EFFORT + f.n.bit_length())


def find(domain: GivenOverFiniteField, search: Search) -> Outcome:
    m = order_of(domain.subject(domain.field.write(domain.f)))
    return domain.by_rule("cyclotomic-order", order=str(m)) if m else cannot("not-cyclotomic")


METHOD = Method("cyclotomic", find, EFFORT, Role.TEST)
