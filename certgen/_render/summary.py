"""The verdict and its reason in a few plain lines."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, cast

from checker._internal import Budget, Step, Verified, polynomial_text, product_text, ring_text

from .._model.problem import Message
from .._model.wording import message, said
from .messages import Speaker

if TYPE_CHECKING:
    from checker._internal.numbers import NamedField

MOST_FACTORS_EXPLAINED = 12
LONGEST_PRODUCT = 20_000
DIGITS_OF_THE_DIGEST = 16


def summary(
    verified: Verified, digest: Callable[[], str], notes: Iterable[Message], lang: str
) -> str:
    speaker = Speaker(lang, verified.names)
    lines = [headline(verified, speaker)]
    if speaker.is_abridged and "polynomial" in verified.claim:
        degree = len(verified.claim["polynomial"]) - 1
        lines.append(
            speaker.say("in-full", {"n": degree, "digest": digest()[:DIGITS_OF_THE_DIGEST]})
        )
    lines += _conventions(verified, speaker)
    return "\n  ".join([*lines, *reasons(verified, lang), *(_note(note, lang) for note in notes)])


def _conventions(verified: Verified, speaker: Speaker) -> list[str]:
    if not (verified.field or "number" in verified.claim):
        return []
    values = verified.field.values if verified.field else verified.proof.facts["values"]
    conventions = values.conventions()
    lines = [speaker.say("unity-is", {"n": n}) for n in conventions.orders_of_unity]
    if conventions.odd_roots_are_real:
        lines.append(speaker.say("odd-roots-real"))
    if conventions.roots_of_negatives:
        lines.append(speaker.say("roots-of-negatives"))
    return lines


def _note(note: Message, lang: str) -> str:
    return said(message("note-in-summary", note=note), lang)


def reasons(verified: Verified, lang: str) -> list[str]:
    if "family" in verified.claim:
        from .families import summary as of_family

        return of_family.reasons(verified, lang)
    speaker = Speaker(lang, verified.names)
    if verified.field:
        return _in_named_field(verified, speaker)
    return list(step_reasons(verified.proof, speaker))


def _in_named_field(verified: Verified, speaker: Speaker) -> list[str]:
    """Factors are written in the field's numbers. The other reasons are in its generator."""
    from checker._internal.numbers import number_text

    field, t = cast("NamedField", verified.field), verified.names.generator
    speaker.in_names = lambda element: number_text(field.basis.written(element, Budget(10**6)))
    lines = list(step_reasons(verified.proof, speaker))
    is_used = any(re.search(rf"(?<!\w){t}(?!\w)", line) for line in lines)
    return (
        lines
        + [speaker.say("generator-is", {"t": t, "value": number_text(field.generator)})] * is_used
    )


def headline(verified: Verified, speaker: Speaker) -> str:
    claim, names = verified.in_names or verified.claim, verified.names
    if "family" in claim:
        from .families import summary as of_family

        return of_family.headline(verified, speaker.lang)
    if "polynomials" in claim:
        values = {"n": claim["degree"]}
        heading = speaker.say("claim-all-irreducibles", values | {"ring": _ring(verified, speaker)})
        return "\n  ".join([heading, *(polynomial_text(g, *names) for g in claim["polynomials"])])
    f = polynomial_text(claim["polynomial"], *names)
    # Two sides that are shortened may look the same.
    f = (
        speaker.shortened(f, LONGEST_PRODUCT)
        if claim["kind"] == "unequal"
        else speaker.shortened(f)
    )
    sentence = str(speaker.catalogue[f"claim-{claim['kind']}"])
    line = sentence.replace("<<f>>", f).replace("<<ring>>", _ring(verified, speaker))
    if "number" in claim:
        return _about_number(line, verified, speaker)
    if "factors" not in claim:
        return line
    return f"{line}\n  {speaker.shortened(product_text(claim, names), LONGEST_PRODUCT)}"


def _about_number(line: str, verified: Verified, speaker: Speaker) -> str:
    from checker._internal.numbers import number_text, stated_roots

    number, x = verified.claim["number"], verified.names.variable
    roots = [
        speaker.say("stated-root", {"a": a, "f": polynomial_text(g, x)})
        for a, g in stated_roots(number).items()
    ]
    return " ".join([line.replace("<<number>>", number_text(number)), *roots])


def _ring(verified: Verified, speaker: Speaker) -> str:
    name = ring_text((verified.in_names or verified.claim)["ring"], verified.names.generator)
    base, bracket, modulus = name.partition("]/(")
    return f"{base}{bracket}{speaker.shortened(modulus[:-1])})" if bracket else name


def step_reasons(step: Step, speaker: Speaker) -> Iterator[str]:
    facts = step.facts
    if step.rule == "factorization":
        for proof in facts["proofs"][:MOST_FACTORS_EXPLAINED]:
            factor = speaker.polynomial(proof.subject, is_named=True)
            yield f"{factor}: {' '.join(step_reasons(proof, speaker))}"
        if len(facts["proofs"]) > MOST_FACTORS_EXPLAINED:
            yield speaker.say("more-factors")
        return
    if step.rule == "all-irreducibles":
        yield speaker.say("by-all-irreducibles", {"count": facts["count"]})
        return
    if step.rule != "primitive" or facts["content"] != 1:
        yield speaker.say(_key(step), _values(step, speaker))
    for evidence in facts.get("evidence", ()):
        yield "  " + speaker.say(f"evidence-{evidence.rule}", _values(evidence, speaker))
    if "then" in facts:
        yield from step_reasons(facts["then"], speaker)
    elif step.rule in ("mod-p", "prime-ideal"):
        yield from step_reasons(facts["factors"][0][0], speaker)


def _key(step: Step) -> str:
    if step.rule == "trial-division" and len(step.subject) <= 4:
        return "by-no-root-in-field"
    if step.rule == "coefficient" and step.facts["i"] == 0:
        return "by-constant-term"
    if step.rule == "prime-value" and step.facts["s"] == 1:
        return "by-prime-itself"
    return "by-one-factor" if len(step.facts.get("lifted", ())) == 1 else f"by-{step.rule}"


def _values(step: Step, speaker: Speaker) -> dict[str, Any]:
    facts, names = step.facts, speaker.names
    values: dict[str, Any] = facts | {
        "n": len(step.subject) - 1,
        "x": names.variable,
        "half": (len(step.subject) - 1) // 2,
    }
    if "then" in facts:
        values["g"] = speaker.polynomial(facts["then"].subject)
    if step.rule == "shift":
        values["g"] = speaker.polynomial(facts["result"])
        values["by"] = speaker.polynomial([facts["c"], 1])
    if step.rule == "coefficient":
        values["term"] = speaker.polynomial([0] * facts["i"] + [1])
    if step.rule == "discriminant-algebraic":
        values["reason"] = speaker.say(f"no-square-{facts['reason']}", values)
    if "image" in facts:
        values["image"] = speaker.polynomial(facts["image"])
    elif "factors" in facts:
        values["g"], values["h"] = (speaker.polynomial(g, is_named=True) for g in facts["factors"])
        g, h = (values[name] if values[name].isalnum() else f"({values[name]})" for name in "gh")
        square = f"{g}^2" if h == "1" else f"{g}^2 * {h}"
        values["product"] = square if step.rule == "repeated-factor" else f"{g} * {h}"
    if "u" in facts:
        values["u"] = speaker.polynomial(
            facts["u"].coordinates(), names._replace(variable=names.generator)
        )
        is_inert = len(facts["u"]) == len(step.subject.ring.modulus)
        values["ideal"] = speaker.plain("", facts["p"]) + ("" if is_inert else f", {values['u']}")
    if "lifted" in facts:
        values["r"] = len(facts["lifted"])
    return values
