"""Cases for the theorem of Petr and Schwarz."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, artin_schreier, between


def refusals() -> Refusals:
    proof = node("petr")
    yield refusal("x + 1", proof, "degree-at-least-2", "GF(3)", alone=False)
    yield refusal("2x^2 + 2", proof, "is-monic", "GF(3)", alone=False)
    yield refusal("(x^2 + x + 1)^2", proof, "is-squarefree", "GF(2)")
    yield refusal("(x^2 + 1)^2", proof, "is-squarefree", "GF(3)")
    yield refusal("(x^2 + x + 1)(x^3 + x + 1)", proof, "corank-is-1", "GF(2)")
    yield refusal("x^2 + x + 1", proof, "corank-is-1", "GF(4)")


def forge(draw: Draw) -> Forgery:
    factors, over = artin_schreier(draw)
    return Forgery(f"{factors[0]}^{draw(between(2, 3))}", node("petr"), "is-squarefree", over)


VALID = [Proved("petr", "x^4 + x + 2", "GF(3)", "petr")]
CASES = Cases(VALID, refusals, forge)
