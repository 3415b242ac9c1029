"""Cases for Trager's norm criterion."""

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import coefficients, node
from .._shapes import SMALL, Draw


def refusals() -> Refusals:
    def norm(polynomial: str, then: Json) -> Json:
        return node("norm", shift=0, norm=coefficients(polynomial), then=then)

    quadratic, at_two = norm("x^2 + 1", node("discriminant")), node("eisenstein", prime=2)
    yield refusal("x + i", quadratic, "degree-at-least-2", "Q(i)")
    yield refusal("2x^2 + 2i", norm("x^4 + 2", at_two), "is-monic", "Q(i)", alone=False)
    yield refusal("x^2 + 1", quadratic, "norm-degree", "Q(i)")
    yield refusal("x^2 + 1", norm("x^4 + 2", at_two), "f-divides-norm", "Q(i)")
    square = norm("(x^2 + 1)^2", node("quartic", primes=[]))
    yield refusal("x^2 + 1", square, "no-quadratic-factor", "Q(i)", rule="quartic")


def forge(draw: Draw) -> Forgery:
    d = 4 * draw(SMALL) + 2
    proof = node("norm", shift=0, norm=[-d, 0, 1], then=node("eisenstein", prime=2))
    return Forgery(f"x^2 - {d}", proof, "norm-degree", f"Q(sqrt({d}))")


VALID = [Proved("norm", "x^2 - 3", "Q(sqrt(5))", "norm")]
CASES = Cases(VALID, refusals, forge)
