"""The verdict on one polynomial, and its reason."""

import re
from collections.abc import Callable

from checker._internal import Budget, Verified, product_text

from ..._model.problem import Claim, Product
from ..._model.speaker import LONGEST_POLYNOMIAL, Speaker
from ..._render.summary import conventions_said, headline, proof_reasons, where_in_full
from ..kind import Summary

LONGEST_PRODUCT = 20_000


def opening(verified: Verified, speaker: Speaker, digest: Callable[[], str]) -> list[str]:
    claim = verified.in_names or verified.claim
    # Two sides that are shortened may look the same.
    longest = LONGEST_PRODUCT if claim["kind"] == "unequal" else LONGEST_POLYNOMIAL
    lines = [headline(verified, speaker, longest)]
    if "factors" in claim:
        lines.append(speaker.shortened(product_text(claim, verified.names), LONGEST_PRODUCT))
    lines += where_in_full(verified, speaker, digest)
    field = verified.field
    return lines + (conventions_said(field.values.conventions(), speaker) if field else [])


def reasons(verified: Verified, speaker: Speaker) -> list[str]:
    """In a named field, factors are written in its numbers, and the rest in its generator."""
    field, t = verified.field, verified.names.generator
    if field:
        speaker.in_names = lambda element: field.basis.text(element, Budget(10**6))
    lines = proof_reasons(verified, speaker)
    if field and any(re.search(rf"(?<!\w){t}(?!\w)", line) for line in lines):
        lines.append(speaker.say("generator-is", {"t": t, "value": field.generator_text}))
    return lines


def as_read(claim: Claim, speaker: Speaker) -> str:
    problem, ring = claim.problem, claim.problem.ring
    values = {"f": speaker.shortened(str(problem)), "ring": str(ring)}
    sentence = speaker.as_it_is(f"claim-{claim.kind}", values)
    if not claim.product:
        return sentence
    factors = [(ring.in_names(g), count) for g, count in claim.product.factors]
    product = product_text(Product("1", factors).to_json(), problem.names)
    return f"{sentence} {speaker.shortened(product, LONGEST_PRODUCT)}."


SUMMARY = Summary(opening, reasons, as_read)
