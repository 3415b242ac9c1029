"""An object of another library, as plain text and lists that can be sent to a worker."""

from typing import Any, NamedTuple

import flint

from checker._internal import polynomial_text

from ..._model.wording import refusal
from ..formulas.tokens import GREEK, is_letter

Item = str | list[str]  # the text of an element; in an extension, or its coordinates


class Given(NamedTuple):
    content: str | list[Item]  # a formula, or the coefficients
    ring: str | None = None  # the field that the object brings
    order: str | None = None  # None for a bare list
    variable: str | None = None
    yields: "Given | None" = None  # the same with no field, for when the user names one


class Element(NamedTuple):
    item: Item
    ring: str | None = None


def number_text(number: Any) -> str:
    """Also past the 4,300 digits at which Python's own str() stops."""
    if isinstance(number, str):
        return number
    if isinstance(number, flint.nmod | flint.fmpz_mod):
        number = int(number)
    if isinstance(number, bool) or not hasattr(number, "denominator"):
        raise refusal("float" if isinstance(number, float) else "not-a-number")
    return str(flint.fmpq(int(number.numerator), int(number.denominator)))


def residues(modulus: Any) -> str:
    return f"Z/{flint.fmpz(int(modulus))}Z"


def extension(base: str, modulus: list[Any], generator: str = "t") -> str:
    """The modulus is given constant term first."""
    m = polynomial_text([number_text(c) for c in modulus], generator)
    return f"{base}[{generator}]/({m})"


def letter_for(name: str) -> str:
    letter = GREEK.get(name, name)
    return letter if is_letter(letter) else "x"


def listing(elements: list[Element], order: str | None, variable: str | None = None) -> Given:
    """The field of a list is that of its elements, of which some may lie in the prime field."""
    rings = sorted({element.ring for element in elements if element.ring}, key=len)
    if any(ring != rings[-1] and not rings[-1].startswith(f"{ring}[") for ring in rings):
        raise refusal("moduli-differ")
    return Given([e.item for e in elements], rings[-1] if rings else None, order, variable)
