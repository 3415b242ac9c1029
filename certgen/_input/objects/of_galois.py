"""The polynomials, arrays and fields of the galois package, which codes elements as integers."""

from typing import Any

from ..formulas.sizes import require_within_limits
from .given import Element, Given, extension, listing, number_text, residues


def polynomial(value: Any) -> Given | None:
    if type(value).__name__ == "Poly":
        require_within_limits([], value.degree)
        return _listing(value.coeffs, "descending")
    if getattr(value, "ndim", None) == 1:
        require_within_limits([], len(value) - 1)
        return _listing(value, None)
    return None


def _listing(array: Any, order: str | None) -> Given:
    field = type(array)
    name = ring(field)
    return listing([_decoded(int(code), field, name) for code in array.tolist()], order)


def _decoded(code: int, field: Any, name: str | None) -> Element:
    p = int(field.characteristic)
    digits = [number_text(code // p**j % p) for j in range(field.degree)]
    return Element(digits if field.degree > 1 else digits[0], name)


def element(value: Any) -> Element | None:
    is_scalar = getattr(value, "ndim", None) == 0
    return _decoded(int(value), type(value), ring(type(value))) if is_scalar else None


def ring(value: Any) -> str | None:
    if not hasattr(value, "irreducible_poly"):
        return None
    base = residues(value.characteristic)
    modulus = value.irreducible_poly.coeffs.tolist()[::-1]
    return extension(base, modulus) if value.degree > 1 else base
