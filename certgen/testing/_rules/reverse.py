"""Cases for the reversal."""

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import PRIMES, Draw, X, eisenstein_at, text


def refusals() -> Refusals:
    yield refusal("x^2 + x", node("reverse", then=node("linear")), "constant-not-zero", alone=False)
    yield refusal("x^2 - 4", node("reverse", then=node("linear")), "degree-is-1", rule="linear")


def forge(draw: Draw) -> Forgery:
    p = draw(PRIMES)
    f = X * fmpz_poly(eisenstein_at(draw, p, 1, 4).coeffs()[::-1])
    return Forgery(text(f), node("reverse", then=node("eisenstein", prime=p)), "constant-not-zero")


VALID = [Proved("reverse", "2y^4/3 + 2y^3 + 4y/3 + 1/3", "Q", "eisenstein")]
CASES = Cases(VALID, refusals, forge, is_shown=False)
