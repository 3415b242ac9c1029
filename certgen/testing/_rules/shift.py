"""Cases for the substitution x -> x + c."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import NON_ZERO, Draw
from . import eisenstein


def refusals() -> Refusals:
    # Without the primitive multiple, x^2 - 4x - 9/4 would pass.
    by_half = node("shift", by="1/2", then=node("perron"))
    yield refusal("x^2 - 5x", by_half, "is-monic", rule="perron")
    yield refusal("x^2 - 4", node("shift", by=1, then=node("linear")), "degree-is-1", rule="linear")


def forge(draw: Draw) -> Forgery:
    forged, c = eisenstein.forge(draw), draw(NON_ZERO)
    f = forged.polynomial.replace("x", f"(x - {c})")
    return Forgery(f, node("shift", by=c, then=forged.proof), forged.hypothesis)


VALID = [
    Proved("shift", "x^4 + 4x + 1", "Q", "eisenstein"),
    Proved("shift-far", "(x - 1000003)^7 + 2000003", "Q", "eisenstein"),
]
CASES = Cases(VALID, refusals, forge, is_shown=False)
