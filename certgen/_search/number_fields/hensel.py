"""Hensel lifting at a prime that stays prime in K."""

from itertools import islice

from flint import fmpq_poly

from checker._internal import Ring as CheckerRing
from checker._internal import coordinate_bound, least_residue

from ..integers import primes
from ..lifting import Lifter, exponent_above
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, cannot, not_found, unlimited
from .arithmetic import KPolynomial, NumberField, denominator
from .given import GivenOverNumberField
from .residues import AlgebraicIntegers

EFFORT = 120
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
    ring = CheckerRing(
        0, [int(c) for c in (field.m / field.m.leading_coefficient()).numer().coeffs()], unlimited()
    )
    bound = coordinate_bound(ring.polynomial([int(c) for c in a.numer().coeffs()] for a in f))
    k = exponent_above(ideal.p, 2 * bound)
    factors.sort(key=lambda g: (g.degree(), ideal.field.write(g)))
    lifter = Lifter(AlgebraicIntegers(field), ideal.p, k)
    lifted = [field.write(_least_residues(g, ideal.p**k)) for g in lifter.lift(f, factors)]
    return Found(
        {"rule": "hensel-inert", "prime": str(ideal.p), "exponent": str(k), "lifted": lifted}, 0
    )


def _least_residues(g: KPolynomial, modulus: int) -> KPolynomial:
    return [fmpq_poly([least_residue(int(c), modulus) for c in a.numer().coeffs()]) for a in g]


def find(domain: GivenOverNumberField, search: Search) -> Outcome:
    return domain.for_whole(by_inert_prime(domain.field, domain.f))


def follow(domain: GivenOverNumberField, given: Witnesses) -> Outcome:
    return domain.for_whole(by_inert_prime(domain.field, domain.f, given["p"][0]))


METHOD = Method(
    "hensel",
    find,
    EFFORT,
    Role.HUNT,
    is_default=False,
    factors_modulo_primes=True,
    witnesses=("p",),
    follow=follow,
)
