"""The proposition about a family. A single member is proved by the ordinary templates."""

import re
from collections.abc import Mapping
from typing import Any

from checker._internal import Step
from checker._internal.families import Term

from ..._model.families.problem import FamilyClaim
from ..._render.families.cases import listed_cases
from ..._render.families.notation import Notation
from ..._render.families.phrases import Phrases
from ..._render.formulas import bracketed
from ..._render.macros import with_macros
from ..._render.writer import Writer
from ..kind import Examined, Page


class FamilyWriter:
    def __init__(self, writer: Writer, claim: FamilyClaim) -> None:
        self.writer, family = writer, claim.problem
        self.notation = notation = Notation(family, writer.formulas)
        self.phrases = Phrases(claim, notation, writer.options.lang, writer.overrides)
        p = family.characteristic
        field = self._prime_field(notation.name(p)) if p else f"\\mathbb{{{family.ring}}}"
        self.context: dict[str, Any] = {
            "field": field,
            "field_of": lambda p: self._prime_field(notation.form(p)),
            "kind": family.ring,
            "form": notation.form,
            "factor": lambda form: bracketed(notation.form(form)),
            "terms_in": notation.terms,
            "tex": notation.tex,
            "fresh": notation.fresh,
            "phrases": self.phrases,
            "formula": notation.tex(family.expression),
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
            values["field"] = "\\mathbb{Q}"
            values |= {"terms": step.subject.terms, "n": step.subject.degree}
        template = "families/" + step.rule.removeprefix("family-")
        return self.writer.render(template, values | step.facts | extra)


def proposition(writer: Writer, facts: Mapping[str, object]) -> str:
    verified = writer.item.verified
    claim = FamilyClaim.from_json(verified.claim)
    writer.taken.update(claim.problem.parameters)
    family = FamilyWriter(writer, claim)
    values = {"cases": listed_cases(verified), "f": family.notation.fresh("f"), **facts}
    return writer.render("families/proposition", family.context | values)


def examined(writer: Writer, claim: FamilyClaim, judgement: Examined) -> tuple[str, None]:
    """It stands by itself, since the proposition may be about a single member."""
    if writer.options.proof_only:
        return "", None
    values = FamilyWriter(writer, claim).context | {"judgement": judgement}
    return writer.render("families/judgement", values), None


PAGE = Page(proposition, examined)
