"""Hensel lifting at a prime that stays prime in K."""

from functools import reduce
from itertools import islice
from math import prod
from typing import Any

from flint import fmpq_poly

from checker._budget import Budget
from checker._integers import least_residue
from checker._rings import Ring
from checker._rules.number_fields import coordinate_bound

from ..integers import primes
from ..lifting import exponent_above
from ..outcomes import Found, Outcome, cannot, not_found
from .arithmetic import ZERO, KPolynomial, NumberField, PrimeIdeal, denominator

PRIMES_TRIED = 150
CANDIDATES_COMPARED = 5
MOST_FACTORS = 20


def by_inert_prime(field: NumberField, f: KPolynomial, only: int | None = None) -> Outcome:
    """For a monic irreducible f."""
    if abs(field.integral_m.leading_coefficient()) != 1:
        return cannot("modulus-not-monic")
    n, scale, p = len(f) - 1, denominator(f), 2
    f = [a * scale ** (n - i) for i, a in enumerate(f)]
    candidates = []
    for p in [only] if only else islice(primes(), PRIMES_TRIED):
        for ideal in field.prime_ideals(p, f):
            if ideal.field.e == field.d and ideal.image(f).is_squarefree():
                candidates.append((ideal, [g for g, _ in ideal.image(f).factor()[1]]))
        if len(candidates) == CANDIDATES_COMPARED:
            break
    if not candidates:
        return cannot("not-inert", p=only) if only else not_found("no-inert-prime", bound=p)
    ideal, factors = min(candidates, key=lambda pair: len(pair[1]))
    if len(factors) > MOST_FACTORS:
        return not_found("too-many-factors", r=len(factors), p=ideal.p)
    ring = Ring(
        0,
        [int(c) for c in (field.m / field.m.leading_coefficient()).numer().coeffs()],
        Budget(10**6),
    )
    bound = coordinate_bound(ring.polynomial([int(c) for c in a.numer().coeffs()] for a in f))
    k = exponent_above(ideal.p, 2 * bound)
    factors.sort(key=lambda g: (g.degree(), ideal.field.write(g)))
    lifted = [field.write(g) for g in _lift(field, f, ideal, factors, k)]
    return Found(
        {"rule": "hensel-inert", "prime": str(ideal.p), "exponent": str(k), "lifted": lifted}, 0
    )


def _lift(
    field: NumberField, f: KPolynomial, ideal: PrimeIdeal, factors: list[Any], k: int
) -> list[KPolynomial]:
    """One power of p at a time."""

    def integral(g: Any, length: int) -> KPolynomial:
        return [fmpq_poly(a.to_list()) for a in g.coeffs()] + [ZERO] * (length - g.length())

    whole = prod(factors)
    inverses = [(whole // g).inverse_mod(g) for g in factors]
    lifted = [integral(g, 0) for g in factors]
    for j in range(1, k):
        product = reduce(field.times, lifted)
        error = ideal.image([(a - b) / ideal.p**j for a, b in zip(f, product, strict=True)])
        for g, inverse, target in zip(factors, inverses, lifted, strict=True):
            for i, a in enumerate(integral(error * inverse % g, len(target))):
                target[i] = target[i] + a * ideal.p**j
    return [
        [fmpq_poly([least_residue(int(c), ideal.p**k) for c in a.numer().coeffs()]) for a in g[:-1]]
        + g[-1:]
        for g in lifted
    ]
