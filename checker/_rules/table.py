"""The tables of rules, one for each kind of thing that a node can be asked to prove."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from .._budget import Budget
from .._nodes import Node
from .._polynomials import Polynomial, degree
from .._refusals import require
from .._rings import RingPolynomial

Facts = dict[str, Any]
Subject = TypeVar("Subject", bound=Sequence[Any])
Rule = Callable[[Subject, Node], Facts]
DegreeSet = int  # bit d is set when a factor could have degree d


class Step(NamedTuple):
    """A node that holds, the polynomial that it is about, and what its rule established."""

    rule: str
    subject: Any
    facts: Facts


class Table(Generic[Subject]):
    def __init__(self) -> None:
        self.rules: dict[str, tuple[Rule[Subject], tuple[str, ...]]] = {}
        self.evidence: set[str] = set()

    def rule(
        self, *fields: str, evidence: bool = False
    ) -> Callable[[Rule[Subject]], Rule[Subject]]:
        """Enter a function under its own name, with the fields of its node.

        Evidence concludes nothing: its facts hold `degrees`, which every factor's degree is in.
        """

        def enter(function: Rule[Subject]) -> Rule[Subject]:
            name = function.__name__.replace("_", "-")
            self.rules[name] = function, fields
            if evidence:
                self.evidence.add(name)
            return function

        return enter

    def apply(self, f: Subject, node: Node, allowed: Iterable[str]) -> Step:
        name = node.text("rule")
        with node.located(name if name in self.rules else ""):
            require(name in allowed, "the rule is known in this place", rule=name)
            function, fields = self.rules[name]
            bits = size_in_memory(f)
            node.budget.spend(bits // 3)
            node.budget.keep(bits)
            return Step(name, f, function(f, node.has_fields("rule", *fields)))

    def prove(self, f: Subject, node: Node) -> Step:
        step = self.apply(f, node, self.rules)
        if "degrees" in step.facts:
            with node.located(step.rule):
                left = proper_degrees(step.facts["degrees"], degree(f))
                require(not left, "no degree is left for a proper factor", degrees=left)
        return step


def size_in_memory(f: Sequence[Any]) -> int:
    """A generous guess, in bits, at what a step holds: its subject and facts of that size."""
    numbers = [c for a in f for c in a] if isinstance(f, RingPolynomial) else f
    return sum(1200 + c.numerator.bit_length() + c.denominator.bit_length() for c in numbers)


def subset_sums(parts: Sequence[int], budget: Budget) -> DegreeSet:
    budget.spend(len(parts) * sum(parts) // 15)
    sums = 1
    for part in parts:
        sums |= sums << part
    return sums


def proper_degrees(degrees: DegreeSet, n: int) -> list[int]:
    return [d for d, bit in enumerate(reversed(bin(degrees))) if bit == "1" and 0 < d < n]


# Each of these proves that its subject, of degree at least 1, is irreducible. A subject of
# OVER_Q is in Z[x], primitive, and has a positive leading coefficient.
OVER_Q: Table[Polynomial] = Table()
OVER_FINITE_FIELD: Table[RingPolynomial] = Table()
OVER_NUMBER_FIELD: Table[RingPolynomial] = Table()
