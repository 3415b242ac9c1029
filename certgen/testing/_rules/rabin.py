"""Cases for Rabin's test."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, artin_schreier


def refusals() -> Refusals:
    proof = node("rabin")
    yield refusal("x + 1", proof, "degree-at-least-2", "GF(3)", alone=False)
    yield refusal("2x^2 + 2", proof, "is-monic", "GF(3)", alone=False)
    yield refusal("(x^2 + x + 1)(x^3 + x + 1)(x + 1)", proof, "no-root-in-subfield", "GF(2)")
    yield refusal("(x^3 + x + 1)(x^3 + x^2 + 1)", proof, "no-root-in-subfield", "GF(2)")
    yield refusal("(x^2 + 1)(x^2 + x + 2)(x^2 + 2x + 2)", proof, "no-root-in-subfield", "GF(3)")
    yield refusal("x^2 + x + 1", proof, "no-root-in-subfield", "GF(4)")
    yield refusal("(x^2 + x + 1)(x^3 + x + 1)", proof, "splits-in-degree-n", "GF(2)")
    yield refusal("(x^2 + 1)(x^3 + 2x + 1)", proof, "splits-in-degree-n", "GF(3)")


def forge(draw: Draw) -> Forgery:
    factors, over = artin_schreier(draw)
    return Forgery("".join(factors), node("rabin"), "no-root-in-subfield", over)


VALID = [
    Proved("rabin", "x^8 + x^4 + x^3 + x + 1", "GF(2)", "rabin"),
    Proved("rabin-extension", "x^2 + x + t^5", "GF(2)[t]/(t^8 + t^4 + t^3 + t + 1)", "rabin"),
    Proved("rabin-large-prime", "x^2 + 1", "GF(2^127 - 1)", "rabin"),
]
CASES = Cases(VALID, refusals, forge, gallery=("x^6 + x + 1", "GF(2)"))
