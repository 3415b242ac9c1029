"""Cases for dividing by the leading coefficient."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import coefficients, node
from .._shapes import Draw
from . import rabin


def refusals() -> Refusals:
    for over, one in (("GF(3)", 1), ("Q(i)", [1, 0])):
        wrong = node("monic", inverse=one, then=node("linear"))
        yield refusal("2x + 1", wrong, "is-inverse", over)


def forge(draw: Draw) -> Forgery:
    forged = rabin.forge(draw)
    proof = node("monic", inverse=coefficients("-1", forged.over)[0], then=forged.proof)
    return forged._replace(polynomial=f"-{forged.polynomial}", proof=proof)


VALID = [
    Proved("monic", "2x^2 + 2", "GF(7)", "rabin"),
    Proved("monic-number-field", "2x^2 + x + i", "Q(i)", "norm"),
]
CASES = Cases(VALID, refusals, forge, is_shown=False)
