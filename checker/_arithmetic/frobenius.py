"""The powers x^(q^k) in GF(q)[x]/(f), for f monic of degree n >= 2, and Rabin's test."""

from collections.abc import Callable
from math import isqrt
from typing import NamedTuple

from .._budget import product_cost
from .integers import prime_divisors
from .packed import Packed
from .polynomials import degree
from .quotient import Quotient
from .rings import RingPolynomial
from .spreading import LARGEST_PRIME_SPREAD, Spreading, Squaring

LARGEST_DEGREE_WITHOUT_CHOICE = 24  # up to here the matrix is as quick as any way

Powers = dict[int, Packed]  # x^(q^k), by k
Arithmetic = Quotient | Spreading | Squaring


def stepwise(apply: Callable[[Packed], Packed], x: Packed, ks: list[int]) -> Powers:
    power, powers = x, {}
    for k in range(1, max(ks) + 1):
        power = apply(power)
        if k in ks:
            powers[k] = power
    return powers


def matrix_cost(ring: Quotient) -> int:
    """To build the matrix and apply it n times. For a small q, x^q is short."""
    n, packing = ring.n, ring.packing
    short = 3 * product_cost(packing.size, min(ring.q, n) * packing.block) + 2 * packing.step_cost
    rows = 2 * ring.q.bit_length() * ring.times_cost + n * min(short, ring.times_cost)
    return rows + n * n * ring.scaling_cost


def frobenius_matrix(ring: Quotient) -> list[Packed]:
    """The map a -> a^q is linear. Its rows are the x^(iq)."""
    budget = ring.packing.field.budget
    budget.hold(ring.n * ring.packing.size)
    budget.spend(matrix_cost(ring))
    return ring.powers(ring.x_to_q(), ring.n)


def by_matrix(ring: Quotient, ks: list[int]) -> Powers:
    rows = frobenius_matrix(ring)
    return stepwise(lambda a: ring.combination(ring.packing.blocks(a, ring.n), rows), ring.x, ks)


def doubling_cost(ring: Quotient, ks: list[int]) -> int:
    n, table = ring.n, _table_size(ring)
    substitutions = n.bit_length() + sum(k.bit_count() - 1 for k in ks)
    products = 2 * ring.q.bit_length() + n.bit_length() * table + substitutions * (n // table + 1)
    passes = n * ring.packing.step_cost + substitutions * n * 2 * ring.scaling_cost
    return products * (ring.times_cost + 2 * ring.packing.step_cost) + passes


def _table_size(ring: Quotient) -> int:
    return isqrt(2 * ring.n) + 1


def by_doubling(ring: Quotient, ks: list[int]) -> Powers:
    """Substituting x^(q^j) for x in x^(q^k) gives x^(q^(j+k)). Here j runs over the powers of 2."""
    budget = ring.packing.field.budget
    budget.hold(_table_size(ring) * ring.packing.size)
    budget.spend(doubling_cost(ring, ks))
    j, step, powers = 1, ring.x_to_q(), Powers()
    while j <= max(ks):
        table = ring.powers(step, _table_size(ring) + 1)
        for k in ks:
            if k & j:
                powers[k] = ring.substituted(powers[k], table) if k in powers else step
        j *= 2
        if j <= max(ks):
            step = ring.substituted(step, table)
    return {k: powers[k] for k in ks}


def frobenius_powers(f: RingPolynomial, ks: list[int]) -> tuple[Arithmetic, Powers]:
    """By the way whose estimate is the lowest."""
    if f.ring.order == 2:
        squaring = Squaring(f)
        return squaring, stepwise(squaring.apply, squaring.x, ks)
    ring = Quotient(f)
    if ring.n <= LARGEST_DEGREE_WITHOUT_CHOICE:
        return ring, by_matrix(ring, ks)
    matrix, doubling = matrix_cost(ring), doubling_cost(ring, ks)
    can_spread = f.ring.degree == 1 and ring.q <= LARGEST_PRIME_SPREAD
    if can_spread and 2 * Spreading.cost(f) < min(matrix, doubling):
        spreading = Spreading(f)
        return spreading, stepwise(spreading.apply, spreading.x, ks)
    return ring, by_doubling(ring, ks) if doubling < matrix else by_matrix(ring, ks)


class RabinTest(NamedTuple):
    arithmetic: Arithmetic
    powers: Powers  # for k = n/l with l a prime, and for k = n
    common_factor_at: int | None  # a k = n/l with gcd(x^(q^k) - x, f) != 1
    returns_to_x: bool  # x^(q^n) = x modulo f


def rabin_test(f: RingPolynomial) -> RabinTest:
    n = degree(f)
    stops = sorted(n // prime for prime in prime_divisors(n))
    arithmetic, powers = frobenius_powers(f, [*stops, n])
    common = next((k for k in stops if not arithmetic.minus_x_is_unit(powers[k])), None)
    return RabinTest(arithmetic, powers, common, powers[n] == arithmetic.x)


def is_irreducible(f: RingPolynomial) -> bool:
    """For a monic f over a finite field."""
    if degree(f) < 2:
        return degree(f) == 1
    test = rabin_test(f)
    return test.returns_to_x and test.common_factor_at is None
