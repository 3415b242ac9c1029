"""Cases for Pólya's criterion."""

from math import prod

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import SIGNS, SMALL, Draw, Shape, X, text


def refusals() -> Refusals:
    seven = "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)"
    for points in ([0] * 7, [0]):
        proof = node("polya", points=points)
        yield refusal("(x^3 + x + 1)(x^4 + 1)", proof, "n-points")
    yield refusal(seven, node("polya", points=range(1, 8)), "value-not-zero")
    yield refusal("(x-1)(x-2)(x-3)(x-4) + 1", node("polya", points=range(1, 5)), "value-small")
    yield refusal(
        "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6) + 1", node("polya", points=range(1, 7)), "value-small"
    )
    yield refusal(seven + " + 2", node("polya", points=range(1, 8)), "value-small")


def shape(draw: Draw, most: int) -> fmpz_poly:
    points = draw.some(SMALL, 7, most, unique=True)
    return prod(X - c for c in points) + draw(SIGNS)


def forge(draw: Draw) -> Forgery:
    points = draw.some(SMALL, 7, 9, unique=True)
    return Forgery(
        text(prod(X - c for c in points)), node("polya", points=points), "value-not-zero"
    )


VALID = [Proved("polya", "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7) + 1", "Q", "polya")]
CASES = Cases(VALID, refusals, forge, shape=Shape(7, shape))
