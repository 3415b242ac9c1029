"""The work that the search for a family's proof may do."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

from checker._internal import Budget

MOST_WORK, MOST_SECONDS = 6 * 10**9, 20


class GaveUp(Exception):
    pass


class Allowance(Budget):
    """Work is counted so that the outcome is the same anywhere; the clock is for safety."""

    def __init__(self) -> None:
        super().__init__()
        self._last_start = self._last_step = self._deadline = inf

    @contextmanager
    def limited(self) -> Iterator[None]:
        """A trial that has begun may run over, but not for ever."""
        self._last_start, self._last_step = self.spent + MOST_WORK, self.spent + 2 * MOST_WORK
        self._deadline = time.monotonic() + MOST_SECONDS
        try:
            yield
        finally:
            self._last_start = self._last_step = self._deadline = inf

    def begin_trial(self) -> None:
        if self.spent > self._last_start or time.monotonic() > self._deadline:
            raise GaveUp

    def spend(self, ticks: int) -> None:
        self.spent += ticks
        if self.spent > self._last_step:
            raise GaveUp

    def spend_aside(self, ticks: int) -> None:
        if time.monotonic() > self._deadline:
            raise GaveUp

    def keep(self, bits: int) -> None:
        """The search drops what it has tried."""
