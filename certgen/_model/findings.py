"""What the search returns. None of it has been checked."""

from collections.abc import Sequence
from typing import NamedTuple

from .coefficients import Json
from .problem import Argument, Message
from .trees import Tree


class Draft(NamedTuple):
    certificate: Json
    notes: tuple[Message, ...] = ()
    typed: Tree | None = None  # the polynomial as the user wrote it

    @property
    def claim(self) -> Json:
        return dict(self.certificate["claim"])


class Ruling(NamedTuple):
    outcome: str  # confirmed, argument-fails or false
    draft: Draft  # proves the claim, or refutes it
    reasons: Sequence[Message] = ()
    argument: Argument | None = None  # that was followed


class Finding(NamedTuple):
    method: str
    status: str  # applies, finds-factor, cannot-apply or not-found
    draft: Draft | None = None
    reasons: tuple[Message, ...] = ()


class Survey(NamedTuple):
    default: Draft
    findings: list[Finding]
