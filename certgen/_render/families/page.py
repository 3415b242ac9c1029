"""The proposition about a family. A single member is proved by the ordinary templates."""

import re
from typing import TYPE_CHECKING, Any

from checker._internal import Step
from checker._internal.families import Term

from ..formulas import bracketed
from ..macros import with_macros
from .cases import listed_cases
from .notation import Notation
from .phrases import Phrases

if TYPE_CHECKING:
    from ..writer import Writer


class Page:
    def __init__(self, writer: "Writer", claim: dict[str, Any]) -> None:
        self.writer, self.claim = writer, claim
        self.notation = notation = Notation(claim, writer.formulas)
        self.phrases = Phrases(claim, notation, writer.options.lang, writer.overrides)
        ring = claim["ring"]
        field = (
            self._prime_field(notation.name(ring["p"]))
            if "p" in ring
            else f"\\mathbb{{{ring['kind']}}}"
        )
        self.context: dict[str, Any] = {
            "field": field,
            "field_of": lambda p: self._prime_field(notation.form(p)),
            "kind": ring["kind"],
            "form": notation.form,
            "factor": lambda form: bracketed(notation.form(form)),
            "terms_in": notation.terms,
            "tex": notation.tex,
            "fresh": notation.fresh,
            "phrases": self.phrases,
            "formula": notation.tex(claim["family"]),
            "argue": self.argue,
            "is_rewritten": self._is_rewritten,
        }
        files = writer.versions("families/layout.tex.j2", "families/words.tex.j2")
        self.context = with_macros(writer.context | self.context, files)

    def _prime_field(self, p: str) -> str:
        return f"\\mathbb{{{self.writer.formulas.notation[0]}}}_{{{p}}}"

    def _is_rewritten(self, terms: list[Term]) -> bool:
        """Whether multiplying out gave more than another order."""
        texts = (self.notation.terms(terms), self.context["formula"])
        expanded, typed = (sorted(re.findall(r"[-\w]", text)) for text in texts)
        return expanded != typed

    def argue(self, step: Step, name: str, **extra: object) -> str:
        values = self.context | {"f": name, "subject": step.subject, "inner": False}
        if hasattr(step.subject, "terms"):  # a criterion is about Q, whatever the ring
            values |= {
                "field": "\\mathbb{Q}",
                "terms": step.subject.terms,
                "n": step.subject.degree,
            }
        template = "families/" + step.rule.removeprefix("family-")
        return self.writer.render(template, values | step.facts | extra)

    def judgement(self) -> str:
        values = self.context | {"judgement": self.writer.item.judgement}
        return self.writer.render("families/judgement", values)

    def proposition(self, label: str | None, number: int | None) -> str:
        verified = self.writer.item.verified
        values: dict[str, Any] = {
            "verified": verified,
            "cases": listed_cases(verified),
            "f": self.notation.fresh("f"),
        }
        values |= {"label": label, "number": number}
        return self.writer.render("families/proposition", self.context | values)
