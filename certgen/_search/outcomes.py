"""What a finder returns."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from flint import fmpz

from checker import Rejected, TooCostly
from checker._internal import HYPOTHESES, LARGE_PRIME_PROVED, Budget, Hypothesis, Known, Node, Table

from .._model.coefficients import Json
from .._model.problem import Message
from .budget import BUDGET
from .primality import prime_entries


class Found(NamedTuple):
    node: Json
    effort: float

    def under(self, rule: Json, effort: float) -> "Found":
        """This proof as the sub-proof of a reduction."""
        return Found(rule | {"then": self.node}, self.effort + effort)


class Miss(NamedTuple):
    """Why a method gave no proof. It is `decided` if no wider search could give one."""

    reasons: tuple[Message, ...]
    decided: bool


Outcome = Found | Miss


def cannot(key: str, **values: object) -> Miss:
    return Miss((Message(key, values),), True)


def not_found(key: str, **values: object) -> Miss:
    return Miss((Message(key, values),), False)


def easiest(outcomes: Iterable[Outcome | None]) -> Found | None:
    found = (outcome for outcome in outcomes if isinstance(outcome, Found))
    return min(found, key=lambda each: each.effort, default=None)


def fails(hypothesis: Hypothesis, /, **values: object) -> Miss:
    return cannot("hypothesis-fails", hypothesis=hypothesis.identifier, values=values)


def has_factor(factor: str) -> Miss:
    return cannot("has-factor", factor=factor)


def unlimited() -> Budget:
    """For the checker's arithmetic when the search borrows it."""
    return Budget(10**6)


def obstacle(table: Table[Any], subject: Any, node: Json) -> Miss | None:
    """Ask the checker why a node fails, so that no hypothesis is written down twice."""
    proved = {int(fmpz(step["prime"])) for step in prime_entries(node, required=False)}
    try:
        table.prove(subject, Node(node, "", Budget(BUDGET.get()), Known(proved)))
    except TooCostly:
        return not_found("too-costly")
    except Rejected as rejection:
        hypothesis = HYPOTHESES[rejection._identifier]
        # A prime that we could not prove may be one all the same.
        return fails(hypothesis, **rejection.values)._replace(
            decided=hypothesis != LARGE_PRIME_PROVED
        )
    return None
