"""Kronecker's method of interpolation."""

from ..._model.coefficients import Json
from .. import effort
from ..integers import divisor_count, prime_factors, texts
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Miss, Outcome, not_found
from .domain import OverQ
from .factoring import factors, smallest, split_node
from .subject import Subject

EFFORT = 60
LARGEST_DEGREE = 200


def kronecker_points(f: Subject) -> list[tuple[int, int, list[int]]] | None:
    """(divisors, point, primes) for the floor(n/2) + 1 nearby points with the fewest divisors."""
    choices, reach = [], f.n + 6
    for c in range(-reach, reach + 1):
        value = int(f.polynomial(c))
        found, is_complete = prime_factors(value) if value else ([], False)
        if is_complete:
            choices.append((divisor_count(value, found), c, found))
    choices.sort(key=lambda choice: (choice[0], abs(choice[1]), -choice[1]))
    needed = f.n // 2 + 1
    return (
        sorted(choices[:needed], key=lambda choice: choice[1]) if len(choices) >= needed else None
    )


def find(f: Subject, search: Search) -> Outcome:
    if f.n > LARGEST_DEGREE:
        return not_found("too-costly")
    chosen = kronecker_points(f)
    if chosen is None:
        return not_found("unfactored")
    used = sorted({p for _, _, found in chosen for p in found})
    node = {"rule": "kronecker", "points": texts([c for _, c, _ in chosen]), "primes": texts(used)}
    return f.checked(node, effort.MACHINE, True)


def follow(f: Subject, given: Witnesses) -> Outcome:
    factored = [prime_factors(int(f.polynomial(c)) or 1, True) for c in given["points"]]
    if not all(is_complete for _, is_complete in factored):
        return not_found("unfactored")
    primes = sorted({p for found, _ in factored for p in found})
    return Found(
        {"rule": "kronecker", "points": texts(given["points"]), "primes": texts(primes)}, 0
    )


def split(domain: OverQ) -> Json | Miss:
    f = domain.f
    chosen = kronecker_points(f) if f.n <= LARGEST_DEGREE else None
    if chosen is None:
        return not_found("unfactored")
    g = smallest([g for g, _ in factors(f)])
    return split_node("kronecker-split", domain.whole, g.polynomial) | {
        "points": texts([c for _, c, _ in chosen])
    }


METHOD = Method(
    "kronecker",
    find,
    EFFORT,
    Role.TEST,
    is_default=False,
    witnesses=("points",),
    lists=("points",),
    follow=follow,
    split=split,
)
