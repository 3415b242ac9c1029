"""The factors modulo several prime ideals together."""

from ..evidence import JOINING_EFFORT
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Outcome
from .given import GivenOverNumberField
from .prime_ideal import by_prime_ideals


def find(domain: GivenOverNumberField, search: Search) -> Outcome:
    return by_prime_ideals(domain.field, domain.whole, "degree-analysis")


def follow(domain: GivenOverNumberField, given: Witnesses) -> Outcome:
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
