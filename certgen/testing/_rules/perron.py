"""Cases for Perron's criterion."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import NON_ZERO, POSITIVE, SIGNS, SMALL, Draw, Shape, text


def refusals() -> Refusals:
    perron = node("perron")
    yield refusal("x - 2", perron, "degree-at-least-2")
    yield refusal("2x^2 + 5x + 2", perron, "is-monic")
    yield refusal("x^3 + 5x^2 + x", perron, "constant-not-zero")
    for f in ("x^2 - 5x + 6", "x^2 + 4x + 4"):
        yield refusal(f, perron, "second-dominates")
    for f in ("x^3 - 3x^2 + x + 1", "x^2 + 3x + 2"):
        yield refusal(f, perron, "units-not-roots")


def shape(draw: Draw, most: int) -> fmpz_poly:
    low = [draw(NON_ZERO), *draw.some(SMALL, 0, most - 2)]
    return fmpz_poly([*low, draw(SIGNS) * (sum(map(abs, low)) + draw(POSITIVE)), 1])


def forge(draw: Draw) -> Forgery:
    low = draw.some(POSITIVE, 1, 6)
    f = fmpz_poly([*low, -1 - sum(low), 1])
    return Forgery(text(f), node("perron"), "units-not-roots")


VALID = [
    Proved("perron", "x^6 + 9x^5 + 2x^3 - 3x + 1", "Q", "perron"),
    Proved("perron-equality", "x^4 + 4x^3 + x^2 - x - 1", "Q", "perron"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape))
