"""Cases for the substitution x -> -x."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw
from . import eisenstein


def refusals() -> Refusals:
    yield refusal("x^2 - 4", node("negate", then=node("linear")), "degree-is-1", rule="linear")


def forge(draw: Draw) -> Forgery:
    forged = eisenstein.forge(draw)
    return forged._replace(proof=node("negate", then=forged.proof))


VALID = [Proved("negate", "x^6 + 5x^5 - 4x^4 + 4x^3 - 2x^2 + x - 1", "Q", "brauer")]
CASES = Cases(VALID, refusals, forge, is_shown=False)
