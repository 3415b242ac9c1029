"""The results of `explain` and `verify`."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from .._model.problem import (
    AnyClaim,
    Claim,
    FamilyClaim,
    Json,
    ListClaim,
    Message,
    NumberClaim,
    elements,
)
from .certificate import Certificate
from .pages import Typesettable

if TYPE_CHECKING:
    from .._input.statements.arguments import Argument
    from .._render.options import Item


class Finding(NamedTuple):
    method: str
    status: str  # applies, finds-factor, cannot-apply or not-found
    certificate: Certificate | None = None
    reasons: tuple[Message, ...] = ()


class Explanation:
    """What every method makes of one polynomial. `certificate` is the default proof."""

    def __init__(self, certificate: Certificate, findings: Sequence[Finding]) -> None:
        self.certificate = certificate
        self._findings = findings

    def _details(self, finding: Finding, lang: str) -> list[str]:
        from .._render.messages import plain_reasons
        from .._render.summary import reasons

        if finding.certificate:
            return reasons(finding.certificate._verified, lang)
        return plain_reasons(finding.reasons, lang, self.certificate._verified.names)

    def summary(self, lang: str = "en") -> str:
        from .._render.messages import Speaker

        say, lines = Speaker(lang).say, [self.certificate.summary(lang), ""]
        for finding in self._findings:
            lines.append(f"{finding.method}: {say(finding.status)}")
            lines += [f"  {line}" for line in self._details(finding, lang)]
        return "\n".join(lines if self._findings else [*lines, say("no-method-needed")])

    def to_json(self, lang: str = "en") -> str:
        methods = [
            {
                "method": finding.method,
                "status": finding.status,
                "details": self._details(finding, lang),
                "certificate": finding.certificate and finding.certificate.to_dict(),
            }
            for finding in self._findings
        ]
        default = self.certificate
        return json.dumps(
            {"verdict": default.verdict, "certificate": default.to_dict(), "methods": methods}
        )

    def _repr_markdown_(self) -> str:
        from .._render.notebook import findings_table

        rows = [
            (
                each.method,
                each.status,
                self._details(each, "en") if each.certificate else [],
                each.reasons,
            )
            for each in self._findings
        ]
        return findings_table(self.certificate._item(), rows)

    def __repr__(self) -> str:
        methods = ", ".join(each.method for each in self._findings if each.certificate)
        return f"<Explanation: {self.certificate.verdict}{methods and ', by '}{methods}>"


class Judgement(Typesettable):
    """`outcome` is "confirmed", "argument-fails" or "false". `certificate` proves the claim in the
    first two cases, and refutes it in the third."""

    def __init__(
        self,
        claim: AnyClaim,
        outcome: str,
        certificate: Certificate,
        reasons: Sequence[Message] = (),
        argument: "Argument | None" = None,
    ) -> None:
        self.outcome, self.certificate = outcome, certificate
        self._claim, self._reasons, self._argument = claim, list(reasons), argument
        if outcome == "argument-fails":
            self._reasons.append(Message("proof-that-works"))

    def summary(self, lang: str = "en") -> str:
        from .._render.messages import plain_reasons

        messages = [Message(self.outcome), *self._reasons]
        lines = plain_reasons(messages, lang, self.certificate._verified.names)
        return "\n".join([*lines, self.certificate.summary(lang)])

    def _item(self) -> "Item":
        from .._render.labels import escaped

        argument = self._argument
        judgement: Json = {
            "outcome": self.outcome,
            "reasons": self._reasons,
            "argument": argument and escaped(argument.text),
            "offered": argument,
            "kind": self._claim.kind,
        }
        if isinstance(self._claim, FamilyClaim):
            judgement["family"] = self._claim.problem.claim(self._claim.kind)
        elif isinstance(self._claim, NumberClaim) and self._claim.polynomial:
            judgement["polynomial"] = elements(self._claim.polynomial.coefficients)
        elif isinstance(self._claim, ListClaim):
            judgement["polynomials"] = [elements(g.coefficients) for g in self._claim.listed]
            judgement["says_monic"] = self._claim.says_monic
        elif isinstance(self._claim, Claim):
            product = self._claim.product
            judgement["polynomial"] = elements(self._claim.problem.coefficients)
            judgement["factors"] = product and [(elements(g), k) for g, k in product.factors]
        return self.certificate._item()._replace(judgement=judgement)

    def __repr__(self) -> str:
        return f"<Judgement: {self.outcome}>"
