"""The one estimate by which all proofs are ranked: a reader's effort, in lines of pencil work.

A proof costs what it takes to recall its theorem, which its `Method` says, plus its arithmetic.
Proofs that no one would redo by hand cost MACHINE plus the milliseconds to find and check them.
"""

from collections.abc import Sequence
from math import isqrt, log2

MACHINE = 2000.0
REDUCTION = {"reverse": 2, "negate": 3, "shift": 4}
LARGEST_DEGREE_BY_HAND = 12


def arithmetic(operations: float, bits: float) -> float:
    """Operations on numbers of one or two digits are the unit; longer ones cost their length."""
    return operations * max(1.0, bits / 7)


def prime(p: int) -> float:
    """Small primes are known, middling ones take trial division, large ones need a computer."""
    return 0 if p < 100 else min(isqrt(min(p, 10**9)) / 2, 400 + p.bit_length())


def shift(n: int, bits: int, by: int) -> float:
    return REDUCTION["shift"] + arithmetic(0.3 * n * (n + 1), bits + n * log2(abs(by) + 1) / 2)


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
