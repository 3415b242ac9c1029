"""The verdict and its reason in a few plain lines."""

from collections.abc import Iterable, Iterator
from typing import Any

from checker._internal import Step, Verified, polynomial_text, product_text, ring_text

from .._problem import Message
from .._wording import message, said
from .messages import Speaker, coefficients_text, shortened

MOST_FACTORS_EXPLAINED = 12
LONGEST_PRODUCT = 20_000


def summary(verified: Verified, notes: Iterable[Message], lang: str) -> str:
    speaker = Speaker(lang, verified.names)
    lines = [*reasons(verified, lang), *(_note(note, lang) for note in notes)]
    return "\n  ".join([headline(verified, speaker), *lines])


def _note(note: Message, lang: str) -> str:
    return said(message("note-in-summary", note=note), lang)


def reasons(verified: Verified, lang: str) -> list[str]:
    return list(_reasons(verified.proof, Speaker(lang, verified.names)))


def headline(verified: Verified, speaker: Speaker) -> str:
    claim, names = verified.claim, verified.names
    f = polynomial_text(claim["polynomial"], *names)
    line = speaker.say(
        f"claim-{claim['kind']}", {"f": f, "ring": ring_text(claim["ring"], names.generator)}
    )
    if "factors" not in claim:
        return line
    return f"{line}\n  {shortened(product_text(claim, names), LONGEST_PRODUCT)}"


def _reasons(step: Step, speaker: Speaker) -> Iterator[str]:
    facts = step.facts
    if step.rule == "factorization":
        for proof in facts["proofs"][:MOST_FACTORS_EXPLAINED]:
            factor = coefficients_text(proof.subject, speaker.names)
            yield f"{factor}: {' '.join(_reasons(proof, speaker))}"
        if len(facts["proofs"]) > MOST_FACTORS_EXPLAINED:
            yield speaker.say("more-factors")
        return
    if step.rule != "primitive" or facts["content"] != 1:
        yield speaker.say(_key(step), _values(step, speaker))
    for evidence in facts.get("evidence", ()):
        yield "  " + speaker.say(f"evidence-{evidence.rule}", _values(evidence, speaker))
    if "then" in facts:
        yield from _reasons(facts["then"], speaker)
    elif step.rule in ("mod-p", "prime-ideal"):
        yield from _reasons(facts["factors"][0][0], speaker)


def _key(step: Step) -> str:
    if step.rule == "trial-division" and len(step.subject) <= 4:
        return "by-no-root"
    if step.rule == "coefficient" and step.facts["i"] == 0:
        return "by-constant-term"
    if step.rule == "prime-value" and step.facts["s"] == 1:
        return "by-prime-itself"
    return "by-one-factor" if len(step.facts.get("lifted", ())) == 1 else f"by-{step.rule}"


def _values(step: Step, speaker: Speaker) -> dict[str, Any]:
    facts, names = step.facts, speaker.names
    values = facts | {
        "n": len(step.subject) - 1,
        "x": names.variable,
        "half": (len(step.subject) - 1) // 2,
    }
    if "then" in facts:
        values["g"] = coefficients_text(facts["then"].subject, names)
    if step.rule == "shift":
        values["g"] = coefficients_text(facts["result"], names)
        values["by"] = coefficients_text([facts["c"], 1], names)
    if step.rule == "coefficient":
        values["term"] = coefficients_text([0] * facts["i"] + [1], names)
    if "image" in facts:
        values["image"] = coefficients_text(facts["image"], names)
    elif "factors" in facts:
        values["g"], values["h"] = (coefficients_text(g, names) for g in facts["factors"])
    if "u" in facts:
        values["u"] = coefficients_text(
            facts["u"].coordinates(), names._replace(variable=names.generator)
        )
    if "lifted" in facts:
        values["r"] = len(facts["lifted"])
    return values
