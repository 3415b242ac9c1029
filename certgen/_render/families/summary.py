"""A family's verdict and its cases in a few plain lines."""

import re
from collections.abc import Iterator

from checker._internal import Step, Verified
from checker._internal.families import expression_text, member_pattern

from ..formulas import DIGIT_BREAK, Formulas
from ..messages import Speaker, without_tex
from ..summary import step_reasons
from .cases import listed_cases
from .notation import Notation
from .phrases import Phrases

MOST_CASES_EXPLAINED = 12
PLAIN = {
    "\\nmid": "∤", "\\mid": "|",
    "\\notin": "∉", "\\in ": "∈ ",
    "\\not\\equiv": "≢", "\\allowbreak ": "", "\\ ": " ", DIGIT_BREAK: "", "\\{": "⦃", "\\}": "⦄",
    "\\boldsymbol": "",
}  # fmt: skip


def _plain(text: str) -> str:
    for tex, plain in PLAIN.items():
        text = text.replace(tex, plain)
    text = without_tex(re.sub(r"\\pmod\{(\w+)\}", r"(mod \1)", text))
    return text.replace("⦃", "{").replace("⦄", "}")


def _phrases(verified: Verified, lang: str) -> Phrases:
    formulas = Formulas(verified.names, Speaker(lang).catalogue, "F_p")
    return Phrases(verified.claim, Notation(verified.claim, formulas), lang, None)


def headline(verified: Verified, lang: str) -> str:
    phrases, claim = _phrases(verified, lang), verified.claim
    field = f"GF({claim['ring']['p']})" if "p" in claim["ring"] else claim["ring"]["kind"]
    f = expression_text(claim["family"], claim["variable"], member_pattern(claim))
    return _plain(
        phrases.say("headline", scope=phrases.scope(), f=f, predicate=phrases.predicate(field))
    )


def _reasons(step: Step, phrases: Phrases) -> Iterator[str]:
    if step.rule == "family-member":
        speaker = Speaker(phrases.lang, phrases.notation.formulas.names)
        yield from step_reasons(step.facts["proof"], speaker)
        return
    if step.rule != "family-criterion":
        values = {
            name: phrases.notation.form(step.facts[name]) for name in "pc" if name in step.facts
        }
        values |= (
            {"g": phrases.notation.formulas.polynomial(step.facts["g"])}
            if "g" in step.facts
            else {}
        )
        yield _plain(phrases.say(step.rule.replace("family-", "by-"), **values))
    if "then" in step.facts:
        yield from _reasons(step.facts["then"], phrases)


def reasons(verified: Verified, lang: str) -> list[str]:
    phrases, cases = _phrases(verified, lang), listed_cases(verified)
    lines = [
        (f"{_plain(phrases.all_of(conditions))}: " if conditions else "")
        + " ".join(_reasons(step, phrases))
        for conditions, step in cases[:MOST_CASES_EXPLAINED]
    ]
    rest = len(cases) - len(lines)
    return lines + ([phrases.say("more-cases", count=rest)] if rest else [])
