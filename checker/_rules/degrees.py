"""Degree evidence: sets that hold the degree of every factor, and their intersection."""

from collections.abc import Sequence
from itertools import pairwise
from math import gcd
from typing import Any

from .._budget import division_cost
from .._integers import split_power
from .._nodes import Node
from .._polynomials import Polynomial, degree
from .._refusals import require
from .._rings import Ring, RingPolynomial
from .table import (
    OVER_FINITE_FIELD,
    OVER_NUMBER_FIELD,
    OVER_Q,
    Facts,
    Table,
    size_in_memory,
    subset_sums,
)

Point = tuple[int, int]


def degree_analysis(f: Sequence[Any], node: Node) -> Facts:
    """The degree of a factor lies in every one of the sets."""
    rules: Table[Any] = OVER_NUMBER_FIELD if isinstance(f, RingPolynomial) else OVER_Q
    children = node.children("evidence")
    node.budget.hold(len(children) * size_in_memory(f) // 2)
    steps = [rules.apply(f, child, rules.evidence) for child in children]
    degrees = (2 << degree(f)) - 1
    for step in steps:
        degrees &= step.facts["degrees"]
    return {"evidence": steps, "degrees": degrees}


for table in (OVER_Q, OVER_NUMBER_FIELD):
    table.rule("evidence")(degree_analysis)


def modular_factors(image: RingPolynomial, node: Node) -> Facts:
    """A reduction of f that keeps its degree is its leading coefficient times the monic irreducible
    factors listed. A factor of f reduces to the product of some of them."""
    field, entries = image.ring, node.children("factors")
    listed = [entry.has_fields("polynomial", "multiplicity", "proof") for entry in entries]
    factors = [(entry.polynomial("polynomial", field), entry.multiplicity()) for entry in listed]
    for g, _ in factors:
        require(g.is_monic() and degree(g) >= 1, "each factor is monic and not constant", factor=g)
    is_product = sum(degree(g) * count for g, count in factors) == degree(image) and (
        field.product([g.power(count) for g, count in factors]).times(image[-1:]) == image
    )
    require(is_product, "the product of the factors is the reduction of f", p=field.characteristic)
    proofs = [
        (OVER_FINITE_FIELD.prove(g, entry.child("proof")), count)
        for (g, count), entry in zip(factors, listed, strict=True)
    ]
    parts = [degree(g) for g, count in factors for _ in range(count)]
    degrees = subset_sums(parts, node.budget)
    return {"image": image, "factors": proofs, "parts": parts, "degrees": degrees}


@OVER_Q.rule("prime", "factors", evidence=True)
def mod_p(f: Polynomial, node: Node) -> Facts:
    """The factorization of f modulo a prime that does not divide a_n."""
    p = node.prime()
    require(f[-1] % p != 0, "p does not divide a_n", p=p, a_n=f[-1])
    return {"p": p} | modular_factors(Ring(p, None, node.budget).image(f), node)


def lower_hull(points: Sequence[Point]) -> list[Point]:
    """The corners of the lower convex hull of points that are sorted from left to right."""
    hull: list[Point] = []
    for x, y in points:
        while len(hull) >= 2:
            (x0, y0), (x1, y1) = hull[-2:]
            if (y1 - y0) * (x - x0) < (y - y0) * (x1 - x0):
                break
            hull.pop()
        hull.append((x, y))
    return hull


@OVER_Q.rule("prime", evidence=True)
def newton(f: Polynomial, node: Node) -> Facts:
    """Dumas: cut the lower hull of the points (i, v_p(a_i)) at every lattice point. The degree of a
    factor is the sum of the widths of some of the pieces."""
    p = node.prime()
    require(f[0] != 0, "a_0 is not 0")
    node.budget.spend(sum(division_cost(a.bit_length(), a.bit_length()) for a in f if a))
    points = [(i, split_power(a, p)[0]) for i, a in enumerate(f) if a]
    hull = lower_hull(points)
    parts = []
    for (x0, y0), (x1, y1) in pairwise(hull):
        pieces = gcd(x1 - x0, y1 - y0)
        parts += [(x1 - x0) // pieces] * pieces
    degrees = subset_sums(parts, node.budget)
    return {"p": p, "points": points, "hull": hull, "parts": parts, "degrees": degrees}
