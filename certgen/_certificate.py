"""A certificate that the checker has accepted."""

import json
import os
from collections.abc import Iterable
from typing import Any

from checker._internal import DEFAULT_BUDGET, Budget, Verified, parse, typed, verify

from ._problem import Message


class Certificate:
    """Made by `prove` and `factor`, or from JSON, which is checked first (`checker.Rejected`)."""

    _text: str
    _verified: Verified
    _notes: tuple[Message, ...] = ()

    def __init__(
        self, certificate: str | bytes | dict[str, Any], *, budget: int = DEFAULT_BUDGET
    ) -> None:
        work = Budget(budget)
        value = parse(certificate, work) if isinstance(certificate, str | bytes) else certificate
        self._verified = verify(typed(value, dict), work)
        self._text = json.dumps(value, separators=(",", ":"))
        # The caller keeps the dict, and may change it.
        self._verified = self._verified._replace(claim=self.to_dict()["claim"])

    @classmethod
    def _of(cls, text: str, verified: Verified, notes: tuple[Message, ...] = ()) -> "Certificate":
        certificate = cls.__new__(cls)
        certificate._text, certificate._verified, certificate._notes = text, verified, notes
        return certificate

    @property
    def verdict(self) -> str:
        """The kind of the claim: irreducible, reducible, unit, zero, factorization or unequal."""
        return str(self._verified.claim["kind"])

    @property
    def statement(self) -> str:
        """What the checker verified, as a sentence."""
        return str(self._verified.statement())

    def to_json(self) -> str:
        return self._text

    def to_dict(self) -> dict[str, Any]:
        """A fresh copy, free to be changed."""
        return dict(json.loads(self._text))

    def summary(self, lang: str = "en") -> str:
        """The verdict and its reason in a few plain lines."""
        from ._render.summary import summary

        return summary(self._verified, self._notes, lang)

    def latex(
        self,
        lang: str = "en",
        fragment: bool = False,
        *,
        theorems: bool = False,
        templates: str | os.PathLike[str] | None = None,
    ) -> str:
        return latex([self], lang, fragment, theorems=theorems, templates=templates)

    def _repr_latex_(self) -> str:
        from ._render.notebook import notebook_latex

        return notebook_latex(self._verified)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Certificate) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)

    def __repr__(self) -> str:
        statement = self.statement
        return f"<Certificate: {statement if len(statement) < 200 else '...' + statement[-150:]}>"


def latex(
    certificates: Iterable[Certificate],
    lang: str = "en",
    fragment: bool = False,
    *,
    theorems: bool = False,
    templates: str | os.PathLike[str] | None = None,
) -> str:
    """Several proofs as one document or fragment. `theorems` appends the theorems used;
    `templates` is a folder whose files replace the built-in ones of the same name."""
    from ._render.documents import Item, Options, typeset

    items = [Item(certificate._verified) for certificate in certificates]
    return typeset(items, Options(lang, fragment, theorems, templates))
