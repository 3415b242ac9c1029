"""About how many seconds Coq's virtual machine takes over each rule.

Its integers are lists of bits, so a product or a division costs the product of the two lengths.
`benchmarks/coq.py` compares the estimates with the time taken.
"""

from collections.abc import Sequence
from math import log2

PER_BIT_PAIR = 1e-8
PER_OPERATION = 2e-7


def _operation(first_bits: float, second_bits: float) -> float:
    return PER_OPERATION + PER_BIT_PAIR * first_bits * second_bits


def primality(p: int) -> float:
    bits = min(p.bit_length(), 400)
    return float(2 ** (bits / 2) * _operation(bits, bits))


def irreducible_modulo(p: int, degree: int) -> float:
    bits = log2(p) + 1
    steps = min(p, degree) + 1.5 * degree + 2 * bits
    return degree**2 * steps * _operation(2 * bits, 2 * bits)


def factors_modulo(p: int, degrees: Sequence[int], bits: float) -> float:
    """The product is taken modulo a number of these many bits."""
    products = sum(degrees) * (sum(degrees) / 2 + 2 * len(degrees)) * _operation(bits, bits)
    return primality(p) + products + sum(irreducible_modulo(p, d) for d in degrees)


def lattice(p: int, degrees: Sequence[int], bits: float) -> float:
    return factors_modulo(p, degrees, bits) + 4 * len(degrees) ** 2 * _operation(bits, bits)


def substitution(degree: int, bits: float, c: int) -> float:
    growth = degree * log2(abs(c) + 1)
    return degree**2 * _operation(bits + growth, c.bit_length() + 1)


def capelli(degree: int, q: int, p: int) -> float:
    """`degree` is that of the inflated polynomial."""
    return primality(p) + irreducible_modulo(p, q) + degree**2 * PER_OPERATION
