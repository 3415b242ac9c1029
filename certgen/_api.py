"""The library's entry points. FLINT is imported by the first call, not by `import certgen`."""

from collections.abc import Callable
from math import inf
from types import ModuleType
from typing import TypeVar

from checker._internal import DEFAULT_BUDGET

from ._model.errors import InputError
from ._model.request import Options, Request
from ._questions.kinds import warm_up
from ._results import answers
from ._results.certificate import Certificate
from ._results.reports import Explanation, Judgement
from ._system.worker import Worker

Result = TypeVar("Result")


def prove(
    polynomial: object,
    over: object = None,
    method: str | None = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
    integers: str | None = None,
    where: str | None = None,
) -> Certificate:
    """Decide whether a polynomial is irreducible, with a checked certificate either way.

    `polynomial` is text, an object of SymPy, python-flint, NumPy, galois or PARI, or a list whose
    `order` is "ascending", "descending" or "exponents". `over` defaults to the polynomial's own
    field, or else to Q. With `where`, such as "n >= 1, p prime", the text is a family, and the
    certificate is about all its members. Raises `InputError` or `Undecided`.
    """
    options = _options(over, order, method, budget, integers, where)
    return _run(answers.certificate, Request("prove", polynomial, options), timeout)


def factor(
    polynomial: object,
    over: object = None,
    method: str | None = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
    integers: str | None = None,
) -> Certificate:
    """The complete factorization, with each factor proved irreducible (by `method`, if given)."""
    options = _options(over, order, method, budget, integers)
    return _run(answers.certificate, Request("factor", polynomial, options), timeout)


def explain(
    polynomial: object,
    over: object = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
    integers: str | None = None,
    where: str | None = None,
) -> Explanation:
    """Try every method, and say of each whether it applies and why."""
    options = _options(over, order, None, budget, integers, where)
    return _run(answers.explanation, Request("explain", polynomial, options), timeout)


def verify(
    claim: str,
    by: str | None = None,
    over: object = None,
    *,
    order: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
    integers: str | None = None,
    where: str | None = None,
) -> Judgement:
    """Judge a claim such as "x^4+1 is irreducible", and an argument such as "mod-p p=3"."""
    if not isinstance(claim, str) or not isinstance(by, str | None):
        raise InputError("a claim and its argument are text")
    options = _options(over, order, by, budget, integers, where)
    return _run(answers.judgement, Request("verify", claim, options), timeout)


def minimal_polynomial(
    number: object,
    over: object = None,
    *,
    method: str | None = None,
    timeout: float | None = None,
    budget: int = DEFAULT_BUDGET,
) -> Certificate:
    """The monic minimal polynomial over Q of a number given as text or by SymPy. If `over` is an
    extension of GF(p), the number is an element of it, and the polynomial is over GF(p)."""
    options = _options(over, None, method, budget, None)
    text = _objects().number_as_text(number)
    return _run(answers.certificate, Request("minpoly", text, options), timeout)


def irreducibles(
    degree: int, over: object, *, timeout: float | None = None, budget: int = DEFAULT_BUDGET
) -> Certificate:
    """All monic irreducible polynomials of a degree over a finite field."""
    options = _options(over, None, None, budget, None)
    text = _objects().number_as_text(degree)
    return _run(answers.certificate, Request("list", text, options), timeout)


def _objects() -> ModuleType:
    from ._input import objects

    return objects


def _options(
    over: object,
    order: str | None,
    method: str | None,
    budget: int,
    integers: str | None,
    where: str | None = None,
) -> Options:
    return Options(_objects().ring_as_text(over), order, method, budget, integers, where)


def _run(job: Callable[[Request], Result], request: Request, timeout: float | None) -> Result:
    if type(request.options.budget) is not int or request.options.budget < 1:
        raise InputError("the budget is a positive integer")
    if timeout is None:
        return job(request)
    if not isinstance(timeout, int | float) or not 0 < timeout < inf:
        raise InputError("the timeout is a positive number of seconds")
    # The reading is done in the worker, under the time limit, but an object may not be picklable.
    if not isinstance(request.subject, str):
        request = request._replace(subject=_objects().given_as(request.subject))
    with Worker(warm_up) as worker:
        return worker.call(job, (request,), timeout)
