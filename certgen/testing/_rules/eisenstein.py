"""Cases for Eisenstein's criterion."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, SMALL, Draw, Shape, X, eisenstein_at, text, two_eisenstein


def refusals() -> Refusals:
    at_two = node("eisenstein", prime=2)
    yield refusal("x^2 - 4", node("eisenstein", prime=4), "p-is-prime")
    yield refusal("2x^2 + 5x + 2", at_two, "p-spares-leading", alone=False)
    for f in ("x^2 + 3x + 2", "x^2 - 1", "x^3 + x^2 + 2x + 2"):
        yield refusal(f, at_two, "p-divides-lower")
    yield refusal("x^2 + 4x + 4", at_two, "p-squared-spares-constant")


def shape(draw: Draw, most: int) -> fmpz_poly:
    f = eisenstein_at(draw, draw(PRIMES), 2, most)
    return fmpz_poly(f.coeffs()[::-1]) if draw([False, True]) else f(X + draw(SMALL))


def forge(draw: Draw) -> Forgery:
    f, p = two_eisenstein(draw)
    return Forgery(text(f), node("eisenstein", prime=p), "p-squared-spares-constant")


VALID = [Proved("eisenstein", "x^5 - 12x^3 + 36x - 12", "Z", "eisenstein")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape), gallery=("x^4 + 4x + 1", "Q"))
