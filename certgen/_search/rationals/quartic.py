"""Comparing the coefficients of a quartic with those of a product of two quadratics."""

from .. import effort
from ..methods import Method, Role, Search
from ..outcomes import Outcome, not_found
from .rational_root import primes_of_ends, root_test_effort
from .subject import Subject

EFFORT = 12


def find(f: Subject, search: Search) -> Outcome | None:
    if f.n != 4:
        return f.obstacle({"rule": "quartic", "primes": []}) if search.thorough else None
    ends = primes_of_ends(f, search.thorough)
    if ends is None:
        return not_found("unfactored")
    cases = effort.arithmetic(4 * min(ends[1], 10**9), f.bits)
    cost = EFFORT + root_test_effort(f, ends[0]) + cases
    return f.checked({"rule": "quartic", "primes": ends[0]}, cost, search.thorough)


METHOD = Method("quartic", find, EFFORT, Role.TEST)
