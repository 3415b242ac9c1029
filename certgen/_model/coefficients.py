"""Coefficients as a certificate writes them."""

from typing import Any

from checker._internal import Rational, from_decimal, ratio

Json = dict[str, Any]
Coefficient = str | list[str]  # a decimal string; in an extension, one for each power of t


def rational(text: str) -> Rational:
    top, _, bottom = text.partition("/")
    return ratio(from_decimal(top), from_decimal(bottom or "1"))


def elements(coefficients: list[Coefficient]) -> list[tuple[Rational, ...]]:
    """As the checker holds them."""
    return [tuple(map(rational, [a] if isinstance(a, str) else a)) for a in coefficients]


def sort_key(coefficients: list[Coefficient]) -> tuple[int, list[tuple[int, str]]]:
    """A fixed order of factors: by degree, then roughly by size, from the top term down."""
    flat = [c for a in coefficients for c in ([a] if isinstance(a, str) else a)]
    return len(flat), [_size_then_sign(c) for c in reversed(flat)]


def _size_then_sign(number: str) -> tuple[int, str]:
    """A number sorts right after its negative, since "+" comes before "-"."""
    size = number.removeprefix("-")
    return len(size), size + ("+" if number.startswith("-") else "-")
