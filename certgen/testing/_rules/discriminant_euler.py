"""Cases for the discriminant with Euler's criterion."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, SMALL, Draw, X, quadratics, text


def refusals() -> Refusals:
    proof = node("discriminant-euler")
    yield refusal("(x + 1)(x^2 + x + 1)", proof, "degree-is-2", "GF(7)")
    yield refusal("x^2 + x", proof, "characteristic-odd", "GF(2)")
    yield refusal("x^2 + 1", proof, "euler-says-no-square", "GF(5)")
    yield refusal("x^2 + 1", proof, "euler-says-no-square", "GF(9)")
    yield refusal("(x + 1)^2", proof, "euler-says-no-square", "GF(7)")


def forge(draw: Draw) -> Forgery:
    f, p = (X + draw(SMALL)) * (X + draw(SMALL)), draw(PRIMES[1:])
    return Forgery(text(f), node("discriminant-euler"), "euler-says-no-square", f"GF({p})")


VALID = [
    Proved("discriminant-euler", "x^2 + x + 3", "GF(1009)", "discriminant"),
    Proved("discriminant-euler-extension", "x^2 + x + t", "GF(49)", "discriminant"),
]
CASES = Cases(VALID, refusals, forge, method="discriminant", candidates=quadratics)
