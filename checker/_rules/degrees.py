"""Degree evidence: a set that holds the degree of every factor."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from .._arithmetic.polynomials import degree
from .._budget import Budget
from .._refusals import hypothesis, require

Facts = dict[str, Any]
DegreeSet = int  # bit d is set when a factor could have degree d

NO_DEGREE_LEFT = hypothesis("no-degree-left", "no degree is left for a proper factor")


class Evidence(NamedTuple):
    degrees: DegreeSet
    facts: Facts

    def all_facts(self) -> Facts:
        return self.facts | {"degrees": self.degrees}


def conclude(f: Sequence[Any], evidence: Evidence) -> Facts:
    """f is irreducible if the evidence leaves no degree between 0 and n."""
    left = proper_degrees(evidence.degrees, degree(f))
    require(not left, NO_DEGREE_LEFT, degrees=left)
    return evidence.all_facts()


def all_degrees(n: int) -> DegreeSet:
    """0, 1, ..., n"""
    return (1 << (n + 1)) - 1


def without_linear_factor(n: int) -> DegreeSet:
    """All degrees but 1 and n - 1."""
    excluded = (1 << 1) | (1 << (n - 1))
    return all_degrees(n) & ~excluded


def subset_sums(parts: Sequence[int], budget: Budget) -> DegreeSet:
    budget.spend(len(parts) * sum(parts) // 15)
    sums = 1
    for part in parts:
        sums |= sums << part
    return sums


def proper_degrees(degrees: DegreeSet, n: int) -> list[int]:
    return [d for d, bit in enumerate(reversed(f"{degrees:b}")) if bit == "1" and 0 < d < n]
