"""The four questions, from raw input to a checked answer. Each can be sent to a worker."""

from typing import NamedTuple

from checker._internal import DEFAULT_BUDGET

from ._certificate import Certificate
from ._problem import Claim, Problem
from ._reports import Explanation, Judgement


class Options(NamedTuple):
    over: str | None = None
    order: str | None = None
    method: str | None = None  # for `verify`, the whole argument
    budget: int = DEFAULT_BUDGET


def read(polynomial: object, options: Options) -> Problem:
    from ._input.polynomials import read_problem

    if isinstance(polynomial, Problem):
        return polynomial
    return read_problem(polynomial, options.over, options.order)


def prove(polynomial: object, options: Options) -> Certificate:
    from ._search import certify

    with certify.within(options.budget):
        return certify.prove(read(polynomial, options), options.method)


def factor(polynomial: object, options: Options) -> Certificate:
    from ._search import certify

    with certify.within(options.budget):
        return certify.factor(read(polynomial, options), options.method)


def explain(polynomial: object, options: Options) -> Explanation:
    from ._search import certify
    from ._search.judging.explain import survey

    with certify.within(options.budget):
        return survey(read(polynomial, options))


def verify(claim: object, options: Options) -> Judgement:
    """`claim` is text, or a `Claim` that has been read already."""
    from ._input.claims import read_argument, read_claim
    from ._search import certify
    from ._search.judging.claims import judge

    argument = read_argument(options.method) if options.method is not None else None
    if not isinstance(claim, Claim):
        claim = read_claim(str(claim), options.over, options.order)
    with certify.within(options.budget):
        return judge(claim, argument)
