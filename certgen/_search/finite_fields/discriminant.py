"""The discriminant of a quadratic, and Euler's criterion."""

from .. import effort
from ..methods import Method, Role
from ..outcomes import Found
from .subject import Irreducible

EFFORT = 5


def short_cut(f: Irreducible) -> Found | None:
    if f.n != 2 or f.p == 2:
        return None
    by_hand = EFFORT + f.operations(f.q.bit_length())
    return Found({"rule": "discriminant-euler"}, min(by_hand, effort.MACHINE))


METHOD = Method(
    "discriminant", lambda domain, _: domain.by_rule("discriminant-euler"), EFFORT, Role.TEST
)
