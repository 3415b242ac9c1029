"""Cases for Kronecker's method."""

from ..._model.coefficients import Json
from ..._search.rationals.kronecker import kronecker_points
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, dense_up_to, reducible


def refusals() -> Refusals:
    def kronecker(points: list[int], *primes: int) -> Json:
        return node("kronecker", points=points, primes=primes)

    yield refusal("x^4 + 4", kronecker([0, 1], 2, 5), "enough-points")
    yield refusal("x^4 + 4", kronecker([0, 1, 1], 2, 5), "enough-points", alone=False)
    yield refusal("x^2 - 1", kronecker([0, 1]), "value-not-zero", alone=False)
    yield refusal("x^4 + 4", kronecker([-1, 0, 1], 4, 5), "p-is-prime")
    yield refusal("x^4 + 4", kronecker([-1, 0, 1], 5), "primes-complete")
    for f in ("x^4 + 4", "(2x - 1)(x^3 + x + 3)"):
        yield refusal(f, kronecker([-1, 0, 1], 2, 3, 5), "no-interpolated-factor")


def forge(draw: Draw) -> Forgery:
    f = reducible(draw)
    chosen = kronecker_points(f) or []
    primes = sorted({p for _, _, found in chosen for p in found})
    proof = node("kronecker", points=[c for _, c, _ in chosen], primes=primes)
    return Forgery(f.text(), proof, "no-interpolated-factor")


VALID = [Proved("kronecker", "x^4 - 10x^2 + 1", "Q", "kronecker")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(6)))
