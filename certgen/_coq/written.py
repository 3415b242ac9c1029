"""A polynomial in MathComp's notation, in the forms that the library's tactic `read` knows."""

from collections.abc import Sequence
from math import lcm

from checker._internal import Rational

from .syntax import numeral, sequence

# MathComp's numerals are unary, and each term costs Coq's type inference some milliseconds.
LARGEST_NUMERAL = 99_999
MOST_TERMS = 130
DECIMAL_BELOW = 10**200


def _constant(c: Rational) -> str:
    """c is not negative."""
    if c.denominator > 1:
        return f"({c.numerator}%:R / {c.denominator}%:R)%:P"
    return f"{c}%:R" if c > 1 else str(c)


def _monomial(c: Rational, k: int) -> str:
    power = "'X" if k == 1 else f"'X^{k}"
    return _constant(c) if k == 0 else power if c == 1 else f"{_constant(c)} * {power}"


def _as_sum(f: Sequence[Rational]) -> str:
    terms = [f"{'+' if c > 0 else '-'} {_monomial(max(c, -c), k)}" for k, c in enumerate(f) if c]
    return " ".join(reversed(terms)).removeprefix("+ ") or "0"


def _as_list(f: Sequence[Rational]) -> str:
    d = lcm(*(c.denominator for c in f))
    whole = f"polyQ {sequence(numeral(int(c * d), DECIMAL_BELOW) for c in f)}%ZZ"
    return whole if d == 1 else f"(rat_of_Z {numeral(d, DECIMAL_BELOW)})^-1 *: {whole}"


def written(f: Sequence[Rational], p: int) -> str:
    """Over Q, if p is 0."""
    is_small = all(max(abs(c.numerator), c.denominator) <= LARGEST_NUMERAL for c in f)
    is_short = sum(c != 0 for c in f) <= MOST_TERMS
    return _as_sum(f) if p or (is_small and is_short) else _as_list(f)


def product(unit: Rational, factors: Sequence[tuple[Sequence[Rational], int]], p: int) -> str:
    texts = []
    for g, k in [([unit], 1)] * (unit != 1 or not factors) + list(factors):
        text = written(g, p)
        is_atom = text == "'X" or (len(g) == 1 and text.endswith((":R", ":P")) and g[0] > 0)
        texts.append((text if is_atom else f"({text})") + (f" ^+ {k}" if k > 1 else ""))
    return " * ".join(texts)
