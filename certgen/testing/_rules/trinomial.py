"""Cases for the theorem of Selmer and Ljunggren."""

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, Draw, Shape, from_terms, sparse, text


def refusals() -> Refusals:
    def three(exponents: list[int], *signs: int) -> Json:
        return node("trinomial", exponents=exponents, signs=signs)

    yield refusal("x^3 + x^2 + x + 1", three([3, 2, 1, 0], 1, 1, 1, 1), "term-count")
    yield refusal("x^5 + x^2 + x", three([5, 2, 1], 1, 1, 1), "exponents-fall")
    yield refusal("x^3 + 1", three([3, 0, 0], 1, 1, 1), "exponents-fall")
    yield refusal("x + 1", three([100_001, 1, 0], 1, 1, 1), "exponents-fall", alone=False)
    yield refusal("x^2 + 3x + 2", three([2, 1, 0], 1, 3, 2), "signs-are-units")
    yield refusal("x^2 - x - 1", three([2, 1, 0], -1, 1, 1), "signs-are-units", alone=False)
    yield refusal("x^5 + x + 1", three([5, 1, 0], 1, 1, 1), "is-remaining-factor")


def forge(draw: Draw) -> Forgery:
    exponents = [*sorted([3 * draw(POSITIVE) + 1, 3 * draw(POSITIVE) - 1], reverse=True), 0]
    draw.assume(exponents[0] != 2 * exponents[1])
    proof = node("trinomial", exponents=exponents, signs=[1, 1, 1])
    return Forgery(text(from_terms(exponents, [1, 1, 1])), proof, "is-remaining-factor")


VALID = [
    Proved("trinomial", "x^100 - x - 1", "Q", "trinomial"),
    Proved("trinomial-remaining-factor", "x^6 - x^5 + x^3 - x^2 + 1", "Q", "trinomial"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, sparse(3)))
