"""Cases for quadratics over R."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, reducible


def refusals() -> Refusals:
    no_root = node("no-real-root")
    yield refusal("x^2 + 1", no_root, "ring-is-r", "C")
    yield refusal("x^4 + 1", no_root, "degree-is-2", "R", alone=False)
    for f in ("x^2 - 2", "x^2"):
        yield refusal(f, no_root, "discriminant-negative", "R")


def forge(draw: Draw) -> Forgery:
    f = reducible(draw, 1)
    return Forgery(f.text(), node("no-real-root"), "discriminant-negative", "R")


VALID = [Proved("no-real-root", "x^2 + x + 1", "R", None)]
CASES = Cases(VALID, refusals, forge, is_shown=False)
