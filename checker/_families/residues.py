"""The residues that forms can have, found by trying every class of their letters."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from math import gcd, lcm, prod

from .._budget import Budget
from .conditions import Condition
from .forms import Form
from .integers import factorization
from .spans import admits

MOST_CLASSES = 20_000


def residues_of(
    forms: Sequence[Form], m: int, conditions: Sequence[Condition]
) -> set[tuple[int, ...]] | None:
    """A set that holds every tuple of residues that occurs; None if there are too many classes."""
    reduced = [Form({key: c % m for key, c in f.terms.items()}, f.budget) for f in forms]
    letters = sorted(frozenset().union(*(form.letters for form in reduced)))
    about = [c for c in conditions if c.letters and c.letters <= set(letters)]
    joint = [c for c in about if len(c.letters) > 1]
    modulus, choices = lcm(m, *(c.modulus for c in joint)), []
    for letter in letters:
        forms[0].budget.spend_aside(2000 * len(about))
        own = [c for c in about if c.letters == {letter}]
        period = lcm(modulus, *(c.modulus for c in own))
        if period > MOST_CLASSES:
            return None
        choices.append({r % modulus for r in _classes(letter, period, own, forms[0].budget)})
    if prod(map(len, choices)) > MOST_CLASSES:
        return None
    points = (dict(zip(letters, values, strict=True)) for values in product(*choices))
    excluding = [c for c in joint if c.kind == "mod" or (c.kind == "coprime" and c.holds)]
    return {
        tuple(int(form.at(point)) % m for form in reduced)
        for point in points
        if all(_may_hold(condition, point, modulus) for condition in excluding)
    }


def _classes(letter: str, m: int, conditions: list[Condition], budget: Budget) -> Iterator[int]:
    """A prime that is not prime to m divides m."""
    budget.spend(m * 1000 * (1 + len(conditions)))
    is_prime = any(c.kind == "prime" and c.holds and c.forms[0].terms == {(letter,): 1}
                   for c in conditions)  # fmt: skip
    if is_prime:
        name = letter.strip("|")
        yield from (q % m for q in factorization(m, budget) if admits(name, q, conditions))
    for r in range(m):
        if not (is_prime and gcd(r, m) > 1) and all(
            _may_hold(c, {letter: r}, m) for c in conditions
        ):
            yield r


def _may_hold(condition: Condition, point: Mapping[str, int], m: int) -> bool:
    """For some values in these classes modulo m, which the condition's modulus divides."""
    if condition.kind == "mod":
        return bool(condition.at(point))
    if condition.kind == "coprime" and condition.holds:
        return gcd(m, *(int(form.at(point)) for form in condition.forms)) == 1
    return True
