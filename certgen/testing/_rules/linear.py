"""Cases for the rule for degree 1."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, reducible


def refusals() -> Refusals:
    for over in ("Q", "R", "GF(5)", "Q(i)"):
        yield refusal("x^2 - 1", node("linear"), "degree-is-1", over)


def forge(draw: Draw) -> Forgery:
    return Forgery(reducible(draw).text(), node("linear"), "degree-is-1")


VALID = [
    Proved("linear", "6x + 10", "Q", None),
    Proved("linear-real", "2x + 1", "R", None),
    Proved("linear-finite", "3x + 1", "GF(7)", None),
    Proved("linear-number-field", "2x + i", "Q(i)", None),
]
CASES = Cases(VALID, refusals, forge, is_shown=False)
