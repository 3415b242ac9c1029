"""Witnesses for inequalities in several parameters, by linear programming."""

from fractions import Fraction
from itertools import combinations, combinations_with_replacement
from math import prod

from checker._internal import Rational
from checker._internal.families import Form, Region, absolute_letter, at_least

from ..._model.coefficients import Json
from ..._model.families.writing import written
from .simplex import non_negative_solution

MOST_PRODUCTS = 150
Entry = tuple[tuple[Form, ...], Form]  # known factors, and a form to be squared


def _known(goal: Form, region: Region) -> list[Form]:
    facts = [each.forms[0] for each in region.conditions if each.kind == "ge" and each.letters]
    letters = goal.letters.union(*(fact.letters for fact in facts))
    is_curved = any(form.degree > 1 for form in (goal, *facts))
    for name in sorted({letter.strip("|") for letter in letters} - region.values.keys()):
        a, (low, high) = goal.letter(name), region.bounds(name)
        facts += ([] if low is None else [a - low]) + ([] if high is None else [-a + high])
        facts += [a * a - a, a * a + a] if is_curved and low is None and high is None else []
        if absolute_letter(name) in letters:
            size = goal.letter(absolute_letter(name))
            least = [size - 1] if Region.shows(region, at_least(size, 1)) else []
            facts += [size - a, size + a, *least]
    return list(dict.fromkeys(facts))


def _entries(goal: Form, facts: list[Form]) -> list[Entry]:
    letters = [
        goal.letter(name) for name in sorted(goal.letters.union(*(f.letters for f in facts)))
    ]
    squared = [goal.number(1), *letters]
    squared += [a + b * sign for a, b in combinations(letters, 2) for sign in (1, -1)]
    highest = max(1, *(form.degree for form in (goal, *facts)))
    return [
        (factors, square)
        for count in range(min(highest, 3) + 1)
        for factors in combinations_with_replacement(facts, count)
        for square in squared
        if 0 < sum(f.degree for f in factors) + 2 * square.degree <= highest
    ][:MOST_PRODUCTS]


def _weights(goal: Form, products: list[Form]) -> list[Rational] | None:
    for size in (1, 2):  # most goals are a plain sum
        for chosen in combinations(range(min(len(products), 20)), size):
            rest = goal - sum((products[i] for i in chosen), goal.number(0))
            if not rest.letters and rest.constant >= 0:
                return [int(i in chosen) for i in range(len(products))]
    monomials = sorted({m for form in products for m in form.terms} - {()})
    if not products or not goal.terms.keys() <= {(), *monomials}:
        return None
    # The constant term may fall short by less than 1; a last column takes up the slack.
    rows = [[*(form.terms.get(m, 0) for form in products), int(not m)] for m in [*monomials, ()]]
    targets = [*(goal.terms.get(m, 0) for m in monomials), goal.constant + Fraction(999, 1000)]
    found = non_negative_solution(rows, targets)
    return found and found[:-1]


def lemma(goal: Form, region: Region) -> Json | None:
    """That the form is at least 0."""
    entries = _entries(goal, _known(goal, region))
    products = [prod(factors, start=square * square) for factors, square in entries]
    weights = _weights(goal, products)
    if weights is None:
        return None
    rest = goal - sum((f * w for f, w in zip(products, weights, strict=True)), goal.number(0))
    witness = [
        {"weight": str(weight), "factors": [*map(written, factors)], "square": written(square)}
        for weight, (factors, square) in zip(weights, entries, strict=True)
        if weight
    ]
    is_right = not rest.letters and rest.constant > -1 and min(weights) >= 0
    return {"form": written(goal), "witness": witness} if is_right else None
