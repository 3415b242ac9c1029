"""Arithmetic in Z[x]. A polynomial is the list of its coefficients, constant term first."""

import decimal
import struct
from collections.abc import Iterable, Sequence
from math import gcd, isqrt, lcm

from .._budget import Budget, division_cost, product_cost
from .integers import Rational, distinct, from_decimal, ratio, to_decimal

Polynomial = list[int]


def degree(f: Sequence[object]) -> int:
    return len(f) - 1


def height_bits(f: Iterable[int]) -> int:
    return max(map(int.bit_length, f), default=0)


def derivative(f: Polynomial) -> Polynomial:
    return [i * a for i, a in enumerate(f)][1:]


def norm_ceiling(f: Polynomial, budget: Budget) -> int:
    """The Euclidean norm of f != 0, rounded up."""
    budget.spend(sum(product_cost(a.bit_length(), a.bit_length()) for a in f))
    return isqrt(sum(a * a for a in f) - 1) + 1


def evaluate(f: Polynomial, c: Rational, budget: Budget) -> int:
    """f(c) for an integer c; for c = u/v it is v^n f(c), which has the same sign."""
    budget.spend(evaluation_cost(f, c))
    u, v = c.numerator, c.denominator
    value, scale = 0, 1
    for a in reversed(f):
        value, scale = value * u + a * scale, scale * v
    return value


def values_at_units(f: Polynomial) -> tuple[int, int]:
    """f(1) and f(-1)."""
    even, odd = sum(f[::2]), sum(f[1::2])
    return even + odd, even - odd


def evaluation_cost(f: Polynomial, c: Rational) -> int:
    step = (max(abs(c.numerator), c.denominator) - 1).bit_length()
    height = height_bits(f)
    multiplier = step + height if c.denominator > 1 else step
    return 2 * len(f) * product_cost(height + len(f) * step // 2, multiplier)


def evaluate_mod(f: Polynomial, c: int, modulus: int, budget: Budget) -> int:
    size = modulus.bit_length()
    budget.spend(2 * len(f) * division_cost(max(height_bits(f) - size, c.bit_length()), size))
    value = 0
    for a in reversed(f):
        value = (value * c + a) % modulus
    return value


def shifted(f: Polynomial, c: Rational, budget: Budget) -> list[Rational]:
    """f(x + c), by Horner's scheme on the integer polynomial v^n f(x/v), where c = u/v."""
    n, u, v = degree(f), c.numerator, c.denominator
    size = height_bits(f) + n * (abs(u) + v).bit_length()
    budget.hold(n * size)
    budget.spend(n * n * product_cost(size // 2, u.bit_length()))
    budget.spend(3 * n * division_cost(size, n * (v - 1).bit_length()))
    g = [a * v ** (n - i) for i, a in enumerate(f)]
    for done in range(n):
        for i in range(n - 1, done - 1, -1):
            g[i] += u * g[i + 1]
    return [ratio(a, v ** (n - i)) for i, a in enumerate(g)]


def cleared(f: Sequence[Rational], budget: Budget) -> tuple[Polynomial, int]:
    """(g, d) with f = g/d and g in Z[x]."""
    common = 1
    for denominator in distinct([a.denominator for a in f if a.denominator > 1]):
        budget.spend(2 * division_cost(common.bit_length(), denominator.bit_length()))
        common = lcm(common, denominator)
        budget.hold(len(f) * common.bit_length())
    numerators = [a.numerator for a in f]
    if common == 1:
        return numerators, 1
    size = common.bit_length()
    budget.spend(sum(division_cost(size, (a.numerator * a.denominator).bit_length()) for a in f))
    return [a.numerator * (common // a.denominator) for a in f], common


def primitive_part(f: Sequence[Rational], budget: Budget) -> tuple[Rational, Polynomial]:
    """(c, g) with f = c g, where g is primitive and has a positive leading coefficient."""
    g, denominator = cleared(f, budget)
    content = abs(g[-1])
    for a in g:
        if content == 1:
            break
        budget.spend(2 * division_cost(a.bit_length(), content.bit_length()))
        content = gcd(content, a)
    if g[-1] < 0:
        content = -content
    return ratio(content, denominator), g if content == 1 else [a // content for a in g]


def divides(g: Polynomial, f: Polynomial) -> bool:
    """Whether g divides f in Z[x], by long division."""
    rest = list(f)
    for k in range(degree(f) - degree(g), -1, -1):
        quotient = rest[k + degree(g)] // g[-1]
        for i, b in enumerate(g):
            rest[k + i] -= quotient * b
    return not any(rest)


def multiply(f: Polynomial, g: Polynomial, budget: Budget) -> Polynomial:
    """The product of two non-empty lists, by the cheapest of three methods."""
    f_bits, g_bits = height_bits(f), height_bits(g)
    length = len(f) + len(g) - 1
    slot = f_bits + g_bits + length.bit_length() + 1
    pairs = (len(f) - f.count(0)) * (len(g) - g.count(0))
    budget.hold(min(pairs, length) * slot)
    by_terms = pairs * product_cost(f_bits, g_bits)
    by_binary = 400 * length + product_cost(len(f) * slot, len(g) * slot)
    by_decimal = length * (25 * slot + 2 * division_cost(slot, slot))
    budget.spend(100 * length + min(by_terms, by_binary, by_decimal))
    if by_terms <= min(by_binary, by_decimal):
        return multiply_by_terms(f, g)
    budget.hold(4 * length * slot)
    if by_binary <= by_decimal:
        return multiply_in_binary(f, g, slot)
    return multiply_in_decimal(f, g, slot)


def multiply_by_terms(f: Polynomial, g: Polynomial) -> Polynomial:
    product = [0] * (len(f) + len(g) - 1)
    terms = [(j, b) for j, b in enumerate(g) if b]
    for i, a in enumerate(f):
        if a:
            for j, b in terms:
                product[i + j] += a * b
    return product


def multiply_in_binary(f: Polynomial, g: Polynomial, slot: int) -> Polynomial:
    """Kronecker substitution: read fg off f(X) g(X), for a power X of 2 that is at least 2^slot.

    Adding X/2 to every coefficient makes it a digit in base X, whatever its sign.
    """
    width, length = slot // 8 + 1, len(f) + len(g) - 1
    half = 1 << (8 * width - 1)

    def value(h: Polynomial) -> int:
        return pack([a + half for a in h], width) - pack([half] * len(h), width)

    product = value(f) * value(g) + pack([half] * length, width)
    return [digit - half for digit in unpack(product, width, length)]


def multiply_in_decimal(f: Polynomial, g: Polynomial, slot: int) -> Polynomial:
    """The same with X a power of 10: `decimal` multiplies very long numbers faster than `int`."""
    width, length = slot * 31 // 100 + 1, len(f) + len(g) - 1
    half: int = 5 * 10 ** (width - 1)
    exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])

    def halves(count: int) -> decimal.Decimal:
        return decimal.Decimal(to_decimal(half) * count)

    def value(h: Polynomial) -> decimal.Decimal:
        text = "".join(to_decimal(a + half).zfill(width) for a in reversed(h))
        return exact.subtract(decimal.Decimal(text), halves(len(h)))

    text = str(exact.fma(value(f), value(g), halves(length))).zfill(width * length)
    return [from_decimal(text[i - width : i]) - half for i in range(len(text), 0, -width)]


def pack(digits: Iterable[int], width: int) -> int:
    """The number with these digits, lowest first, in base 256^width."""
    return int.from_bytes(b"".join([d.to_bytes(width, "little") for d in digits]), "little")


def unpack(number: int, width: int, count: int) -> list[int]:
    data = number.to_bytes(width * count, "little")
    if width in (2, 4):
        return list(struct.unpack(f"<{count}{'H' if width == 2 else 'I'}", data))
    return [int.from_bytes(data[i : i + width], "little") for i in range(0, len(data), width)]
