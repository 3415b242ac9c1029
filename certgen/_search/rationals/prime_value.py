"""A value that is nearly prime, far from every root."""

from fractions import Fraction
from functools import lru_cache
from math import ceil

from flint import fmpq, fmpz, fmpz_poly

from ..._model.coefficients import Json
from .. import effort
from ..integers import is_provable, primes, text
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Miss, Outcome, easiest, not_found
from .subject import Subject, Variant

EFFORT = 50
PRIME_VALUE_POINTS = {False: 12, True: 600}
LONGEST_PRIME_VALUE = 400  # bits


@lru_cache(maxsize=1)
def root_radius(f: Subject) -> Fraction:
    """The least multiple of 1/2 that Cauchy's bound allows, or a good one if that is very large."""
    cauchy = fmpz_poly([-abs(a) for a in f.a[:-1]] + [f.a[-1]])
    low, high = 0, 1
    while cauchy(fmpq(high, 2)) < 0:
        low, high = high, 2 * high
    while high - low > 1 + (high >> 20):
        middle = (low + high) // 2
        low, high = (middle, high) if cauchy(fmpq(middle, 2)) < 0 else (low, middle)
    return Fraction(high, 2)


def prime_value_at(f: Subject, rho: Fraction, c: int) -> Json:
    """The node for the point c, with as many small primes in the cofactor as are allowed."""
    value, s = abs(int(f.polynomial(c))), 1
    for p in primes():
        if p > 50 or s * p >= abs(c) - rho:
            break
        while value > p and value % p == 0 and s * p < abs(c) - rho:
            value, s = value // p, s * p
    if abs(c) > rho + s + Fraction(1, 2):
        rho = Fraction(ceil(rho))  # a whole radius reads better
    radius = str(fmpq(rho.numerator, rho.denominator))
    return {
        "rule": "prime-value",
        "radius": radius,
        "at": text(c),
        "cofactor": text(s),
        "prime": text(value),
    }


def _prime_value(variant: Variant, search: Search) -> Found | None:
    f = variant.subject
    if f.n + f.bits > LONGEST_PRIME_VALUE:
        return None
    rho = root_radius(f)
    first = int(rho) + 2
    distances = range(first, first + PRIME_VALUE_POINTS[search.thorough])
    for c in (sign * k for k in distances for sign in (1, -1)):
        least_prime = abs(int(f.polynomial(c))) // (abs(c) - first + 2)
        if EFFORT + 3 * effort.prime(least_prime) >= search.to_beat:
            continue
        node = prime_value_at(f, rho, c)
        p = int(fmpz(node["prime"]))
        if is_provable(p):
            work = effort.arithmetic(2 * f.n, p.bit_length()) + 3 * effort.prime(p)
            return variant.wrap(Found(node, EFFORT + work))
    return None


def find(f: Subject, search: Search) -> Found | Miss:
    variants = [Variant(f), *([Variant(f).then("reverse")] if search.thorough and f.a[0] else [])]
    best = easiest(_prime_value(variant, search) for variant in variants)
    return best or not_found(
        "no-prime-value", count=PRIME_VALUE_POINTS[search.thorough], bits=LONGEST_PRIME_VALUE
    )


def follow(f: Subject, given: Witnesses) -> Outcome:
    return Found(prime_value_at(f, root_radius(f), given["at"][0]), 0)


METHOD = Method("prime-value", find, EFFORT, Role.HUNT, witnesses=("at",), follow=follow)
