"""Choosing the easiest combination of degree evidence, over Q or over a number field."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from .._problem import Coefficient, Json, sort_key
from . import effort
from .outcomes import Found

MOST_COMBINATIONS = 200


class Evidence(NamedTuple):
    degrees: int  # a bit mask
    effort: float
    node: Callable[[], Json]  # built only if chosen


def subset_sums(parts: Iterable[int]) -> int:
    sums = 1
    for part in parts:
        sums |= sums << part
    return sums


def irreducibility_over_finite_field(q: int, n: int) -> Found:
    """The easiest proof for a monic polynomial that is known to be irreducible."""
    if n == 1:
        return Found({"rule": "linear"}, 0)
    by_trial, by_rabin = effort.trial_division(q, n), effort.rabin(q, n)
    if by_trial is not None and by_trial <= by_rabin:
        return Found({"rule": "trial-division"}, by_trial)
    return Found({"rule": "rabin"}, by_rabin)


def factorization_effort(q: int, degrees: list[tuple[int, int]]) -> float:
    """To multiply out factors of these degrees and multiplicities, and see each irreducible."""
    n = sum(d * count for d, count in degrees)
    product = effort.arithmetic(0.25 * n * n, 2 * q.bit_length()) if degrees[0][0] < n else 0
    if n > effort.LARGEST_DEGREE_BY_HAND:
        return sum(effort.rabin_milliseconds(q, d) for d, _ in degrees)
    return product + sum(irreducibility_over_finite_field(q, d).effort for d, _ in degrees)


def factor_entries(q: int, factors: list[tuple[list[Coefficient], int]]) -> list[Json]:
    return [
        {
            "polynomial": g,
            "multiplicity": count,
            "proof": irreducibility_over_finite_field(q, len(g) - 1).node,
        }
        for g, count in sorted(factors, key=lambda pair: sort_key(pair[0]))
    ]


class Combiner:
    """For each set of degrees reached so far, the easiest evidence that reaches it."""

    def __init__(self, n: int) -> None:
        self.goal = 1 | 1 << n
        self.base = effort.MACHINE if n > effort.LARGEST_DEGREE_BY_HAND else 0
        self.common = (2 << n) - 1
        self._best: dict[int, tuple[float, tuple[Evidence, ...]]] = {self.common: (0, ())}

    def add(self, evidence: Evidence) -> None:
        self.common &= evidence.degrees
        for degrees, (cost, chosen) in list(self._best.items()):
            joint = degrees & evidence.degrees
            cost += evidence.effort + (effort.THEOREM["degree-analysis"] if len(chosen) == 1 else 0)
            has_room = len(self._best) < MOST_COMBINATIONS or joint == self.common
            if cost < self._best[joint][0] if joint in self._best else has_room:
                self._best[joint] = cost, (*chosen, evidence)

    @property
    def effort(self) -> float:
        return self.base + self._best.get(self.goal, (float("inf"), ()))[0]

    def proof(self, always_wrapped: bool = False) -> Found | None:
        if self.goal not in self._best:
            return None
        nodes = [evidence.node() for evidence in self._best[self.goal][1]]
        if len(nodes) == 1 and not always_wrapped:
            return Found(nodes[0], self.effort)
        return Found({"rule": "degree-analysis", "evidence": nodes}, self.effort)
