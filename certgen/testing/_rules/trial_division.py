"""Cases for trial division."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import SMALL, Draw


def refusals() -> Refusals:
    proof = node("trial-division")
    yield refusal("x + 1", proof, "degree-at-least-2", "GF(3)")
    yield refusal("2x^2 + 2", proof, "is-monic", "GF(3)")
    yield refusal("x^2 + 1", proof, "no-small-divisor", "GF(5)")
    yield refusal("(x^2 + x + 1)^2", proof, "no-small-divisor", "GF(2)")
    yield refusal("(x^4 + x + 1)(x^4 + x^3 + 1)", proof, "no-small-divisor", "GF(2)")
    yield refusal("x^2 + x + 1", proof, "no-small-divisor", "GF(4)")


def forge(draw: Draw) -> Forgery:
    f = "".join(f"({fmpz_poly([*draw.some(SMALL, 1, 3), 1])})" for _ in range(2))
    return Forgery(f, node("trial-division"), "no-small-divisor", f"GF({draw([2, 3, 4, 5])})")


VALID = [Proved("trial-division", "x^5 + x^2 + 1", "GF(2)", "trial-division")]
CASES = Cases(VALID, refusals, forge)
