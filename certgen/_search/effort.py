"""The one estimate by which all proofs are ranked: a reader's effort, in lines of pencil work.

A proof costs what it takes to recall its theorem, plus its arithmetic. Proofs that no one would
redo by hand cost MACHINE plus the expected milliseconds to find and check them.
"""

from collections.abc import Sequence
from math import isqrt, log2

MACHINE = 2000.0
THEOREM = {
    "linear": 0,
    "monic": 1,
    "reverse": 2,
    "negate": 3,
    "shift": 4,
    "eisenstein": 4,
    "rational-root": 4,
    "discriminant": 5,
    "mod-p": 5,
    "degree-analysis": 6,
    "prime-ideal": 10,
    "quartic": 12,
    "newton": 20,
    "cyclotomic": 40,
    "perron": 45,
    "brauer": 45,
    "osada": 45,
    "capelli": 45,
    "prime-value": 50,
    "polya": 60,
    "norm": 60,
    "kronecker": 60,
    "rabin": 80,
    "petr": 90,
    "hensel": 120,
    "trinomial": 130,
    "quadrinomial": 150,
    "rabinowitz": 150,
}
LARGEST_DEGREE_BY_HAND = 12
MOST_DIVISIONS_BY_HAND = 30


def arithmetic(operations: float, bits: float) -> float:
    """Operations on numbers of one or two digits are the unit; longer ones cost their length."""
    return operations * max(1.0, bits / 7)


def prime(p: int) -> float:
    """Small primes are known, middling ones take trial division, large ones need a computer."""
    return 0 if p < 100 else min(isqrt(min(p, 10**9)) / 2, 400 + p.bit_length())


def shift(n: int, bits: int, by: int) -> float:
    return THEOREM["shift"] + arithmetic(0.3 * n * (n + 1), bits + n * log2(abs(by) + 1) / 2)


def trial_division(q: int, n: int) -> float | None:
    """None where the list of divisors is too long to print."""
    if q > MOST_DIVISIONS_BY_HAND or n > LARGEST_DEGREE_BY_HAND:
        return None
    counts = {1: q}
    for d in range(2, n // 2 + 1):
        counts[d] = (q**d - sum(k * count for k, count in counts.items() if d % k == 0)) // d
    if sum(counts.values()) > MOST_DIVISIONS_BY_HAND:
        return None
    return sum(
        count * (0.3 * n if d == 1 else 0.7 * d * (n - d + 1)) for d, count in counts.items()
    )


def rabin(q: int, n: int) -> float:
    by_hand = THEOREM["rabin"] + arithmetic(n * n * (n + log2(q)), 2 * log2(q))
    return min(by_hand, MACHINE + rabin_milliseconds(q, n))


def rabin_milliseconds(q: int, n: int) -> float:
    if q == 2:
        return 0.02 + n * n * (1 + n / 1500) / 50_000
    return 0.05 + n * (0.01 + log2(q) * n * (1 + n / 100) / 30_000)


def lifting_milliseconds(q: int, degrees: Sequence[int], bits: float) -> float:
    """To lift factors of these degrees to so many bits, and to check the result."""
    size = sum(degrees) * bits / 30_000
    return (
        0.3 * len(degrees) + 2 * float(size**1.2) + sum(rabin_milliseconds(q, d) for d in degrees)
    )


def reduction_milliseconds(r: int) -> float:
    """To reduce the lattice of r factors."""
    return float(0.02 * r * r + 500 * (r / 64) ** 5)


def factoring_milliseconds(n: int) -> float:
    """To factor modulo one small prime."""
    return float(0.03 + 100 * (n / 1000) ** 1.9)
