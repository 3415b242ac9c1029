"""Objects of other libraries. A library is known by the module of a type, and never imported."""

from fractions import Fraction
from types import ModuleType
from typing import Any

from ..._model.wording import refusal
from ..formulas.sizes import require_within_limits
from . import of_flint, of_galois, of_numpy, of_pari, of_sympy
from .given import Element, Given, listing, number_text

__all__ = ["Given", "given_as", "number_as_text", "number_text", "ring_as_text"]

# Each has polynomial(value), element(value) and ring(value), which return None for other types.
READERS = {
    "flint": of_flint,
    "galois": of_galois,
    "numpy": of_numpy,
    "cypari": of_pari,
    "cypari2": of_pari,
    "sympy": of_sympy,
}


def _reader(value: object) -> ModuleType | None:
    return READERS.get(type(value).__module__.partition(".")[0])


def given_as(value: Any) -> Given:
    if isinstance(value, Given):
        return value
    if isinstance(value, list | tuple):
        require_within_limits([], len(value) - 1)
        return listing([_element(item) for item in value], None)
    if isinstance(value, int | Fraction):
        return listing([_element(value)], "ascending")
    if reader := _reader(value):
        found: Given | list[Any] | None = reader.polynomial(value)
        if found is not None:
            return given_as(found)
        if element := reader.element(value):
            return listing([element], "ascending")
    raise refusal("not-a-polynomial", kind=type(value).__name__)


def _element(value: Any) -> Element:
    if isinstance(value, list | tuple):
        return Element([number_text(coordinate) for coordinate in value])
    reader = _reader(value)
    return (reader and reader.element(value)) or Element(number_text(value))


def number_as_text(number: object) -> str:
    if isinstance(number, str):
        return number
    if _reader(number) is of_sympy and hasattr(number, "free_symbols"):
        return of_sympy.algebraic_number(number)
    return number_text(number)


def ring_as_text(ring: object) -> str | None:
    if ring is None or isinstance(ring, str):
        return ring
    reader = _reader(ring)
    if text := reader and reader.ring(ring):
        return str(text)
    raise refusal("not-a-ring", kind=type(ring).__name__)
