"""Cases for no root modulo a prime."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, PRIMES, Draw, Shape, X, dense_up_to, text


def refusals() -> Refusals:
    yield refusal("(2x + 1)(x^2 + x + 1)", node("no-root", prime=2), "p-spares-leading")
    yield refusal("(x + 1)(x^2 + 1)", node("no-root", prime=3), "no-root-modulo-p")
    yield refusal("x(x^2 + 1)", node("no-root", prime=3), "no-root-modulo-p")
    yield refusal("x + 1", node("no-root", prime=3), "degree-at-least-2", alone=False)
    yield refusal("(x^2 + x + 1)^2", node("no-root", prime=2), "no-degree-left")


def forge(draw: Draw) -> Forgery:
    p = draw(PRIMES)
    f = (p * draw(POSITIVE) * X + 1) * (p * draw(POSITIVE) * X + 1)
    return Forgery(text(f), node("no-root", prime=p), "p-spares-leading")


VALID = [
    Proved("no-root", "35x^3 + 8x^2 + 11x + 105", "Q", "no-root"),
    Proved("no-root-evidence", "x^4 + 60x + 360", "Q", "degree-analysis"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(3)))
