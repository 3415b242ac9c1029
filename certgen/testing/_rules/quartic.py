"""Cases for comparing the coefficients of a quartic."""

from ..._model.coefficients import Json
from ..._search.rationals.subject import Subject
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, dense, dense_up_to, primes_of_ends


def refusals() -> Refusals:
    def quartic(*primes: int) -> Json:
        return node("quartic", primes=primes)

    yield refusal("(x^2 + 1)(x^3 + x^2 + 2)", quartic(2), "degree-is-4")
    yield refusal("x^4 + 2x", quartic(2), "constant-not-zero", alone=False)
    yield refusal("x^4 + 4", quartic(4), "p-is-prime")
    yield refusal("x^4 + 4", quartic(), "primes-complete")
    yield refusal("(x - 1)(x^3 + 2)", quartic(2), "no-rational-root")
    for f in ("x^4 + 4", "(2x^2 + x - 2)(3x^2 - 5x + 1)", "(x^2 + x + 1)^2", "x^4 - 5x^2 + 6"):
        yield refusal(f, quartic(2, 3), "no-quadratic-factor")


def forge(draw: Draw) -> Forgery:
    f = Subject(dense(draw, 2, 2) * dense(draw, 2, 2))
    draw.assume(all(g.degree() == 2 for g, _ in f.polynomial.factor()[1]))
    proof = node("quartic", primes=primes_of_ends(f))
    return Forgery(f.text(), proof, "no-quadratic-factor")


VALID = [
    Proved("quartic", "x^4 - 10x^2 + 1", "Q", "quartic"),
    Proved("quartic-not-monic", "2x^4 + 3x^3 + 2x^2 + x + 2", "Q", "quartic"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(4, dense_up_to(4, 4)))
