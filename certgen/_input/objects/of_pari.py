"""PARI's objects, from cypari or cypari2."""

import sys
from typing import Any

from ..._model.wording import refusal
from ..formulas.sizes import require_within_limits
from .given import Element, Given, extension, letter_for, listing, residues


def polynomial(value: Any) -> Given | list[Any] | None:
    kind = value.type() if type(value).__name__ == "Gen" else None
    if kind in ("t_VEC", "t_COL", "t_VECSMALL"):
        return list(value)
    if kind != "t_POL":
        return None
    require_within_limits([], len(value) - 1)
    elements = [_element(c) for c in value.Vecrev()]
    return listing(elements, "ascending", letter_for(str(value.variable())))


def element(value: Any) -> Element | None:
    return _element(value) if type(value).__name__ == "Gen" else None


def _element(value: Any) -> Element:
    kind = value.type()
    if kind in ("t_INT", "t_FRAC"):
        return Element(str(value))
    if kind == "t_INTMOD":
        return Element(str(value.lift()), residues(value.mod()))
    if kind == "t_COMPLEX":
        return Element([_rational(value.real()), _rational(value.imag())], "Q(i)")
    if kind == "t_POLMOD":
        return _in_extension(value.lift(), value.mod(), None)
    if kind == "t_FFELT":
        p, modulus, lifted = _interpreter(value)("e -> [e.p, e.mod, e.pol]")(value)
        return _in_extension(lifted, modulus, residues(p))
    if kind == "t_POL" and len(value) <= 1:
        return _element(value.polcoef(0))
    raise refusal("float") if kind == "t_REAL" else refusal("pari-coefficient", kind=kind)


def _interpreter(value: Any) -> Any:
    package = sys.modules[type(value).__module__.partition(".")[0]]
    return package.Pari() if package.__name__ == "cypari2" else package.pari


def _rational(value: Any) -> str:
    found = _element(value)
    if found.ring:
        raise refusal("pari-coefficient", kind=value.type())
    return str(found.item)


def _in_extension(lifted: Any, modulus: Any, base: str | None) -> Element:
    coordinates = [_element(c) for c in lifted.Vecrev()]
    m = [_element(c) for c in modulus.Vecrev()]
    if any(isinstance(c.item, list) for c in coordinates + m):
        raise refusal("pari-coefficient", kind="t_POLMOD")
    base = base or listing(coordinates + m, None).ring or "Q"
    name = letter_for(str(modulus.variable()))
    field = extension(base, [c.item for c in m], "t" if name == "x" else name)
    return Element([str(c.item) for c in coordinates], field)


def ring(value: Any) -> None:
    return None
