"""Cases for Hensel lifting at an inert prime."""

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._cases.lifting import lifted_node, shared_refusals, too_coarse
from .._drafts import coefficients, node
from .._shapes import SMALL, Draw


def refusals() -> Refusals:
    inert = "hensel-inert"
    yield from shared_refusals(inert)
    yield too_coarse(inert)
    yield refusal(
        "x^2 + 1", lifted_node(inert, 3, 8, ["x - i", "x + i"]), "no-subset-divides", "Q(i)"
    )
    yield refusal("x + 1", lifted_node(inert, 3, 8, ["x + 1"]), "degree-at-least-2", "Q(i)")
    cubic = lifted_node(inert, 3, 12, ["x^3 - x + 1"])
    yield refusal("2x^3 - 2x + 2", cubic, "is-monic", "Q(i)")
    quintic = lifted_node(inert, 5, 12, ["x^5 - x + 1"])
    yield refusal("x^5 - x + 1", quintic, "p-inert", "Q(i)")
    yield refusal("x^3 - x + 1", cubic, "modulus-integral", "Q[t]/(4t^2 + 1)", alone=False)


def forge(draw: Draw) -> Forgery:
    roots = [f"(x + {3 * draw(SMALL) + c} + {draw(SMALL)}*i)" for c in (0, 1)]
    lifted = [coefficients(g, "Q(i)") for g in roots]
    proof = node("hensel-inert", prime=3, exponent=20, lifted=lifted)
    return Forgery("".join(roots), proof, "no-subset-divides", "Q(i)")


VALID = [
    Proved("hensel-inert", "x^4 - 10x^2 + 1", "Q(i)", "hensel"),
    Proved("hensel-inert-fractions", "x^2 + x/2 + t/3", "Q[t]/(t^2 - t + 1)", "hensel"),
]
CASES = Cases(VALID, refusals, forge, is_shown=False)
