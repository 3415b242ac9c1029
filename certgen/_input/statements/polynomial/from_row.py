"""A polynomial, and perhaps a claim about it, from the cells of a row."""

from ...._model.problem import Claim
from ...._model.request import Options, Row
from ...._model.wording import refusal
from ...formulas.tokens import Span
from ...objects import given_as
from ..sentences import Sentence, read_sentence
from .claims import claim_about, read_claim_cell, verdict_about
from .from_text import from_sentence
from .reading import from_given


def from_row(row: Row, options: Options) -> Claim:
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
