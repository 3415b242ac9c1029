"""A polynomial from the list of its coefficients."""

import re
from collections.abc import Sequence
from typing import Any

import flint

from checker._internal import printable

from .._errors import InputError
from .._problem import Coefficient, Problem, Ring
from .expand import Expander
from .limits import require_within_limits
from .reading import constant_letters, default_variable, problem_of
from .syntax import Parser

INTEGER = re.compile("0|-?[1-9][0-9]*")


def number_text(number: Any) -> str:
    """Also past the 4,300 digits at which Python's own str() stops."""
    if isinstance(number, str):
        return number
    if isinstance(number, flint.nmod | flint.fmpz_mod):
        number = int(number)
    if isinstance(number, bool) or not hasattr(number, "denominator"):
        kind = "a float, which may be rounded" if isinstance(number, float) else "not a number"
        raise InputError(f"a coefficient is {kind}: give integers, fractions or their text")
    return str(flint.fmpq(int(number.numerator), int(number.denominator)))


def from_list(items: Sequence[object], ring: Ring, order: str | None) -> Problem:
    """Each item is a number or its text; in an extension, also a list by powers of t."""
    require_within_limits([], len(items) - 1)
    return in_order([_coefficient(item, ring) for item in items], ring, order)


def _coefficient(item: object, ring: Ring) -> Coefficient:
    if isinstance(item, list | tuple) and ring.modulus:
        letter = ring.generator if len(ring.generator) == 1 else "t"
        text = "+".join(f"({number_text(c)})*{letter}^{j}" for j, c in enumerate(item)) or "0"
    else:
        text = number_text(item)
    if not ring.p and INTEGER.fullmatch(text):
        require_within_limits([text], 0)
        return ring.coefficient([text])
    parser = Parser(text)
    tree = parser.sum()
    parser.finish()
    if parser.letters.keys() - constant_letters(ring):
        raise InputError(f"the coefficient '{printable(text[:40])}' is not an element of {ring}")
    return next(iter(Expander(parser, ring, "").coefficients(tree)), ring.coefficient([]))


def in_order(coefficients: list[Coefficient], ring: Ring, order: str | None) -> Problem:
    if order is None:
        raise InputError(
            "the order of a list of coefficients must be stated, since conventions differ: "
            "--order ascending (constant term first) or --order descending (order= in Python)"
        )
    ascending = coefficients if order == "ascending" else coefficients[::-1]
    written, zero = len(ascending) - 1, ring.coefficient([])
    while ascending and ascending[-1] == zero:
        ascending.pop()
    require_within_limits([], len(ascending) - 1)
    return problem_of(ring, ascending, default_variable(ring), written)
