"""Cases for a degree that is prime to that of the field."""

from ..._model.problem import Ring
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, Draw, between

RESTS = ["2", "x + 1", "2x + 1", "3x^2 - x + 3"]


def refusals() -> Refusals:
    over_q = node("coprime-degree", then=node("eisenstein", prime=2))
    yield refusal("x^2 - 2", over_q, "degrees-coprime", "Q(sqrt(2))")
    yield refusal("x^3 + 2 + sqrt(2)x", over_q, "over-prime-field", "Q(sqrt(2))")
    yield refusal("x^3 - 8", over_q, "p-squared-spares-constant", "Q(i)", rule="eisenstein")
    over_p = node("coprime-degree", then=node("trial-division"))
    yield refusal("x^2 + x + 1", over_p, "degrees-coprime", "GF(4)")
    yield refusal("x^3 + x + t + 1", over_p, "over-prime-field", "GF(4)")


def forge(draw: Draw) -> Forgery:
    p = draw(PRIMES)
    proof = node("coprime-degree", then=node("eisenstein", prime=p))
    return Forgery(f"x^{2 * draw(between(1, 3))} - {p}", proof, "degrees-coprime", f"Q(sqrt({p}))")


def candidates(ring: Ring, most: int) -> list[str]:
    return [f"x^{n} + {rest}" for n in range(2, min(most, 12) + 1) for rest in RESTS]


VALID = [
    Proved("coprime-degree", "x^5 - 3", "Q(i)", "coprime-degree"),
    Proved("coprime-degree-finite", "x^3 + x^2 + 1", "GF(16)", "coprime-degree"),
]
CASES = Cases(VALID, refusals, forge, candidates=candidates)
