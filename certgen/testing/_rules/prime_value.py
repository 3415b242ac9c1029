"""Cases for a value that is nearly prime."""

from ..._model.coefficients import Json
from ..._search.rationals.prime_value import root_radius
from ..._search.rationals.subject import Subject
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, X, between, dense, dense_up_to, next_prime


def refusals() -> Refusals:
    def value(rho: int, c: int, s: int, p: int) -> Json:
        return node("prime-value", radius=rho, at=c, cofactor=s, prime=p)

    yield refusal("(x - 9)(x - 3)", value(-100, 10, 1, 7), "radius-positive")
    yield refusal("x", value(0, 2, 1, 2), "radius-positive")
    yield refusal("(x - 9)(x^2 + 1)", value(1, 10, 1, 101), "radius-bounds-roots")
    yield refusal("x^2 - 1", value(1, 10, 1, 99), "p-is-prime")
    yield refusal("x^2 - 1", value(1, 10, 1, 97), "value-nearly-prime")
    yield refusal("x^2 - 1", value(1, 4, 3, 5), "point-far-from-roots")


def forge(draw: Draw) -> Forgery:
    c, g = draw(between(3, 30)), X * dense(draw, 1, 3)
    p = next_prime(abs(int(g(c))))
    f = Subject((X - c + 1) * (g - g(c) + p))
    draw.assume(abs(f.polynomial(c)) == p)
    proof = node("prime-value", radius=root_radius(f), at=c, cofactor=1, prime=p)
    return Forgery(f.text(), proof, "point-far-from-roots")


VALID = [Proved("prime-value", "x^4 - 10x^2 + 1", "Q", "prime-value")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(12)))
