"""A minimal polynomial, and why it is irreducible."""

from collections.abc import Callable

from checker._internal import Verified, polynomial_text
from checker._internal.numbers import number_text, stated_roots

from ..._model.numbers import NumberClaim, NumberProblem
from ..._model.problem import Ring
from ..._model.speaker import Speaker
from ..._render.summary import conventions_said, proof_reasons, where_in_full
from ..kind import Summary


def _sentences(problem: NumberProblem, f: str, speaker: Speaker) -> str:
    values = {"number": number_text(problem.number), "ring": str(problem.ring)}
    sentences = [speaker.as_it_is("claim-minimal-polynomial", values | {"f": speaker.shortened(f)})]
    for a, g in stated_roots(problem.number).items():
        sentences.append(
            speaker.say("stated-root", {"a": a, "f": polynomial_text(g, problem.variable)})
        )
    return " ".join(sentences)


def opening(verified: Verified, speaker: Speaker, digest: Callable[[], str]) -> list[str]:
    claim, x = verified.claim, verified.names.variable
    problem = NumberProblem(Ring.from_json(claim["ring"], ""), claim["number"], x)
    sentences = _sentences(problem, polynomial_text(claim["polynomial"], x), speaker)
    conventions = conventions_said(verified.proof.facts["values"].conventions(), speaker)
    return [sentences, *where_in_full(verified, speaker, digest), *conventions]


def as_read(claim: NumberClaim, speaker: Speaker) -> str:
    return _sentences(claim.problem, str(claim.polynomial), speaker)


SUMMARY = Summary(opening, proof_reasons, as_read)
