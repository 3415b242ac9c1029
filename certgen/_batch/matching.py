"""Whether a line of output answers a row: its polynomial, its ring, its claim and its options."""

from checker import Rejected
from checker._internal import polynomial_text

from .._model.problem import (
    AnyClaim,
    Claim,
    FamilyClaim,
    FamilyProblem,
    Json,
    ListClaim,
    NumberClaim,
    Problem,
    Ring,
)
from .._results import answers as _jobs
from .._search.judging.claims import outcome_shown
from .rows import Task, judging

NAMELESS = Ring("Q").generator


def require_about(stated: Json, problem: Problem, source: str) -> None:
    """`stated` is the claim of a certificate, and `source` says where the problem comes from."""
    require_same_ring(stated, problem.ring, source)
    if "polynomial" not in stated:
        raise Rejected(f"the certificate is about the polynomial {source}")
    if stated["polynomial"] != problem.coefficients:
        found = polynomial_text(stated["polynomial"], *problem.names)
        values = {"found": found, "expected": str(problem)}
        raise Rejected(f"the certificate is about the polynomial {source}", dict(values))


def require_same_ring(stated: Json, ring: Ring, source: str) -> None:
    if stated["ring"] != ring.to_json():
        values = {"found": str(Ring.from_json(stated["ring"], NAMELESS)), "expected": str(ring)}
        raise Rejected(f"the certificate is about the ring {source}", dict(values))


def require_same_family(stated: Json, problem: FamilyProblem, source: str) -> None:
    """As it is written: the same members by another formula do not count."""
    for name in [*problem.fields, "sequence"]:
        if stated.get(name) != problem.fields.get(name):
            raise Rejected(f"the certificate is about the family {source}", {"field": name})


def _family_outcome(stated: Json, claim: FamilyClaim, task: Task) -> str | None:
    """A counterexample does not say which member it is, so it is sought again."""
    options = judging(claim, task.options)
    if "family" in stated or not claim.kind:
        require_same_family(stated, claim.problem, "of the row")
        if not claim.kind or stated["kind"] != claim.kind:
            return "false" if claim.kind else None
        return (
            _jobs.verify(claim, options).outcome
            if claim.argument or options.method
            else "confirmed"
        )
    judgement = _jobs.verify(claim, options)
    if judgement.certificate.to_dict()["claim"] != stated:
        raise Rejected("the certificate is about the first counterexample to the row")
    return judgement.outcome


def _other_outcome(stated: Json, claim: NumberClaim | ListClaim) -> str | None:
    from .._search import all_irreducibles, minimal_polynomial

    require_same_ring(stated, claim.problem.ring, "of the row")
    if isinstance(claim, ListClaim):
        if stated.get("degree") != str(claim.problem.degree):
            raise Rejected("the certificate is the list of the row's degree")
        return all_irreducibles.ruling(claim, stated)[0]
    if stated.get("number") != claim.problem.number:
        raise Rejected("the certificate is about the number of the row")
    return minimal_polynomial.ruling(claim, stated)[0] if claim.kind else None


def require_answer(fields: Json, claim: AnyClaim, task: Task) -> None:
    """`fields` is a line with a certificate, which is taken to hold."""
    stated, outcome = fields["certificate"]["claim"], fields.get("outcome")
    if isinstance(claim, FamilyClaim):
        shown = _family_outcome(stated, claim, task)
    elif isinstance(claim, NumberClaim | ListClaim):
        shown = _other_outcome(stated, claim)
    else:
        shown = _outcome(stated, claim, task)
    if outcome != shown:
        values = {"found": outcome, "expected": shown}
        raise Rejected("the outcome is the one that the row's claim has", dict(values))


def _outcome(stated: Json, claim: Claim, task: Task) -> str | None:
    require_same_ring(stated, claim.problem.ring, "of the row")
    shown = (
        outcome_shown(claim, stated)
        if claim.kind and "polynomial" in stated and "number" not in stated
        else None
    )
    if shown is None:
        require_about(stated, claim.problem, "of the row")
        if claim.kind or stated["kind"] in ("unequal", "minimal-polynomial"):
            raise Rejected("the certificate settles what the row asks", {"found": stated["kind"]})
        if task.factor and stated["kind"] not in ("factorization", "zero"):
            raise Rejected(
                "the certificate is a factorization (--factor)", {"found": stated["kind"]}
            )
    elif shown == "confirmed" and (claim.argument or task.options.method):
        # No certificate shows that an argument fails, so it is followed again.
        shown = _jobs.verify(claim, judging(claim, task.options)).outcome
    return shown
