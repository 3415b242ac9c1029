"""Cases for reduction modulo a prime."""

from math import prod

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import modular_factor, node
from .._shapes import PRIMES, Draw, Shape, X, dense, dense_up_to, text


def refusals() -> Refusals:
    yield refusal("x + 1", modulo(2, "x + 1") | {"prime": "4"}, "p-is-prime")
    yield refusal("(2x + 1)(2x + 3)", modulo(2), "p-spares-leading")
    yield refusal("x^2 - 1", modulo(3, "x^2 + 1"), "product-is-reduction")
    yield refusal("x^4 - 1", modulo(3), "product-is-reduction")
    yield refusal("x^2 - 1", modulo(3, "x + 1", count=10**17), "product-is-reduction", alone=False)
    yield refusal("x^2 - 1", modulo(3, "x^2 - 1"), "no-root-in-subfield", rule="rabin")
    scaled = [modulo(3, "2x + 1", "2x + 2"), node("newton", prime=2)]
    yield refusal(
        "x^2 + 2", node("degree-analysis", evidence=scaled), "modular-factors-monic", rule="mod-p"
    )
    yield refusal("x^2 + 1", modulo(3, "1", "x^2 + 1"), "modular-factors-monic", alone=False)
    yield refusal("(x^2 + x + 1)^2", modulo(2, "x^2 + x + 1", count=2), "no-degree-left")


def modulo(p: int, *factors: str, count: int = 1) -> Json:
    return node("mod-p", prime=p, factors=[modular_factor(g, f"GF({p})", count) for g in factors])


def forge(draw: Draw) -> Forgery:
    p = draw(PRIMES)
    f = prod(1 + p * X * dense(draw, 1, 2) for _ in range(2))
    return Forgery(text(f), node("mod-p", prime=p, factors=[]), "p-spares-leading")


VALID = [Proved("mod-p", "x^4 + 2x^3 + 6x^2 + 7x + 5", "Q", "mod-p")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(1000)))
