"""Kronecker's method of interpolation."""

from collections.abc import Iterator, Sequence
from math import prod

from ..._arithmetic.integers import distinct
from ..._arithmetic.polynomials import (
    Polynomial,
    degree,
    divides,
    evaluate,
    evaluation_cost,
    height_bits,
)
from ..._budget import division_cost, product_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import VALUE_NOT_ZERO
from ..table import OVER_Q
from .divisors import KEPT_FOR_DISPLAY, positive_divisors, signed

ENOUGH_POINTS = hypothesis("enough-points", "there are floor(n/2) + 1 distinct points")
NO_INTERPOLATED_FACTOR = hypothesis(
    "no-interpolated-factor", "no interpolating polynomial divides f"
)


def interpolations(
    points: Sequence[int], choices: Sequence[Sequence[int]], newton_form: Sequence[int] = ()
) -> Iterator[Polynomial]:
    """Every polynomial in Z[x] of degree < len(points) that takes one of its choices at each point.

    It is in Z[x] exactly when its divided differences are integers, so a branch ends early.
    """
    k = len(newton_form)
    if k == len(points):
        g: Polynomial = []
        for c, coefficient in zip(reversed(points), reversed(newton_form), strict=True):
            g = [low - c * high for low, high in zip([coefficient, *g], [*g, 0], strict=True)]
        while g and not g[-1]:
            g.pop()
        yield g
        return
    so_far, weight = 0, 1
    for c, coefficient in zip(points, newton_form, strict=False):
        so_far, weight = so_far + coefficient * weight, weight * (points[k] - c)
    for value in choices[k]:
        if (value - so_far) % weight == 0:
            yield from interpolations(points, choices, [*newton_form, (value - so_far) // weight])


def values_at_points(f: Polynomial, node: Node) -> tuple[list[int], list[int]]:
    points, k = node.integers("points"), degree(f) // 2 + 1
    is_enough = len(distinct(points)) == len(points) == k
    require(is_enough, ENOUGH_POINTS, n=degree(f), points=points)
    node.budget.foresee(k * evaluation_cost(f, max(map(abs, points))))
    values = [evaluate(f, c, node.budget) for c in points]
    for c, value in zip(points, values, strict=True):
        require(value != 0, VALUE_NOT_ZERO, c=c)
    return points, values


@OVER_Q.rule("points", "primes")
def kronecker(f: Polynomial, node: Node) -> Facts:
    """A factor g of degree <= n/2 has g(c) | f(c) at each point, and these values determine it.
    Since -g is a factor too, the first value may be taken positive."""
    n = degree(f)
    points, values = values_at_points(f, node)
    signs = 2 ** (n // 2)  # of all the values but the first
    size = height_bits(values) + n * height_bits(points)
    each = 4 * division_cost(size, size) * signs
    divisors = positive_divisors(values, node, each)
    node.budget.spend(prod(map(len, divisors)) * each)
    candidates, count = [], 0
    for g in interpolations(points, [divisors[0], *map(signed, divisors[1:])]):
        node.budget.spend(2 * n * n * product_cost(n * size, size))
        if degree(g) >= 1:
            require(not divides(g, f), NO_INTERPOLATED_FACTOR, factor=g)
            count += 1
            if count <= KEPT_FOR_DISPLAY:
                candidates.append(g)
    facts = {"points": points, "values": values, "choices": prod(map(len, divisors)) * signs}
    return facts | {"candidates": candidates, "count": count}
