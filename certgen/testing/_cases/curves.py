"""Faults in the proof of a prime by an elliptic curve."""

import json
from collections.abc import Iterator

from checker._internal import MILLER_RABIN_LIMIT

from .._case import Refusal
from .._drafts import draft, edited, node


def by_curve(hypothesis: str, *numbers: int) -> Refusal:
    entry = dict(zip(("prime", "a", "x", "y", "order"), map(str, numbers), strict=True))
    proof = node("setting", primes=[entry], then=node("linear"))
    return Refusal(draft("x", proof), "elliptic-curve", hypothesis)


def refusals() -> Iterator[Refusal]:
    # On y^2 = x^3 - 432x + 8208 the point (-12, 108) has order 5, modulo every large number.
    yield by_curve("order-is-large", 101 * 103, -432, -12, 108, 5)
    yield by_curve("n-above-1", 1, 0, 0, 0, 5)
    yield by_curve("curve-is-smooth", 101, 0, 1, 1, 101)
    yield by_curve("point-has-order", 1009 * 1013, 1, 2, 3, 1_000_003)
    yield by_curve("p-is-prime", 11 * 13, -432, -12, 108, 25)._replace(fails_alone=False)
    # Modulo 1009 the point has this order. Modulo 7 the coordinates all become 0, and 0 = 0.
    yield by_curve("divisors-are-units", 7 * 1009, 10, 2, 4039, 1039)
    unproved = by_curve("large-prime-proved", 101, 1, 2, 3, MILLER_RABIN_LIMIT)
    yield unproved._replace(fails_alone=False)
    valid = by_curve("rule-in-format", 1009, 10, 2, 3, 1039)
    yield valid._replace(certificate=edited(json.loads(valid.text), ["format"], "certgen/1"))
