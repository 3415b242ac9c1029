"""The discriminant of a quadratic, and Euler's criterion."""

from ..methods import Method, Role
from ..outcomes import Found
from .subject import Irreducible

EFFORT = 5


def short_cut(f: Irreducible) -> Found | None:
    if f.n != 2 or f.p == 2:
        return None
    return Found({"rule": "discriminant-euler"}, EFFORT + f.operations(f.q.bit_length()))


METHOD = Method(
    "discriminant", lambda domain, _: domain.by_rule("discriminant-euler"), EFFORT, Role.TEST
)
