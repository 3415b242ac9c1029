"""A polynomial in MathComp's notation, and the same as a term of the library's type `written`."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from math import lcm
from typing import NamedTuple

from checker._internal import Rational

from .syntax import integer, integers

# MathComp's numerals are unary, and each term costs Coq's type inference some milliseconds.
LARGEST_NUMERAL = 99_999
MOST_TERMS = 130


class Written(NamedTuple):
    """`text` is what the statement says. The kernel checks that `term` unfolds to it."""

    text: str
    term: str
    is_atom: bool = False

    def bracketed(self) -> "Written":
        return self if self.is_atom else Written(f"({self.text})", self.term, True)

    def joined(self, sign: str, other: "Written") -> "Written":
        name = {"+": "Plus", "-": "Minus", "*": "Times"}[sign]
        return Written(f"{self.text} {sign} {other.text}", f"({name} {self.term} {other.term})")

    def raised(self, k: int) -> "Written":
        base = self.bracketed()
        return base if k == 1 else Written(f"{base.text} ^+ {k}", f"(Raised {base.term} {k})")


def _constant(c: Fraction) -> Written:
    """c is not negative."""
    if c.denominator > 1:
        top, bottom = c.numerator, c.denominator
        return Written(f"({top}%:R / {bottom}%:R)%:P", f"(Fraction {top} {bottom})", True)
    return Written(f"{c}%:R" if c > 1 else str(c), f"(Number {c})", True)


def _monomial(c: Fraction, k: int) -> Written:
    power = Written("'X" if k == 1 else f"'X^{k}", f"(PowerOfX {k})", k == 1)
    return _constant(c) if k == 0 else power if c == 1 else _constant(c).joined("*", power)


def _first_monomial(c: Fraction, k: int) -> Written:
    if c > 0:
        return _monomial(c, k)
    size = _monomial(-c, k)
    size = size.bracketed() if k and c != -1 else size
    return Written(f"- {size.text}", f"(Negated {size.term})")


def as_sum(f: Sequence[Rational]) -> Written:
    terms = [(Fraction(c), k) for k, c in enumerate(f) if c][::-1]
    if not terms:
        return _constant(Fraction(0))
    total = _first_monomial(*terms[0])
    for c, k in terms[1:]:
        total = total.joined("+" if c > 0 else "-", _monomial(abs(c), k))
    return total


def as_list(f: Sequence[Rational]) -> Written:
    d = lcm(*(c.denominator for c in f))
    numerators = integers(int(c * d) for c in f) + "%ZZ"
    text, term = f"polyQ {numerators}", f"(Listed {numerators})"
    if d == 1:
        return Written(text, term)
    return Written(f"(rat_of_Z {integer(d)})^-1 *: {text}", f"(Divided {integer(d)} {term})")


def written(f: Sequence[Rational], p: int = 0) -> Written:
    is_small = all(max(abs(c.numerator), c.denominator) <= LARGEST_NUMERAL for c in f)
    is_short = sum(c != 0 for c in f) <= MOST_TERMS
    return as_sum(f) if p or (is_small and is_short) else as_list(f)


def product(unit: Rational, factors: Sequence[tuple[Written, int]], p: int) -> Written:
    first = [written([unit], p).bracketed()] if unit != 1 or not factors else []
    return reduce(lambda a, b: a.joined("*", b), [*first, *(g.raised(k) for g, k in factors)])
