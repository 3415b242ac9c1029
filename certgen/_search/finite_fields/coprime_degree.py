"""Irreducible over the prime field, and of a degree prime to that of the extension."""

from ..methods import Method, Role, Search
from ..outcomes import Outcome
from .given import GivenOverFiniteField

EFFORT = 8


def find(domain: GivenOverFiniteField, search: Search) -> Outcome:
    if domain.field.e == 1:
        return domain.other_ring("coprime-degree")
    f = domain.subject(domain.field.write(domain.f))
    below = f.in_prime_field() or f
    return domain.known_factor() or domain.by_rule("coprime-degree", then=domain.easiest(below))


METHOD = Method("coprime-degree", find, EFFORT, Role.TEST)
