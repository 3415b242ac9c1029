"""Cases for the Newton polygon."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, SMALL, Draw, Shape, between, text, two_eisenstein


def refusals() -> Refusals:
    yield refusal("x^2 - 4", node("newton", prime=4), "p-is-prime")
    yield refusal("x^2", node("newton", prime=2), "constant-not-zero")
    for f in ("x^4 + 4", "(x^2 + 2)(x^3 + 2)", "(2x^2 + 1)(x^2 + 2)"):
        yield refusal(f, node("newton", prime=2), "no-degree-left")


def shape(draw: Draw, most: int) -> fmpz_poly:
    n, p = draw(between(2, most)), draw(PRIMES)
    height = draw([n - 1, n + 1])
    above = [draw(SMALL) * p ** (height * (n - i) // n + 1) for i in range(1, n)]
    return fmpz_poly([p**height, *above, 1])


def forge(draw: Draw) -> Forgery:
    f, p = two_eisenstein(draw)
    return Forgery(text(f), node("newton", prime=p), "no-degree-left")


VALID = [Proved("newton", "x^5 + 12x^2 + 4", "Q", "newton")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape), gallery=("x^5 + 4x^3 + 8x + 8", "Q"))
