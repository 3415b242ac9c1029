"""The budget of the check that will follow the search."""

from contextvars import ContextVar

from checker._internal import DEFAULT_BUDGET

BUDGET = ContextVar("budget", default=DEFAULT_BUDGET)
