"""Cases for the discriminant of a quadratic."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, dense_up_to, reducible


def refusals() -> Refusals:
    yield refusal("(x + 1)(x^2 + 1)", node("discriminant"), "degree-is-2")
    for f in ("6x^2 - 5x + 1", "x^2"):
        yield refusal(f, node("discriminant"), "discriminant-not-square")


def forge(draw: Draw) -> Forgery:
    f = reducible(draw, 1)
    return Forgery(f.text(), node("discriminant"), "discriminant-not-square")


VALID = [Proved("discriminant", "2x^2 + 3x + 18", "Q", "discriminant")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(2)))
