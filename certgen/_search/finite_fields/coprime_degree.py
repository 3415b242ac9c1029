"""Irreducible over the prime field, and of a degree prime to that of the extension."""

from typing import TYPE_CHECKING

from ..methods import Method, Role, Search
from ..outcomes import Outcome

if TYPE_CHECKING:
    from .domain import OverFiniteField

EFFORT = 8


def find(domain: "OverFiniteField", search: Search) -> Outcome:
    from .choose import easiest_over_finite_field

    if domain.field.e == 1:
        return domain.other_ring("coprime-degree")
    f = domain.subject(domain.field.write(domain.f))
    below = f.in_prime_field() or f
    return domain.known_factor() or domain.by_rule(
        "coprime-degree", then=easiest_over_finite_field(below).node
    )


METHOD = Method("coprime-degree", find, EFFORT, Role.TEST)
