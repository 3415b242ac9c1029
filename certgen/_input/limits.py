"""Sizing a tree up before it is expanded, so that input past a limit costs nothing."""

from math import lgamma, log, log10
from typing import NamedTuple

from flint import fmpq, fmpz

from checker._internal import MAX_BYTES, MAX_DEGREE, MAX_DIGITS

from .._errors import InputError
from .._problem import Ring
from .syntax import Parser, Tree

TOO_MANY_DIGITS = f"a number would be longer than the limit of {MAX_DIGITS:,} digits"
TOO_HIGH_DEGREE = f"the degree is above the limit of {MAX_DEGREE:,}"
ONE = fmpz(1)


class Size(NamedTuple):
    """Upper bounds. `magnitude` is log10 of the sum of the coefficients' absolute values."""

    degree: int
    terms: int
    magnitude: float
    denominator: fmpz = ONE
    value: fmpq | None = None  # the exact value of a rational constant
    volume: float = 0.0  # digits in all the coefficients together


def digits(n: fmpz) -> float:
    return log10(abs(int(n))) if n else 0.0


class Sizer:
    """Knows the size of every subtree of a text, and raises `InputError` at a limit."""

    def __init__(self, parser: Parser, ring: Ring, variable: str) -> None:
        self.parser, self.ring, self.variable = parser, ring, variable
        self.sizes: dict[int, Size] = {}
        modulus = [fmpq(a) for a in ring.modulus or ()]
        self.generator_magnitude = max((digits(a.p * a.q) + 0.31 for a in modulus), default=0.0)

    def size(self, tree: Tree) -> Size:
        if id(tree) not in self.sizes:
            self.sizes[id(tree)] = self._within_limits(self._estimate(tree), tree)
        return self.sizes[id(tree)]

    def _within_limits(self, size: Size, tree: Tree) -> Size:
        if size.degree > MAX_DEGREE:
            raise self.parser.error(TOO_HIGH_DEGREE, tree.position)
        if self.ring.p and size.value is None:
            size, length = size._replace(magnitude=0.0, denominator=ONE), float(len(self.ring.p))
        else:
            length = max(size.magnitude, 0) + digits(size.denominator)
        # A sum of many terms may exceed its largest a little; the exact test comes at the end.
        if length > MAX_DIGITS + 6:
            raise self.parser.error(TOO_MANY_DIGITS, tree.position)
        terms = min(size.terms, size.degree + 1)
        volume = size.volume or terms * (length + 4) * self.ring.degree
        if volume > MAX_BYTES:
            problem = "expanded, this would not fit in a certificate of 256 MB"
            raise self.parser.error(problem, tree.position)
        return size._replace(terms=terms, volume=volume)

    def _estimate(self, tree: Tree) -> Size:
        parts = [self.size(part) for part in tree.parts]
        if tree.kind == "number":
            whole, _, decimals = tree.text.partition(".")
            if len((whole + decimals).lstrip("0")) > MAX_DIGITS or len(decimals) >= MAX_DIGITS:
                raise self.parser.error(TOO_MANY_DIGITS, tree.position)
            return _exactly(fmpq(fmpz(whole + decimals), fmpz(10) ** len(decimals)))
        if tree.kind == "letter":
            is_variable = tree.text == self.variable
            return Size(1, 1, 0.0) if is_variable else Size(0, 1, self.generator_magnitude)
        if tree.kind in ("sum", "product"):
            return self._combined(parts, tree)
        if tree.kind == "power":
            return self._power(*parts, tree=tree)
        (inner,) = parts
        if tree.kind == "negative":
            return inner if inner.value is None else inner._replace(value=-inner.value)
        if tree.kind == "reciprocal":
            return self._reciprocal(inner, tree)
        if inner.value is None:
            problem = "expected a rational number here: this is not a polynomial"
            raise self.parser.error(problem, tree.parts[0].position)
        if tree.kind == "sqrt":
            return Size(0, 1, inner.magnitude + self.generator_magnitude, inner.denominator)
        if inner.value.q != 1 or inner.value < 0:
            raise self.parser.error("a factorial needs a whole number", tree.position)
        if inner.value > MAX_DIGITS or lgamma(int(inner.value) + 1) / log(10) > MAX_DIGITS:
            raise self.parser.error(TOO_MANY_DIGITS, tree.position)
        return _exactly(fmpq(fmpz.fac_ui(int(inner.value))))

    def _combined(self, parts: list[Size], tree: Tree) -> Size:
        combine = _sum if tree.kind == "sum" else _product
        total = parts[0]
        for part in parts[1:]:
            total = self._within_limits(combine(total, part), tree)
        return total

    def _reciprocal(self, size: Size, tree: Tree) -> Size:
        if size.degree:
            problem = f"division by an expression in {self.variable}: this is not a polynomial"
            raise self.parser.error(problem, tree.position)
        if size.value is None:
            return Size(0, 1, self.ring.degree * (abs(size.magnitude) + digits(size.denominator)))
        if size.value == 0:
            raise self.parser.error("division by zero", tree.position)
        return _exactly(1 / size.value)

    def _power(self, base: Size, exponent: Size, *, tree: Tree) -> Size:
        k, place = exponent.value, tree.parts[1].position
        if k is None:
            raise self.parser.error("an exponent must be a number: this is not a polynomial", place)
        if k.q == 2 and base.value is not None:  # Maple's square root
            base = Size(0, 1, abs(base.magnitude) + self.generator_magnitude, base.denominator)
        elif k.q != 1:
            raise self.parser.error("a fractional exponent: this is not a polynomial", place)
        if k < 0 and base.degree:
            raise self.parser.error("a negative exponent: this is not a polynomial", place)
        base, count = self._reciprocal(base, tree) if k < 0 else base, abs(int(k.p))
        if base.degree * count > MAX_DEGREE:
            raise self.parser.error(TOO_HIGH_DEGREE, tree.position)
        if base.value in (0, 1, -1):
            return _exactly(base.value ** (2 - count % 2 if count else 0))
        times = min(count, 10**30)
        if times * (max(base.magnitude, 0) + digits(base.denominator)) > MAX_DIGITS:
            raise self.parser.error(TOO_MANY_DIGITS, tree.position)
        if base.value is not None:
            return _exactly(base.value**count)
        terms = (times + 1) ** min(base.terms - 1, 20)
        denominator = ONE if base.denominator == 1 else base.denominator**count
        return Size(base.degree * count, terms, times * base.magnitude, denominator)


def _exactly(value: fmpq) -> Size:
    return Size(0, 1, digits(value.p) - digits(value.q), value.q, value)


def _sum(a: Size, b: Size) -> Size:
    if a.value is not None and b.value is not None:
        return _exactly(a.value + b.value)
    low, high = sorted((a.magnitude, b.magnitude))
    magnitude, denominator = high + log10(1 + 10 ** (low - high)), a.denominator.lcm(b.denominator)
    degree, terms = max(a.degree, b.degree), a.terms + b.terms
    return Size(degree, terms, magnitude, denominator, volume=a.volume + b.volume)


def _product(a: Size, b: Size) -> Size:
    if a.value is not None and b.value is not None:
        return _exactly(a.value * b.value)
    magnitude, denominator = a.magnitude + b.magnitude, a.denominator * b.denominator
    return Size(a.degree + b.degree, a.terms * b.terms, magnitude, denominator)


def require_within_limits(numbers: list[str], degree: int) -> None:
    """The exact test, on the decimal strings of the coefficients."""
    if degree > MAX_DEGREE:
        raise InputError(TOO_HIGH_DEGREE)
    long_ones = (text.lstrip("-").split("/") for text in numbers if len(text) > MAX_DIGITS)
    if any(len(part) > MAX_DIGITS for parts in long_ones for part in parts):
        raise InputError(TOO_MANY_DIGITS)
    if sum(map(len, numbers)) > MAX_BYTES:
        raise InputError("the polynomial would not fit in a certificate of 256 MB")
