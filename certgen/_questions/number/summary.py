"""A minimal polynomial, and why it is irreducible."""

from collections.abc import Callable

from checker._internal import Verified, polynomial_text
from checker._internal.numbers import number_text, stated_roots

from ..._model.speaker import Speaker
from ..._render.summary import conventions_said, headline, proof_reasons, where_in_full
from ..kind import Summary


def opening(verified: Verified, speaker: Speaker, digest: Callable[[], str]) -> list[str]:
    number, x = verified.claim["number"], verified.names.variable
    sentences = [headline(verified, speaker).replace("<<number>>", number_text(number))]
    for a, g in stated_roots(number).items():
        sentences.append(speaker.say("stated-root", {"a": a, "f": polynomial_text(g, x)}))
    conventions = conventions_said(verified.proof.facts["values"].conventions(), speaker)
    return [" ".join(sentences), *where_in_full(verified, speaker, digest), *conventions]


SUMMARY = Summary(opening, proof_reasons)
