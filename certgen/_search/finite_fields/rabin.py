"""Rabin's test."""

from math import log2

from .. import effort
from ..methods import Method, Role

EFFORT = 80


def effort_for(q: int, n: int) -> float:
    by_hand = EFFORT + effort.arithmetic(n * n * (n + log2(q)), 2 * log2(q))
    return min(by_hand, effort.MACHINE + effort.rabin_milliseconds(q, n))


METHOD = Method("rabin", lambda domain, _: domain.by_rule("rabin"), EFFORT, Role.TEST)
