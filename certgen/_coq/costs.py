"""About how many seconds Coq takes to read a theorem, and to compute each rule.

The library's integers are lists of bits, so a product or a division costs the product of the two
lengths. `benchmarks/coq.py` compares the estimates with the time taken.
"""

import re
from collections.abc import Sequence
from math import log2

PER_BIT_PAIR = 1e-8
PER_OPERATION = 2e-7
PER_CHARACTER = 5e-5
PER_SQUARED_DIGIT = 1.7e-6
PER_SUCCESSOR = 2e-5
PER_TERM = 1e-3
PER_STATEMENT = 0.02
LARGEST_UNFOLDED = 5000  # Coq writes a natural number up to this one out in unary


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


def division(first_bits: int, second_bits: int) -> float:
    return _operation(first_bits, second_bits)


def product(factors: Sequence[Sequence[int]]) -> float:
    """From left to right, and with no reduction modulo p."""
    seconds, size, bits = 0.0, 1, 1.0
    for g in factors:
        its_bits = log2(sum(map(abs, g)))
        seconds += size * sum(map(bool, g)) * _operation(bits, its_bits + 1)
        size, bits = size + len(g) - 1, bits + its_bits
    return seconds


def reading(statement: str, tactic: str, p: int, place: int) -> float:
    """Each term holds its field's p twice. The tactic goes over the terms once for each term, and
    `split` once for each of the `place` parts that come before in a conjunction."""
    terms = statement.count("'X") + 1
    naturals = [*map(int, re.findall(r"(?<='X\^)\d+|\d+(?=%:R)", statement)), *[p] * 2 * terms]
    once = terms * PER_TERM + PER_SUCCESSOR * sum(n for n in naturals if n <= LARGEST_UNFOLDED)
    decimals = sum(len(digits) ** 2 for digits in re.findall(r"\b\d+\b", statement))
    text = PER_CHARACTER * len(statement + tactic) + PER_SQUARED_DIGIT * decimals
    return PER_STATEMENT + text + once * (1 + terms / 500 + 0.3 * place)
