"""Cases for Brauer's criterion."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, Draw, Shape, X, text


def refusals() -> Refusals:
    brauer = node("brauer")
    yield refusal("x - 2", brauer, "degree-at-least-2")
    yield refusal("2x^2 - x - 1", brauer, "is-monic")
    yield refusal("x^2 - x - 2", brauer, "coefficients-fall")
    yield refusal("x^2 - x", brauer, "constant-negative")


def shape(draw: Draw, most: int) -> fmpz_poly:
    return fmpz_poly([*(-b for b in sorted(draw.some(POSITIVE, 2, most))), 1])


def forge(draw: Draw) -> Forgery:
    return Forgery(text(X * shape(draw, 6)), node("brauer"), "constant-negative")


VALID = [Proved("brauer", "x^6 - 5x^5 - 4x^4 - 4x^3 - 2x^2 - x - 1", "Q", "brauer")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape))
