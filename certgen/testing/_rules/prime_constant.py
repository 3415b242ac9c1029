"""Cases for the irreducible constants over Z."""

from math import prod

from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, between, next_prime


def refusals() -> Refusals:
    yield refusal("6", node("prime-constant", prime=3), "constant-is-p", "Z")
    yield refusal("1", node("prime-constant", prime=1), "p-is-prime", "Z")


def forge(draw: Draw) -> Forgery:
    n = prod(next_prime(draw(between(1, 10**12))) for _ in range(2))
    return Forgery(str(n), node("prime-constant", prime=n), "p-is-prime", "Z")


VALID = [Proved("prime-constant", "-7", "Z", None)]
CASES = Cases(VALID, refusals, forge, is_shown=False)
