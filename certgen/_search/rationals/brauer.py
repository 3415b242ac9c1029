"""Brauer's criterion: the lower coefficients are negative, and fall in size."""

from .glance import Glance
from .subject import Subject

EFFORT = 45


def _looks_right(f: Subject) -> bool:
    lower = f.a[:-1]
    return max(lower) < 0 and lower[-1] <= lower[0]


METHOD = Glance(EFFORT, _looks_right, lambda f: {"rule": "brauer"}).method("brauer")
