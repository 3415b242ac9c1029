"""NumPy's arrays and polynomials. Its floats are taken only where they are exact integers."""

from typing import Any

from ..._model.wording import refusal
from ..formulas.sizes import require_within_limits
from .given import Element, Given, letter_for, listing, number_text


def polynomial(value: Any) -> Given | list[Any] | None:
    kind = type(value).__name__
    if kind == "poly1d":
        return _listing(value.coeffs, "descending", value.variable)
    if hasattr(value, "window"):
        if kind != "Polynomial" or list(value.domain) != list(value.window):
            raise refusal("other-basis")
        return _listing(value.coef, "ascending", value.symbol)
    if kind == "ndarray" and value.ndim in (1, 2):
        require_within_limits([], len(value) - 1)
        return list(value) if value.ndim == 1 else value.tolist()
    return None


def _listing(array: Any, order: str, name: str) -> Given:
    require_within_limits([], len(array) - 1)
    elements = [element(c) or Element(number_text(c)) for c in array]
    return listing(elements, order, letter_for(name))


def element(value: Any) -> Element | None:
    kind = getattr(getattr(value, "dtype", None), "kind", None)
    if kind not in ("i", "u", "f") or value.ndim:
        return None
    # From some size on every float is an integer, and adding 1 changes nothing.
    if kind == "f" and not (float(value).is_integer() and abs(value) + 1 - abs(value) == 1):
        raise refusal("float")
    return Element(str(int(value)))


def ring(value: Any) -> None:
    return None
