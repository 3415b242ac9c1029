"""Cases for Cohn's criterion."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, X, between, dense, next_prime, text


def refusals() -> Refusals:
    yield refusal("(x - 9)(x^2 + 1)", node("cohn", base=10, prime=101), "coefficients-are-digits")
    yield refusal("(x + 2)(x + 4)", node("cohn", base=-1, prime=3), "coefficients-are-digits")
    yield refusal("x + 3", node("cohn", base=2, prime=5), "coefficients-are-digits")
    yield refusal("x^2 + 2x + 1", node("cohn", base=10, prime=11), "value-is-p")
    yield refusal("x^2 + 2x + 1", node("cohn", base=10, prime=121), "p-is-prime")


def forge(draw: Draw) -> Forgery:
    b = draw(between(3, 30))
    p = next_prime(b + draw(between(0, 50)))
    f = (X - b + 1) * (X + p - b)
    return Forgery(text(f), node("cohn", base=b, prime=p), "coefficients-are-digits")


def shape(draw: Draw, most: int) -> fmpz_poly:
    return fmpz_poly([abs(a) for a in dense(draw, 2, min(most, 12)).coeffs()])


VALID = [Proved("cohn", "x^4 + 3x^3 + 7x^2 + 5x + 7", "Q", "cohn")]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape))
