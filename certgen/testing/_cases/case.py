"""A certificate that must not be accepted, and the reason."""

import json
from typing import NamedTuple

from ..._problem import Json
from .._drafts import draft


class Refusal(NamedTuple):
    certificate: Json | str  # a string is the very text, for faults that a dict cannot have
    rule: str
    hypothesis: str
    # False where the other hypotheses imply this one, or have no meaning without it.
    fails_alone: bool = True
    exit_code: int = 1

    @property
    def text(self) -> str:
        is_text = isinstance(self.certificate, str)
        return str(self.certificate) if is_text else json.dumps(self.certificate)


def refusal(
    polynomial: str,
    proof: Json,
    hypothesis: str,
    over: str = "Q",
    kind: str = "irreducible",
    *,
    alone: bool = True,
    rule: str | None = None,
) -> Refusal:
    """`rule` is where the proof fails, if not at its top."""
    failing = proof["rule"] if rule is None else rule
    return Refusal(draft(polynomial, proof, over, kind), failing, hypothesis, alone)
