"""Cases for the theorem of Rabinowitz."""

from functools import partial

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import SIGNS, Draw, Shape, X, between, text


def refusals() -> Refusals:
    near = partial(node, "rabinowitz")
    yield refusal("(x^2 + 1)(x^3 + x + 3)", near(near=-2), "is-bring-quintic")
    yield refusal("x^5 + 4x + 3", near(near=-1), "is-bring-quintic", alone=False)
    for sign, c, k in (("+", 1, 0), ("+", 6, 1), ("-", 15, 1), ("-", 22440, 7), ("-", 2759640, 19)):
        yield refusal(f"x^5 {sign} x - {c}", near(near=k), "no-rabinowitz-exception")
        yield refusal(f"x^5 {sign} x + {c}", near(near=-k - 1), "no-rabinowitz-exception")
    for k in (-1, -2):
        yield refusal("x^5 + x + 2", near(near=k), "sign-changes")


def shape(draw: Draw, most: int) -> fmpz_poly:
    return X**5 + draw(SIGNS) * X + draw(between(-9999, 9999))


def forge(draw: Draw) -> Forgery:
    k, g = draw(between(-99, 99)), X**5 + draw(SIGNS) * X
    return Forgery(text(g - g(k)), node("rabinowitz", near=k), "sign-changes")


VALID = [Proved("rabinowitz", "x^5 - x + 14", "Q", "rabinowitz")]
CASES = Cases(VALID, refusals, forge, shape=Shape(5, shape))
