"""Cases for Capelli's theorem."""

from itertools import count

from flint import fmpz, fmpz_poly

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, Draw, Shape, X, dense, text


def refusals() -> Refusals:
    def capelli(q: int, p: int, c: int, then: str = "linear") -> Json:
        return node("capelli", power=q, prime=p, root=c, then=node(then))

    yield refusal("x^4 - 4", capelli(4, 5, 4), "p-is-prime")
    yield refusal("x^2 - 4", capelli(2, 15, 4), "p-is-prime")
    yield refusal("x^2 + 3x + 2", capelli(2, 5, 3), "polynomial-in-power")
    yield refusal("3x^4 + x^2 + 1", capelli(2, 3, 2, "discriminant"), "p-spares-leading")
    yield refusal("x^3 - 8", capelli(3, 5, 3), "q-divides-group-order")
    for c in (0, 3):
        yield refusal("x^2 - 9", capelli(2, 3, c), "root-reduced")
    yield refusal("x^2 - 4", capelli(2, 5, 2), "is-root")
    double = capelli(2, 3, 2, "discriminant")
    yield refusal("x^4 - 7x^2 + 1", double, "is-simple-root")
    yield refusal("x^2 - 4", capelli(2, 5, 4), "root-is-no-power")
    yield refusal("(x^2 - 2)(x^2 - 1)", capelli(2, 5, 2), "degree-is-1", rule="linear")


def shape(draw: Draw, most: int) -> fmpz_poly:
    q = draw([q for q in (2, 3, 5) if q <= most])
    return dense(draw, 1, most // q).inflate(q)


def forge(draw: Draw) -> Forgery:
    q, a = draw([2, 3, 5]), draw(POSITIVE)
    p = next(p for p in count(10 * q + 1, q) if fmpz(p).is_prime())
    proof = node("capelli", power=q, prime=p, root=a**q % p, then=node("linear"))
    return Forgery(text(X**q - a**q), proof, "root-is-no-power")


VALID = [Proved("capelli", "x^4 - 10x^2 + 1", "Q", "capelli")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape))
