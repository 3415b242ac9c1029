"""Keeping every worker busy while only a bounded number of rows is in memory."""

import time
from collections import deque
from collections.abc import Iterator
from itertools import islice

from .._input.tables import Row
from .executors import Executor, Pending
from .rows import Line

CHUNKS_AHEAD_PER_WORKER = 32
SECONDS_PER_CHUNK = 0.03
MOST_ROWS_PER_CHUNK = 32
SECONDS_BETWEEN_LOOKS = 1.0


def in_order(rows: Iterator[Row], executor: Executor) -> Iterator[list[Line]]:
    """Quick rows go out in chunks, to spread the cost of sending them; slow ones go singly."""
    pending: deque[Pending] = deque()
    size, done, width, looked = 1, 0, executor.width(), time.monotonic()
    while True:
        while len(pending) < CHUNKS_AHEAD_PER_WORKER * width and (
            chunk := list(islice(rows, size))
        ):
            pending.append(executor.submit(chunk))
        if not pending:
            return
        lines = pending.popleft()()
        yield lines
        done += len(lines)
        if (elapsed := time.monotonic() - looked) > SECONDS_BETWEEN_LOOKS:
            per_worker = done / elapsed / width
            size = max(1, min(MOST_ROWS_PER_CHUNK, int(per_worker * SECONDS_PER_CHUNK)))
            done, width, looked = 0, executor.width(), time.monotonic()
