"""The discriminant of a quadratic."""

from checker._internal import square_root

from .. import effort
from ..methods import Method, Role, Search
from ..outcomes import Outcome
from .subject import Subject

EFFORT = 5


def find(f: Subject, search: Search) -> Outcome | None:
    if not search.thorough and (
        f.n != 2 or square_root(f.a[1] ** 2 - 4 * f.a[0] * f.a[2]) is not None
    ):
        return None
    cost = EFFORT + effort.arithmetic(0.5, 2 * f.bits)
    return f.checked({"rule": "discriminant"}, cost, search.thorough)


METHOD = Method("discriminant", find, EFFORT, Role.TEST)
