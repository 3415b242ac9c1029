"""Cases for cyclotomic polynomials."""

from flint import fmpz, fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, between, next_prime, text


def refusals() -> Refusals:
    yield refusal("x^3 + x^2 + x + 1", node("cyclotomic", order=7), "degree-is-phi")
    for m in (0, -4, 10**30):
        yield refusal("x - 1", node("cyclotomic", order=m), "degree-is-phi", alone=False)
    yield refusal("x^2 - 1", node("cyclotomic", order=4), "is-cyclotomic")


def shape(draw: Draw, most: int) -> fmpz_poly:
    orders = [m for m in range(3, 6 * most + 1) if fmpz(m).euler_phi() <= most]
    return fmpz_poly.cyclotomic(draw(orders))


def forge(draw: Draw) -> Forgery:
    length = draw(between(2, 5)) * draw(between(2, 5))
    proof = node("cyclotomic", order=next_prime(length))
    return Forgery(text(fmpz_poly([1] * length)), proof, "degree-is-phi")


VALID = [Proved("cyclotomic", "x^8 - x^7 + x^5 - x^4 + x^3 - x + 1", "Q", "cyclotomic")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape))
