"""Cases for the theorem of Mills."""

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, Draw, Shape, X, from_terms, sparse, text


def refusals() -> Refusals:
    def four(exponents: list[int], *signs: int) -> Json:
        return node("quadrinomial", exponents=exponents, signs=signs)

    yield refusal("x^5 + x + 1", four([5, 1, 0], 1, 1, 1), "term-count", alone=False)
    yield refusal(
        "x^7 + x^3 + x^2 + x", four([7, 3, 2, 1], 1, 1, 1, 1), "exponents-fall", alone=False
    )
    yield refusal(
        "x^3 + 2x^2 + x + 2", four([3, 2, 1, 0], 1, 2, 1, 2), "signs-are-units", alone=False
    )
    yield refusal("x^5 + x^2 + x + 1", four([5, 2, 1, 0], 1, 1, 1, 1), "is-remaining-factor")
    yield refusal("x^3 + 1", four([12, 9, 3, 0], 1, 1, 1, 1), "not-reciprocal")
    yield refusal("x^3 - 1", four([15, 9, 6, 0], 1, -1, 1, -1), "not-reciprocal", alone=False)
    for rest, exponents, sign in (
        ("(x^3 + x^2 - 1)(x^3 - x + 1)", (8, 7, 1, 0), 1),
        ("(x^3 - x^2 + 1)(x^3 - x - 1)", (8, 7, 1, 0), -1),
        ("(x^3 + x^2 - 1)(x^3 - x^2 + 1)", (8, 4, 2, 0), 1),
        ("(x^3 - x + 1)(x^3 - x - 1)", (8, 6, 4, 0), -1),
    ):
        for r in (1, 3):
            proof = four([e * r for e in exponents], 1, sign, sign, -1)
            f = rest.replace("x", f"(x^{r})")
            yield refusal(f, proof, "no-mills-exception")


def forge(draw: Draw) -> Forgery:
    r = draw(POSITIVE)
    m, k, sign = draw([(7, 1, 1), (7, 1, -1), (4, 2, 1), (6, 4, -1)])
    exponents, signs = [8 * r, m * r, k * r, 0], [1, sign, sign, -1]
    f = from_terms(exponents, signs) / (X ** (2 * r) + 1)
    proof = node("quadrinomial", exponents=exponents, signs=signs)
    return Forgery(text(f), proof, "no-mills-exception")


VALID = [
    Proved("quadrinomial", "x^11 + x^4 + x^3 - 1", "Q", "quadrinomial"),
    Proved(
        "quadrinomial-remaining-factor",
        "x^8 - x^7 + x^6 - x^5 + x^4 - x^3 + x^2 + 1",
        "Q",
        "quadrinomial",
    ),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(4, sparse(4)))
