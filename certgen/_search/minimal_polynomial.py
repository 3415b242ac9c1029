"""The minimal polynomial of a number, and someone's claim about it."""

from .._model.coefficients import Json
from .._model.findings import Draft, Ruling
from .._model.numbers import NumberClaim, NumberProblem
from .._model.problem import Message, Problem
from .._numbers.finding import ChoiceMatters, Finder, is_irreducible, settled, texts
from .._numbers.spans import Span
from . import certify


def prove(problem: NumberProblem, method: str | None = None) -> Draft:
    p = int(problem.ring.p or 0)

    def finish(finder: Finder) -> tuple[list[str], Json]:
        relation = Span(finder.tower, finder.vectors[0]).relation
        if not is_irreducible(relation, p):
            raise ChoiceMatters
        return texts(relation), finder.witnesses()

    certify.ring_proof(problem.ring)
    coefficients, witnesses = settled([problem.number], finish, p)
    f = Problem(problem.ring, [*coefficients], problem.variable, problem.notes)
    then = certify.verdict_of(f, method)[1]
    proof = {"rule": "minimal-polynomial", "witnesses": witnesses, "then": then}
    return certify.certify(f, f.claim("minimal-polynomial") | {"number": problem.number}, proof)


def ruling(claim: NumberClaim, proved: Json) -> tuple[str, list[Message]]:
    """A constant multiple of the minimal polynomial passes, as it does in most books."""
    f = claim.polynomial or Problem(claim.problem.ring, [])
    true = f._replace(coefficients=proved["polynomial"])
    if f.degree < 1:
        return "false", [Message("minimal-constant")]
    claimed, minimal = map(certify.domain_of, (f, true))
    if claimed.normal_form()[1] == minimal.normal_form()[1]:
        is_monic = f.coefficients == true.coefficients
        return "confirmed", [] if is_monic else [Message("minimal-not-monic")]
    is_multiple = claimed.whole % minimal.whole == 0
    return "false", [Message("minimal-splits" if is_multiple else "minimal-no-root", {"f": str(f)})]


def judge(claim: NumberClaim) -> Ruling:
    draft = prove(claim.problem)
    outcome, reasons = ruling(claim, draft.claim)
    return Ruling(outcome, draft, reasons)
