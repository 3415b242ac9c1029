"""Cases for cyclotomic polynomials over a finite field."""

from flint import fmpz

from ..._model.coefficients import Json
from ..._model.problem import Ring
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, Draw


def refusals() -> Refusals:
    def of_order(m: int) -> Json:
        return node("cyclotomic-order", order=m)

    yield refusal("x^4 + 1", of_order(5), "is-cyclotomic", "GF(2)")
    yield refusal("x^2 + 1", of_order(4), "q-prime-to-order", "GF(2)")
    yield refusal("Phi_7", of_order(7), "q-is-primitive-root", "GF(2)")
    yield refusal("Phi_5", of_order(5), "q-is-primitive-root", "GF(4)")
    yield refusal("Phi_8", of_order(8), "q-is-primitive-root", "GF(3)")
    yield refusal("x^2 + x + 1", of_order(5), "degree-is-phi", "GF(2)", alone=False)


def forge(draw: Draw) -> Forgery:
    m, p = draw(PRIMES[1:]), draw(PRIMES)
    draw.assume(m != p)
    return Forgery(
        f"Phi_{m}", node("cyclotomic-order", order=m), "q-is-primitive-root", f"GF({p}^2)"
    )


def candidates(ring: Ring, most: int) -> list[str]:
    return [f"Phi_{m}" for m in range(3, 60) if fmpz(m).euler_phi() <= most]


VALID = [Proved("cyclotomic-order", "Phi_11", "GF(2)", "cyclotomic")]
CASES = Cases(VALID, refusals, forge, method="cyclotomic", candidates=candidates)
