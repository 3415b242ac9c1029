"""The kinds of case: valid certificates, and ones that must be refused for a known reason."""

import json
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from .._model.coefficients import Json
from .._model.problem import Ring
from ._drafts import draft
from ._shapes import Draw, Shape


class Refusal(NamedTuple):
    certificate: Json | str  # a string is the very text, for faults that a dict cannot have
    rule: str
    hypothesis: str  # its identifier
    # False where the other hypotheses imply this one, or have no meaning without it.
    fails_alone: bool = True
    exit_code: int = 1
    may_be_accepted: bool = False  # the proof is right, and a stronger checker may see that

    @property
    def text(self) -> str:
        is_text = isinstance(self.certificate, str)
        return str(self.certificate) if is_text else json.dumps(self.certificate)

    def optional(self) -> "Refusal":
        return self._replace(may_be_accepted=True)


Refusals = Iterator[Refusal]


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


class Proved(NamedTuple):
    """A valid case: the certificate that the search gives."""

    name: str
    polynomial: str
    over: str
    method: str | None


class Forgery(NamedTuple):
    """A reducible polynomial, with a proof in which just one hypothesis is false."""

    polynomial: str
    proof: Json
    hypothesis: str
    over: str = "Q"


class Cases(NamedTuple):
    valid: list[Proved]
    refusals: Callable[[], Refusals]
    forge: Callable[[Draw], Forgery]
    shape: Shape | None = None  # of a method over Q
    is_shown: bool = True  # in the gallery of the manual
    gallery: tuple[str, str] | None = None  # a polynomial and its ring, if not the first valid one
    method: str | None = None  # if it is not the name of the rule
    # Of a method that fits few polynomials over other fields: some to try, up to a degree.
    candidates: Callable[[Ring, int], Iterable[str]] | None = None
