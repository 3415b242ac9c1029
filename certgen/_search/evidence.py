"""Choosing the easiest combination of degree evidence, over Q or over a number field."""

from collections.abc import Callable, Iterable
from math import inf
from typing import NamedTuple

from checker._internal import all_degrees, subset_sums

from .._model.coefficients import Coefficient, Json, sort_key
from . import effort
from .finite_fields.choose import easiest_over_finite_field, general_proof
from .finite_fields.subject import Irreducible
from .outcomes import Found, unlimited

MOST_COMBINATIONS = 200
JOINING_EFFORT = 6  # to recall how several pieces of evidence combine


class Clue(NamedTuple):
    """A piece of evidence that could go into the proof."""

    degrees: int  # a bit mask
    effort: float
    node: Callable[[], Json]  # built only if chosen


def only_trivial_degrees(n: int) -> int:
    """0 and n, as a bit mask."""
    return 1 | (1 << n)


def possible_degrees(degrees: list[tuple[int, int]]) -> int:
    """Of a product of some of the factors that have these degrees and multiplicities."""
    return subset_sums([d for d, count in degrees for _ in range(count)], unlimited())


Factors = list[tuple[list[Coefficient], int]]


def _proofs(p: int, factors: Factors) -> list[Found]:
    """Where no one follows the proof by hand, the oldest rules serve."""
    subjects = [Irreducible.from_text(p, g) for g, _ in factors]
    if sum(g.n for g in subjects) > effort.LARGEST_DEGREE_BY_HAND:
        return [general_proof(p, g.e, g.n) for g in subjects]
    return [easiest_over_finite_field(g) for g in subjects]


def factorization_effort(
    p: int, e: int, degrees: list[tuple[int, int]], proofs: Iterable[Found] | None = None
) -> float:
    """To multiply out factors of these degrees and multiplicities, and see each irreducible.
    The proofs of the factors are looked at only if they are to be read by hand."""
    n, q = sum(d * count for d, count in degrees), p**e
    if n > effort.LARGEST_DEGREE_BY_HAND:
        return sum(effort.rabin_milliseconds(q, d) for d, _ in degrees)
    product = effort.arithmetic(0.25 * n * n, 2 * q.bit_length()) if degrees[0][0] < n else 0
    return product + sum(
        each.effort for each in proofs or (general_proof(p, e, d) for d, _ in degrees)
    )


def factor_entries(p: int, factors: Factors) -> list[Json]:
    ordered = sorted(factors, key=lambda pair: sort_key(pair[0]))
    return [
        {"polynomial": g, "multiplicity": count, "proof": proof.node}
        for (g, count), proof in zip(ordered, _proofs(p, ordered), strict=True)
    ]


class Combiner:
    """For each set of degrees reached so far, the easiest evidence that reaches it."""

    def __init__(self, n: int) -> None:
        self.goal = only_trivial_degrees(n)
        self.base = effort.MACHINE if n > effort.LARGEST_DEGREE_BY_HAND else 0
        self.common = all_degrees(n)
        self._best: dict[int, tuple[float, tuple[Clue, ...]]] = {self.common: (0, ())}

    def add(self, evidence: Clue) -> None:
        self.common &= evidence.degrees
        for degrees, (cost, chosen) in list(self._best.items()):
            if (joint := degrees & evidence.degrees) == degrees:
                continue
            cost += evidence.effort + (JOINING_EFFORT if len(chosen) == 1 else 0)
            has_room = len(self._best) < MOST_COMBINATIONS or joint == self.common
            is_better = cost < self._best[joint][0] if joint in self._best else has_room
            if is_better:
                self._best[joint] = cost, (*chosen, evidence)

    @property
    def effort(self) -> float:
        return self.base + self._best.get(self.goal, (inf, ()))[0]

    def proof(self, always_wrapped: bool = False) -> Found | None:
        if self.goal not in self._best:
            return None
        nodes = [evidence.node() for evidence in self._best[self.goal][1]]
        if len(nodes) == 1 and not always_wrapped:
            return Found(nodes[0], self.effort)
        return Found({"rule": "degree-analysis", "evidence": nodes}, self.effort)
