"""The library's entry points. FLINT is imported by the first call, not by `import certgen`."""

from collections.abc import Callable
from math import inf
from typing import Any, TypeVar

from checker._internal import DEFAULT_BUDGET

from . import _jobs
from ._certificate import Certificate
from ._errors import InputError
from ._reports import Explanation, Judgement

Result = TypeVar("Result")


def prove(
    polynomial: object,
    over: str | None = None,
    method: str | None = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
) -> Certificate:
    """Decide whether a polynomial is irreducible, with a checked certificate either way.

    `polynomial` is text, a SymPy expression or `Poly`, a python-flint polynomial, or a list of
    coefficients whose `order` is "ascending" or "descending". `over` defaults to the polynomial's
    own field, or else to Q. Raises `InputError` or `Undecided`.
    """
    return _run(_jobs.prove, polynomial, _jobs.Options(over, order, method, budget), timeout)


def factor(
    polynomial: object,
    over: str | None = None,
    method: str | None = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
) -> Certificate:
    """The complete factorization, with each factor proved irreducible (by `method`, if given)."""
    return _run(_jobs.factor, polynomial, _jobs.Options(over, order, method, budget), timeout)


def explain(
    polynomial: object,
    over: str | None = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
) -> Explanation:
    """Try every method, and say of each whether it applies and why."""
    return _run(_jobs.explain, polynomial, _jobs.Options(over, order, None, budget), timeout)


def verify(
    claim: str,
    by: str | None = None,
    over: str | None = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
) -> Judgement:
    """Judge a claim such as "x^4+1 is irreducible", and an argument such as "mod-p p=3"."""
    if not isinstance(claim, str) or not isinstance(by, str | None):
        raise InputError("a claim and its argument are text")
    return _run(_jobs.verify, claim, _jobs.Options(over, order, by, budget), timeout)


def _run(
    job: Callable[[Any, _jobs.Options], Result],
    subject: object,
    options: _jobs.Options,
    timeout: float | None,
) -> Result:
    if type(options.budget) is not int or options.budget < 1:
        raise InputError("the budget is a positive integer")
    if timeout is None:
        return job(subject, options)
    if not isinstance(timeout, int | float) or not 0 < timeout < inf:
        raise InputError("the timeout is a positive number of seconds")
    from ._worker import Worker

    # Text is read in the worker, under the time limit; other objects may not survive pickling.
    portable = subject if isinstance(subject, str) else _jobs.read(subject, options)
    with Worker() as worker:
        return worker.call(job, (portable, options), timeout)
