"""Cases for binomials over a finite field."""

from ..._model.problem import Ring
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, between, few_elements


def refusals() -> Refusals:
    proof = node("binomial")
    yield refusal("x^2 + x - 2", proof, "is-binomial", "GF(5)")
    yield refusal("2x^2 - 2", proof, "is-monic", "GF(5)")
    yield refusal("x^2", proof, "constant-not-zero", "GF(5)")
    yield refusal("x^3 - 2", proof, "primes-divide-group-order", "GF(5)")
    yield refusal("x^6 - 2", proof, "a-is-no-power", "GF(7)")
    yield refusal("x^6 + 1", proof, "a-is-no-power", "GF(7)")
    yield refusal("x^4 + 1", proof, "four-divides-group-order", "GF(3)")


def forge(draw: Draw) -> Forgery:
    p = draw([3, 7, 11, 19])
    f = f"x^{2 ** draw(between(2, 3))} + {draw(between(1, p - 1)) ** 2}"
    return Forgery(f, node("binomial"), "four-divides-group-order", f"GF({p})")


def candidates(ring: Ring, most: int) -> list[str]:
    return [f"x^{n} - {a}" for n in range(2, min(most, 12) + 1) for a in few_elements(ring)]


VALID = [
    Proved("binomial", "x^4 - 11", "GF(2013265921)", "binomial"),
    Proved("binomial-extension", "x^6 - t", "GF(25)", "binomial"),
]
CASES = Cases(VALID, refusals, forge, candidates=candidates)
