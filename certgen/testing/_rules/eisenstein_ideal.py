"""Cases for Eisenstein's criterion at a prime ideal."""

from ..._model.coefficients import Json
from ..._model.problem import Ring
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import SMALL, Draw, between, few_elements


def at(p: int, u: list[int], lift: list[int]) -> Json:
    return node("eisenstein-ideal", prime=p, generator=u, lifted=lift)


def refusals() -> Refusals:
    gaussian, two_plus_i = "Q(i)", at(5, [2, 1], [7, 1])
    yield refusal("x^2 - 2", at(2, [0, 1], [0, 1]), "u-simple", "Q(sqrt(2))", alone=False)
    yield refusal("(x + 1)(x + 5)", two_plus_i, "lower-in-ideal", gaussian)
    yield refusal("x^2 - (2 + i)^2", two_plus_i, "constant-not-in-square", gaussian)
    yield refusal("x^2 + x*(2 + i)", two_plus_i, "constant-not-in-square", gaussian)
    # Modulo (25, i + 2) or at the other ideal, the square of 2 + i is not 0.
    yield refusal("x^2 - (2 + i)^2", at(5, [2, 1], [12, 1]), "lift-divides-modulus", gaussian)
    yield refusal("x^2 - (2 + i)^2", at(5, [2, 1], [18, 1]), "lifts-u", gaussian)
    yield refusal("5(x^2 - 1)", two_plus_i, "degree-kept", gaussian)


def forge(draw: Draw) -> Forgery:
    f = f"x^{2 * draw(between(1, 3))} - ({5 * draw(SMALL) + 1}(2 + i))^2"
    return Forgery(f, at(5, [2, 1], [7, 1]), "constant-not-in-square", "Q(i)")


def candidates(ring: Ring, most: int) -> list[str]:
    degrees = range(2, min(most, 6) + 1)
    return [f"x^{n} + {p}{a}x + {p}" for n in degrees for p in (3, 5) for a in few_elements(ring)]


VALID = [
    Proved("eisenstein-ideal", "x^4 - 3", "Q(i)", "eisenstein"),
    Proved("eisenstein-ideal-split", "x^4 + 5x + 2 + i", "Q(i)", "eisenstein"),
]
CASES = Cases(VALID, refusals, forge, method="eisenstein", candidates=candidates)
