"""The factors modulo several prime ideals together."""

from typing import TYPE_CHECKING

from ..evidence import JOINING_EFFORT
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Outcome
from .prime_ideal import by_prime_ideals

if TYPE_CHECKING:
    from .domain import OverNumberField


def find(domain: "OverNumberField", search: Search) -> Outcome:
    return by_prime_ideals(domain.field, domain.whole, "degree-analysis")


def follow(domain: "OverNumberField", given: Witnesses) -> Outcome:
    return by_prime_ideals(domain.field, domain.whole, "degree-analysis", given["p"])


METHOD = Method(
    "degree-analysis",
    find,
    JOINING_EFFORT,
    Role.HUNT,
    factors_modulo_primes=True,
    witnesses=("p",),
    lists=("p",),
    follow=follow,
)
