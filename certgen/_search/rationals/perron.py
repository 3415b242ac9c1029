"""Perron's criterion: the second coefficient outweighs the rest."""

from .glance import Glance
from .subject import Subject

EFFORT = 45


def _looks_right(f: Subject) -> bool:
    return abs(f.a[-2]) > sum(map(abs, f.a[:-2]))


METHOD = Glance(EFFORT, _looks_right, lambda f: {"rule": "perron"}).method("perron")
