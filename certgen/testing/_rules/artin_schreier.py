"""Cases for the polynomials of Artin and Schreier."""

from ..._model.problem import Ring
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, Draw, between, few_elements


def refusals() -> Refusals:
    proof = node("artin-schreier")
    yield refusal("x^3 + x + 1", proof, "is-artin-schreier", "GF(3)")
    yield refusal("x^3 - x - 1", proof, "is-artin-schreier", "GF(5)")
    yield refusal("x^5 + x^2 - x - 1", proof, "is-artin-schreier", "GF(5)")
    yield refusal("x^3 - x", proof, "trace-not-zero", "GF(3)")
    yield refusal("x^2 + x + 1", proof, "trace-not-zero", "GF(4)")


def forge(draw: Draw) -> Forgery:
    p = draw(PRIMES[:3])
    f = f"x^{p} - x - {draw(between(1, p - 1))}"
    return Forgery(f, node("artin-schreier"), "trace-not-zero", f"GF({p}^{p})")


def candidates(ring: Ring, most: int) -> list[str]:
    p = int(ring.p or 0)
    return [f"x^{p} - x - {a}" for a in few_elements(ring) if p <= most]


VALID = [
    Proved("artin-schreier", "x^7 - x - 1", "GF(7)", "artin-schreier"),
    Proved("artin-schreier-extension", "x^2 + x + t", "GF(4)", "artin-schreier"),
]
CASES = Cases(VALID, refusals, forge, candidates=candidates)
