"""Cases for a prime value just beyond the roots."""

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, between, dense_up_to, next_prime


def value(rho: object, c: int, p: int) -> Json:
    return node("polya-szego", radius=rho, at=c, prime=p)


def refusals() -> Refusals:
    yield refusal("x^2 - 1", value(1, 2, 3), "previous-value-not-zero")
    yield refusal("x^2 - 1", value(1, 4, 13), "value-is-p")
    yield refusal("x^2 - 1", value(1, 4, 15), "p-is-prime")
    yield refusal("(x - 5)(x + 1)", value(5, 4, 5), "point-beyond-roots")
    yield refusal("(x - 5)(x + 1)", value(1, 4, 5), "radius-bounds-roots")
    yield refusal("x^2 + 1", value("3/2", 2, 5), "point-beyond-roots")


def forge(draw: Draw) -> Forgery:
    c = (next_prime(draw(between(2, 60))) + 1) // 2
    return Forgery(f"x^2 - {(c - 1) ** 2}", value(c - 1, c, 2 * c - 1), "previous-value-not-zero")


VALID = [Proved("polya-szego", "x^4 + 1", "Q", "polya-szego")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(12)))
