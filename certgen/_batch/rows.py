"""One row's way from the table to a line of output."""

import hashlib
import json
from typing import NamedTuple

from .._input.formulas.tokens import Span, brief
from .._input.objects import given_as
from .._input.statements.polynomial.claims import claim_about, read_claim_cell, verdict_about
from .._input.statements.polynomial.from_text import from_sentence
from .._input.statements.polynomial.reading import from_given, read_problem
from .._input.statements.sentences import Sentence, read_sentence
from .._input.tables import Row
from .._model.errors import InputError, Undecided
from .._model.problem import AnyClaim, Claim, FamilyClaim, Message, NumberClaim
from .._model.wording import (
    REMARKS,
    cause,
    joined,
    message,
    refusal,
    said,
    undecided,
    why_undecided,
)
from .._results import answers as _jobs


class Task(NamedTuple):
    options: _jobs.Options
    factor: bool = False
    timeout: float | None = None
    lang: str = "en"
    minpoly: bool = False


class Line(NamedTuple):
    text: str
    status: str  # the verdict, "refuted", or "error"
    problem: str = ""  # what to tell the user, if the row failed
    line: int = 0  # of the row in its table
    notes: tuple[Message, ...] = ()
    is_constant: bool = False


def length(row: Row) -> int:
    return len(row.polynomial) * (1 if isinstance(row.polynomial, str) else 20)


def read(row: Row, options: _jobs.Options, is_number: bool = False) -> AnyClaim:
    """What the row asks. The kind of the claim is empty if it makes none."""
    if row.error:
        raise refusal("verbatim", text=row.error)
    own = options._replace(over=row.ring or options.over)
    sentence = row.polynomial if isinstance(row.polynomial, str) and not row.claim else ""
    if other := _jobs.read_other_claim(sentence, own):
        return other
    if is_number:
        return _number(row, own)
    if not (row.where or options.where):
        return _one_polynomial(row, options)
    try:
        return _family(row, options)
    except InputError as error:
        if options.where or not _has_other_meaning(str(row.where)):
            raise
        try:
            return _one_polynomial(row.noting(message("where-column-unused")), options)
        except InputError:
            raise error from None


def _number(row: Row, options: _jobs.Options) -> NumberClaim:
    """Its claim is the minimal polynomial, and its conditions say what its letters are."""
    from .._input.statements.number import read_number

    if not isinstance(row.polynomial, str):
        raise refusal("json-types")
    problem = read_number(
        " where ".join([row.polynomial, *filter(None, [row.where])]), options.over
    )
    claimed = read_problem(row.claim, str(problem.ring)) if row.claim else None
    return NumberClaim(problem._replace(notes=(*problem.notes, *row.notes)), claimed)


def _has_other_meaning(where: str) -> bool:
    """A column of that name may say where the polynomial was found."""
    from .._input.statements.family.conditions import read_where

    try:
        return not read_where(where)
    except InputError:
        return True


def _family(row: Row, options: _jobs.Options) -> FamilyClaim:
    text = f"{row.polynomial} {row.claim}" if row.claim else row.polynomial
    own = options._replace(over=row.ring or options.over, where=row.where or options.where)
    family = _jobs.read_family(text, own._replace(order=None, integers=None))
    if row.claim and not family.kind:
        raise refusal("family-equation")
    return family._replace(problem=family.problem.noting(*row.notes))


def _one_polynomial(row: Row, options: _jobs.Options) -> Claim:
    manner = options._replace(
        over=row.ring or options.over, order=row.order or options.order
    ).manner()
    cell = read_claim_cell(row.claim) if row.claim else None
    if isinstance(row.polynomial, str):
        sentence = read_sentence(row.polynomial)
        sentence.rings += cell.rings if cell else []
        problem = from_sentence(sentence, manner)
    else:
        sentence = Sentence(Span.of(""), cell.rings if cell else [])
        problem = from_given(given_as(row.polynomial), manner, sentence)
    problem = problem.noting(*row.notes)
    if cell and sentence.verdict:
        raise refusal("two-claims")
    if sentence.argument is not None and not sentence.verdict:
        raise refusal("argument-needs-verify")
    if cell:
        return claim_about(problem, cell, options.integers)
    return verdict_about(problem, sentence) if sentence.verdict else Claim("", problem)


def other_readings(row: Row, task: Task) -> Message | str:
    """For one whose stored answer does not fit: each way to read it otherwise, or nothing."""
    try:
        notes = read(row, task.options, task.minpoly).problem.notes
    except (InputError, Undecided):
        notes = row.notes
    ways = [note for note in notes if note.key not in REMARKS]
    told = {(note.values or {}).get("name") for note in ways}
    names = [brief(name.strip()) for name in row.newer_columns]
    ways += [message("newer-column", name=name) for name in names if name not in told]
    return message("read-otherwise", ways=joined("also", ways)) if ways else ""


def judging(claim: AnyClaim, options: _jobs.Options) -> _jobs.Options:
    """A row's own argument comes before --method, as its own ring comes before --over."""
    return options._replace(method=None) if claim.argument else options


def fingerprint(row: Row, task: Task) -> str:
    """Of all that an undecided row was given; with no certificate, nothing else would tell."""
    given = [
        row.polynomial,
        row.ring,
        row.claim,
        row.order,
        row.where,
        *task.options,
        task.factor,
        task.timeout,
        *(["minpoly"] if task.minpoly else []),
    ]
    return f"[input {hashlib.sha256(json.dumps(given).encode()).hexdigest()[:12]}]"


def _failure(row: Row, problem: Message, task: Task, suffix: str = "") -> Line:
    error = said(message("on-line", line=row.line, problem=problem), task.lang)
    text = json.dumps({"id": row.id, "error": error + suffix})
    return Line(text, "error", error, row.line, row.notes)


def lost(task: Task, row: Row, reason: Undecided) -> Line:
    problem = message("undecided", reason=why_undecided(reason, task.lang))
    return _failure(row, problem, task, f" {fingerprint(row, task)}")


def answer(task: Task, row: Row) -> Line:
    """Runs in a worker process. What goes wrong with the machine is raised, and fails no row."""
    try:
        return _answer(row, read(row, task.options, task.minpoly), task)
    except InputError as error:
        return _failure(row, cause(error), task)
    except Undecided as error:
        return lost(task, row, error)
    except (OSError, MemoryError):
        raise
    except Exception as error:  # a fault of ours must cost one row, not the table
        return lost(task, row, undecided("own-fault", error=repr(error)))


def _answer(row: Row, claim: AnyClaim, task: Task) -> Line:
    outcome = None
    if claim.kind:
        judgement = _jobs.verify(claim, judging(claim, task.options))
        certificate, outcome = judgement.certificate, judgement.outcome
    elif isinstance(claim, NumberClaim):
        certificate = _jobs.minpoly(claim.problem, task.options)
    else:
        subject = claim if isinstance(claim, FamilyClaim) else claim.problem
        certificate = (_jobs.factor if task.factor else _jobs.prove)(subject, task.options)
    optional = {"outcome": outcome, "method": task.options.method}
    fields = {"id": row.id, "verdict": certificate.verdict}
    fields |= {name: value for name, value in optional.items() if value}
    text = f'{json.dumps(fields)[:-1]}, "certificate": {certificate.to_json()}}}'
    return line_of(text, certificate.verdict, outcome, row, claim, task)


def line_of(
    text: str, verdict: str, outcome: str | None, row: Row, claim: AnyClaim, task: Task
) -> Line:
    line = Line(text, verdict, "", row.line, claim.problem.notes, claim.problem.is_constant)
    if outcome in (None, "confirmed"):
        return line
    problem = message("claim-false" if outcome == "false" else "claim-true-method-fails")
    complaint = said(message("on-line", line=row.line, problem=problem), task.lang)
    return line._replace(status="refuted", problem=complaint)
