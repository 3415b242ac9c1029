"""The field that some numbers generate."""

from flint import fmpq, fmpz

from checker._internal import Rational
from checker._internal.numbers import Number, operator_of

from ..._model.problem import Ring
from ..._model.trees import Tree
from ..._model.wording import message, refusal
from ..._numbers.fields import field_of
from ..formulas.algebraic_numbers import NumberReader
from ..formulas.parser import Parser
from ..formulas.tokens import brief

MAX_RADICALS = 6


def field_named(parser: Parser, trees: list[Tree]) -> Ring:
    reader = NumberReader(parser, {})
    numbers = [reader.number(tree) for tree in trees]
    ring = _field_of(numbers)
    rational = [message("field-is-rational", name=brief(parser.text))] if ring.degree == 1 else []
    return ring._replace(doubts=(*parser.notes, *rational))


def _field_of(numbers: list[Number]) -> Ring:
    radicands = [d for d in map(_radicand, numbers) if d is not None]
    if len(radicands) == len(numbers):
        return _of_square_roots(numbers, radicands)

    return field_of(numbers)


def with_name(ring: Ring) -> Ring:
    """Q(sqrt(d)), named so that any number can be sought in it."""
    d = ring.radicals[0][0]
    return field_of([["root", str(d) if d > 0 else ["-", str(-d)], "2"]], [1])


def _radicand(number: Number) -> fmpq | None:
    """d, if the number is the square root of that rational."""
    if operator_of(number) != "root" or number[2] != "2":
        return fmpq(-1) if number == "i" else None
    is_negative = operator_of(number[1]) == "-"
    size = number[1][1] if is_negative else number[1]
    return None if operator_of(size) or size == "i" else fmpq(size) * (-1 if is_negative else 1)


def _of_square_roots(numbers: list[Number], radicands: list[fmpq]) -> Ring:
    """t is the sum of the square roots of those p*q that are independent, for radicands p/q."""
    independent, products = dict[int, fmpz](), [fmpz(1)]
    for i, d in enumerate(each.p * each.q for each in radicands):
        if not any((d * product).is_square() for product in products):
            independent[i] = d
            products += [d * product for product in products]
        if len(independent) > MAX_RADICALS:
            raise refusal("too-many-roots", limit=MAX_RADICALS)
    if not independent:
        return Ring("Q")
    if len(independent) == 1:
        (d,) = independent.values()
        letter = "i" if d == -1 else f"sqrt({d})"
        return Ring("number-field", None, (str(-d), "0", "1"), letter, ((int(d), ("0", "1")),))

    # Many roots that depend on the others would only slow the proof down.
    kept = range(len(numbers)) if len(numbers) <= MAX_RADICALS else list(independent)
    weights: list[Rational] = [int(radicands[i].q) if i in independent else 0 for i in kept]
    ring = field_of([numbers[i] for i in kept], weights)
    rows = dict(zip(kept, ring.name.coordinates if ring.name else (), strict=True))
    radicals = [
        (int(d), tuple(str(fmpq(c) * radicands[i].q) for c in rows[i]))
        for i, d in independent.items()
    ]
    return ring._replace(radicals=tuple(radicals))
