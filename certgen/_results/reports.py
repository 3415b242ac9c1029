"""The results of `explain` and `verify`."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .._model.findings import Finding, Ruling
from .._model.problem import Message
from .._model.speaker import Speaker, plain_reasons
from .._questions.kind import Examined, Question
from .._render.labels import escaped
from .._render.options import Item
from . import outputs
from .certificate import Certificate

if TYPE_CHECKING:
    from .._render.writer import Writer


class Explanation:
    """What every method makes of one polynomial. `certificate` is the default proof."""

    def __init__(
        self, certificate: Certificate, findings: Sequence[tuple[Finding, Certificate | None]]
    ) -> None:
        self.certificate = certificate
        self._findings = findings

    def _details(self, finding: Finding, proof: Certificate | None, lang: str) -> list[str]:
        names = self.certificate._verified.names
        return proof._reasons(lang) if proof else plain_reasons(finding.reasons, lang, names)

    def summary(self, lang: str = "en") -> str:
        say, lines = Speaker(lang).say, [self.certificate.summary(lang), ""]
        for finding, proof in self._findings:
            lines.append(f"{finding.method}: {say(finding.status)}")
            lines += [f"  {line}" for line in self._details(finding, proof, lang)]
        return "\n".join(lines if self._findings else [*lines, say("no-method-needed")])

    def to_json(self, lang: str = "en") -> str:
        methods = [
            {
                "method": finding.method,
                "status": finding.status,
                "details": self._details(finding, proof, lang),
                "certificate": proof and proof.to_dict(),
            }
            for finding, proof in self._findings
        ]
        default = self.certificate
        return json.dumps(
            {"verdict": default.verdict, "certificate": default.to_dict(), "methods": methods}
        )

    def _repr_markdown_(self) -> str:
        notebook, default = outputs.notebook(), self.certificate
        rows = [
            (each.method, each.status, proof._reasons("en") if proof else [], each.reasons)
            for each, proof in self._findings
        ]
        statement = default._repr_latex_() or notebook.sentence(default._opening("en")[0])
        return f"{statement}\n\n{notebook.findings_table(default._verified.names, rows)}"

    def __repr__(self) -> str:
        methods = ", ".join(each.method for each, proof in self._findings if proof)
        return f"<Explanation: {self.certificate.verdict}{methods and ', by '}{methods}>"


class Judgement(outputs.Typesettable):
    """`outcome` is "confirmed", "argument-fails" or "false". `certificate` proves the claim in the
    first two cases, and refutes it in the third."""

    def __init__(self, question: Question, ruling: Ruling, certificate: Certificate) -> None:
        self.outcome, self.certificate = ruling.outcome, certificate
        self._question, self._argument = question, ruling.argument
        self._reasons = list(ruling.reasons)
        if self.outcome == "argument-fails":
            self._reasons.append(Message("proof-that-works"))

    def summary(self, lang: str = "en") -> str:
        """It begins with the claim as it was read."""
        (kind, claim), speaker = self._question, Speaker(lang, self.certificate._verified.names)
        as_read = speaker.as_it_is("as-read", {"claim": kind.summary.as_read(claim, speaker)})
        if (convention := speaker.say("odd-roots-real")) in self.certificate._opening(lang):
            as_read += f" {convention}"
        lines = [speaker.say(*each) for each in (Message(self.outcome), *self._reasons)]
        return "\n".join([as_read, *lines, self.certificate.summary(lang)])

    def _item(self) -> Item:
        return self.certificate._item()._replace(write=self._write)

    def _write(self, writer: "Writer", label: str | None, number: int | None) -> str:
        (kind, claim), argument = self._question, self._argument
        as_text = argument and escaped(argument.text)
        examined = Examined(self.outcome, self._reasons, argument, as_text, claim.kind)
        before, rest = kind.page.examined(writer, claim, examined)
        proposition = self.certificate._write(writer, label, number, rest)
        return f"{before}\n\n{proposition}" if before else proposition

    def __repr__(self) -> str:
        return f"<Judgement: {self.outcome}>"
