"""Cases for Osada's criterion."""

from functools import partial

from flint import fmpz_poly

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, SIGNS, SMALL, Draw, Shape, X, between, next_prime, text


def refusals() -> Refusals:
    osada = partial(node, "osada")
    yield refusal("x - 2", osada(prime=2), "degree-at-least-2")
    yield refusal("2x^2 + x + 5", osada(prime=5), "is-monic")
    yield refusal("x^2 - x - 6", osada(prime=6), "p-is-prime")
    yield refusal("x^2 - x - 6", osada(prime=3), "constant-is-p")
    yield refusal("(x + 2)(x^2 + 3x + 1)", osada(prime=2), "constant-dominates")
    for f in ("x^3 + x^2 + x - 3", "x^6 - x^4 + x^2 + 3"):
        yield refusal(f, osada(prime=3), "no-root-on-circle")


def shape(draw: Draw, most: int) -> fmpz_poly:
    middle = draw.some(SMALL, 1, most - 1)
    return fmpz_poly([draw(SIGNS) * next_prime(sum(map(abs, middle))), *middle, 1])


def forge(draw: Draw) -> Forgery:
    middle = draw.some(POSITIVE, 1, 4)
    p = next_prime(sum(middle))
    middle[0] += p - 1 - sum(middle)
    f = fmpz_poly([-p, *middle, 1])(draw(SIGNS) * X).inflate(draw(between(1, 3)))
    return Forgery(text(f), node("osada", prime=p), "no-root-on-circle")


VALID = [
    Proved("osada", "x^7 + 2x^4 - 3x + 11", "Q", "osada"),
    Proved("osada-equality", "x^5 + x^3 - x^2 + 2x - 5", "Q", "osada"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, shape))
