"""The budget of the check that will follow the search."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from checker._internal import DEFAULT_BUDGET

BUDGET = ContextVar("budget", default=DEFAULT_BUDGET)


@contextmanager
def within(budget: int) -> Iterator[None]:
    token = BUDGET.set(budget)
    try:
        yield
    finally:
        BUDGET.reset(token)
