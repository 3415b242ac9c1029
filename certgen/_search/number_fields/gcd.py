"""Greatest common divisors over a number field, from their images modulo large primes.

Euclid's algorithm on exact coefficients swells far beyond the size of its answer.
"""

from collections.abc import Callable
from itertools import count
from math import isqrt
from typing import Any

from flint import fmpq, fmpq_poly, fmpz

from .arithmetic import KPolynomial, NumberField, PrimeIdeal

Partner = Callable[[PrimeIdeal, Any], Any]  # the other polynomial's image, given that of f


def gcd(
    field: NumberField, f: KPolynomial, partner: Partner, is_right: Callable[[KPolynomial], bool]
) -> KPolynomial:
    """The monic gcd of the monic f and a partner. `is_right` accepts or refuses a candidate."""
    residues, modulus = list[int](), 1
    for p in (p for p in count(2**61 + 1, 2) if fmpz(p).is_probable_prime()):
        image = _gcd_modulo(field, f, partner, p)
        if image is None or (residues and len(image) > len(residues)):
            continue  # an unlucky prime makes the gcd larger, never smaller
        if len(image) != len(residues):
            residues, modulus = [0] * len(image), 1
        inverse = pow(modulus, -1, p)
        residues = [
            a + modulus * ((b - a) * inverse % p) for a, b in zip(residues, image, strict=True)
        ]
        modulus *= p
        if numbers := _rationals(residues, modulus):
            candidate = [
                fmpq_poly(numbers[i : i + field.d]) for i in range(0, len(numbers), field.d)
            ]
            if is_right(candidate):
                return candidate
    raise RuntimeError("unreachable")


def _gcd_modulo(field: NumberField, f: KPolynomial, partner: Partner, p: int) -> list[int] | None:
    """All the coordinates of the gcd modulo p, joined from those at each prime ideal over p."""
    ideals = list(field.prime_ideals(p, f))
    if sum(ideal.u.degree() for ideal in ideals) != field.d:
        return None
    context = ideals[0].u.context()
    m, total = context(field.integral_m), None
    for ideal in ideals:
        image = ideal.image(f)
        common = image.gcd(partner(ideal, image))
        others = m // ideal.u
        idempotent = others * others.inverse_mod(ideal.u)
        part = [idempotent * context(a.to_list()) for a in common.coeffs()]
        if total is not None and len(total) != len(part):
            return None
        total = part if total is None else [a + b for a, b in zip(total, part, strict=True)]
    return [int(b[j]) for b in (a % m for a in total or ()) for j in range(field.d)]


def _rationals(residues: list[int], modulus: int) -> list[fmpq] | None:
    """Fractions with these residues, small enough not to be chance. They share most of their
    denominators, so few need Euclid's algorithm."""
    bound, common, numbers = isqrt(modulus >> 24), 1, []
    for residue in residues:
        (r0, r1), (s0, s1) = (modulus, residue * common % modulus), (0, 1)
        while r1 > bound:
            q = r0 // r1
            r0, r1, s0, s1 = r1, r0 - q * r1, s1, s0 - q * s1
        numbers.append(fmpq(r1, s1 * common))
        common *= abs(s1)
        if common > bound:
            return None
    return numbers
