"""Cases for the rational root test."""

from ..._model.coefficients import Json
from ..._search.rationals.subject import Subject
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, dense, dense_up_to, primes_of_ends


def refusals() -> Refusals:
    def roots(*primes: int) -> Json:
        return node("rational-root", primes=primes)

    yield refusal("2x + 1", roots(2), "degree-at-least-2", alone=False)
    yield refusal("x^2 + x", roots(), "constant-not-zero", alone=False)
    yield refusal("x^2 - 4", roots(4), "p-is-prime")
    for f in ("x^2 - 4", "4x^2 - 1"):
        yield refusal(f, roots(), "primes-complete")
    for f in ("6x^2 - 5x + 1", "x^2 - 1", "(3x + 2)(x^2 + 1)", "(x - 4)(x^2 + 1)"):
        yield refusal(f, roots(2, 3), "no-rational-root")
    yield refusal("x^4 - 5x^2 + 6", roots(2, 3), "no-degree-left")


def forge(draw: Draw) -> Forgery:
    f = Subject(dense(draw, 1, 1) * dense(draw, 1, 2))
    proof = node("rational-root", primes=primes_of_ends(f))
    return Forgery(f.text(), proof, "no-rational-root")


VALID = [Proved("rational-root", "2x^3 - 3x + 5", "Q", "rational-root")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(3)), gallery=("x^3 - 3x + 1", "Q"))
