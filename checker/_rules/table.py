"""The tables of rules, one for each kind of thing that a node can be asked to prove."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from .._arithmetic.polynomials import Polynomial
from .._arithmetic.rings import RingPolynomial
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .degrees import DegreeSet, Evidence, Facts, conclude

Subject = TypeVar("Subject", bound=Sequence[Any])
Result = TypeVar("Result")
Rule = Callable[[Subject, Node], Facts]
EvidenceRule = Callable[[Subject, Node], Evidence]

RULE_KNOWN = hypothesis("rule-known", "the rule is known in this place")
RULE_IN_FORMAT = hypothesis("rule-in-format", "the format named has this rule")


class Step(NamedTuple):
    """A node that holds, the polynomial that it is about, and what its rule established."""

    rule: str
    subject: Any
    facts: Facts


class Table(Generic[Subject]):
    """`rules` conclude. `evidence` only narrows down the degrees that a factor can have."""

    def __init__(self, prefix: str = "", size: Callable[[Subject], int] | None = None) -> None:
        self.prefix, self.size = prefix, size or size_in_memory
        self.fields: dict[str, tuple[str, ...]] = {}
        self.since: dict[str, int] = {}  # the first version of the format that has the rule
        self.rules: dict[str, Rule[Subject]] = {}
        self.evidence: dict[str, EvidenceRule[Subject]] = {}

    def rule(self, *fields: str, since: int = 1) -> Callable[[Rule[Subject]], Rule[Any]]:
        """Enter a function under its own name, with the fields of its node."""

        def enter(function: Rule[Subject]) -> Rule[Subject]:
            name = self.prefix + function.__name__.replace("_", "-")
            self.since[name] = since
            self.fields[name], self.rules[name] = fields, function
            return function

        return enter

    def evidence_rule(
        self, *fields: str, since: int = 1
    ) -> Callable[[EvidenceRule[Subject]], EvidenceRule[Subject]]:
        """The same for evidence. It is also a proof by itself, if it leaves no proper degree."""

        def enter(function: EvidenceRule[Subject]) -> EvidenceRule[Subject]:
            name = self.prefix + function.__name__.replace("_", "-")
            self.since[name] = since
            self.fields[name], self.evidence[name] = fields, function
            self.rules[name] = lambda f, node: conclude(f, function(f, node))
            return function

        return enter

    def prove(self, f: Subject, node: Node) -> Step:
        name, facts = self._apply(f, node, self.rules)
        return Step(name, f, facts)

    def weigh(self, f: Subject, node: Node) -> tuple[DegreeSet, Step]:
        """The degrees that a node of evidence leaves possible."""
        name, evidence = self._apply(f, node, self.evidence)
        return evidence.degrees, Step(name, f, evidence.all_facts())

    def _apply(
        self, f: Subject, node: Node, allowed: Mapping[str, Callable[[Subject, Node], Result]]
    ) -> tuple[str, Result]:
        name = node.text("rule")
        with node.located(name if name in self.fields else ""):
            require(name in allowed, RULE_KNOWN, rule=name)
            require(self.since[name] <= node.known.version, RULE_IN_FORMAT, rule=name)
            bits = self.size(f)
            node.budget.spend(bits // 3)
            node.budget.keep(bits)
            return name, allowed[name](f, node.has_fields("rule", *self.fields[name]))


def size_in_memory(f: Sequence[Any]) -> int:
    """A generous guess, in bits, at what a step holds: its subject and facts of that size."""
    numbers = [c for a in f for c in a] if isinstance(f, RingPolynomial) else f
    return sum(1200 + c.numerator.bit_length() + c.denominator.bit_length() for c in numbers)


# Each of these proves that its subject, of degree at least 1, is irreducible. A subject of
# OVER_Q is in Z[x], primitive, and has a positive leading coefficient.
OVER_Q: Table[Polynomial] = Table()
OVER_FINITE_FIELD: Table[RingPolynomial] = Table()
OVER_NUMBER_FIELD: Table[RingPolynomial] = Table()
