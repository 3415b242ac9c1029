"""The questions, from raw input to a checked answer. Each can be sent to a worker."""

import re
from typing import TYPE_CHECKING, NamedTuple

from checker._internal import DEFAULT_BUDGET

from .._model.problem import Claim, FamilyClaim, ListClaim, NumberClaim, NumberProblem, Problem
from .._model.wording import message, refusal
from .certificate import Certificate
from .reports import Explanation, Judgement

if TYPE_CHECKING:
    from .._input.statements.arguments import Argument
    from .._input.statements.ring_choice import Manner


class Options(NamedTuple):
    over: str | None = None
    order: str | None = None
    method: str | None = None  # for `verify`, the whole argument
    budget: int = DEFAULT_BUDGET
    integers: str | None = None
    where: str | None = None  # the conditions of a family

    def manner(self) -> "Manner":
        from .._input.statements.ring_choice import Manner

        return Manner(self.over, self.order, self.integers)


def read(polynomial: object, options: Options) -> Claim:
    """The kind of the claim is the verdict that the text expects, if any."""
    from .._input.statements.polynomial.reading import read_question

    if isinstance(polynomial, Problem):
        return Claim("", polynomial)
    return read_question(polynomial, options.manner())


def _is_family(subject: object, options: Options) -> bool:
    return options.where is not None or isinstance(subject, FamilyClaim)


def read_family(text: object, options: Options) -> FamilyClaim:
    from .._input.statements.family import reading

    if isinstance(text, FamilyClaim):
        return text
    if options.order or options.integers:
        raise refusal("not-for-a-family", option="--order" if options.order else "--integers")
    return reading.read_family(text, options.where, options.over)


def _family_question(text: object, options: Options) -> FamilyClaim:
    question = read_family(text, options)
    if question.argument is not None:
        raise refusal("argument-needs-verify")
    return question


def _doubting(certificate: Certificate, expected: str) -> Certificate:
    """Exit 0 must not pass for agreement with "x^4 + 4 is irreducible"."""
    claim = certificate._verified.claim
    verdict = claim["kind"]
    if verdict == "factorization":
        count = sum(factor["multiplicity"] for factor in claim["factors"])
        verdict = ("unit", "irreducible", "reducible")[min(count, 2)]
    if expected and expected != verdict:
        certificate._notes += (message("other-verdict", verdict=message(expected)),)
    return certificate


def prove(polynomial: object, options: Options) -> Certificate:
    from .._search import certify

    if _is_family(polynomial, options):
        from .._search.families import proving

        family = _family_question(polynomial, options)
        with certify.within(options.budget):
            return _doubting(proving.prove(family.problem, options.method), family.kind)
    question = read(polynomial, options)
    with certify.within(options.budget):
        return _doubting(certify.prove(question.problem, options.method), question.kind)


def factor(polynomial: object, options: Options) -> Certificate:
    from .._search import certify

    if _is_family(polynomial, options):
        raise refusal("not-for-a-family", option="--factor")
    question = read(polynomial, options)
    with certify.within(options.budget):
        return _doubting(certify.factor(question.problem, options.method), question.kind)


def explain(polynomial: object, options: Options) -> Explanation:
    from .._search import certify
    from .._search.judging.explain import survey

    if options.where is not None:
        from .._search.families import judging

        with certify.within(options.budget):
            return judging.survey(_family_question(polynomial, options).problem)
    question = read(polynomial, options)
    with certify.within(options.budget):
        explanation = survey(question.problem)
    _doubting(explanation.certificate, question.kind)
    return explanation


def minpoly(number: object, options: Options) -> Certificate:
    from .._input.statements.number import read_number
    from .._search import certify, minimal_polynomial

    problem = number if isinstance(number, NumberProblem) else read_number(number, options.over)
    with certify.within(options.budget):
        return minimal_polynomial.prove(problem, options.method)


def irreducibles(degree: object, options: Options) -> Certificate:
    from .._input.statements.complete_list import read_list
    from .._search import all_irreducibles, certify

    with certify.within(options.budget):
        return all_irreducibles.prove(read_list(degree, options.over))


def read_other_claim(text: str, options: Options) -> NumberClaim | ListClaim | None:
    """One about a minimal polynomial or a complete list, if the text is such."""
    if re.search("(?i)minim(al|um) polynomial|minimálpolinom", text):
        from .._input.statements.number import read_number_claim

        return read_number_claim(text, options.over)
    if not re.search("(?i)irreducib", text):
        return None
    from .._input.statements.complete_list import read_list_claim

    return read_list_claim(text, options.over, options.order, options.integers)


def _judge_other(claim: NumberClaim | ListClaim, options: Options) -> Judgement:
    from .._search import all_irreducibles, certify, minimal_polynomial

    if options.method:
        raise refusal("no-argument-here")
    with certify.within(options.budget):
        if isinstance(claim, NumberClaim):
            return minimal_polynomial.judge(claim)
        return all_irreducibles.judge(claim)


def verify(claim: object, options: Options) -> Judgement:
    """`claim` is text, or a `Claim` that has been read already."""
    from .._input.statements.polynomial.claims import read_claim
    from .._search import certify
    from .._search.judging.claims import judge

    if _is_family(claim, options):
        from .._search.families import judging

        family = read_family(claim, options)
        if not family.kind:
            raise refusal("no-claim")
        with certify.within(options.budget):
            return judging.judge(family, _argument(family.argument, options.method))
    other = read_other_claim(claim, options) if isinstance(claim, str) else claim
    if isinstance(other, NumberClaim | ListClaim):
        return _judge_other(other, options)
    if not isinstance(claim, Claim):
        claim = read_claim(str(claim), options.manner())
    with certify.within(options.budget):
        return judge(claim, _argument(claim.argument, options.method))


def _argument(*texts: str | None) -> "Argument | None":
    from .._input.statements.arguments import read_argument

    arguments = [read_argument(text) for text in texts if text is not None]
    if any(other[1:] != arguments[0][1:] for other in arguments):
        raise refusal("two-arguments")
    return arguments[0] if arguments else None
