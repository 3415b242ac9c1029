"""Keeping every worker busy, and the results in order, with a bounded number of them in memory."""

import pickle
import tempfile
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any

from .._model.errors import InputError
from .._model.wording import refusal
from .executors import Executor, Pending
from .pool import Job

CHUNKS_AHEAD_PER_WORKER = 2
SECONDS_PER_CHUNK = 0.05
MOST_ITEMS_PER_CHUNK = 128
MOST_CHARACTERS_PER_CHUNK = 1_000_000
MOST_CHUNKS_IN_MEMORY = 16
SECONDS_BETWEEN_LOOKS = 1.0


class _Waiting:
    """Results that have overtaken a slow item, by the place of their first item."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._in_memory, self._offsets = file, dict[int, list[Any]](), dict[int, int]()

    def put(self, start: int, results: list[Any]) -> None:
        if len(self._in_memory) < MOST_CHUNKS_IN_MEMORY:
            self._in_memory[start] = results
            return
        try:
            if not self._offsets:
                self._file.truncate(0)
            self._offsets[start] = self._file.seek(0, 2)
            pickle.dump(results, self._file)
            self._file.flush()
        except OSError as error:
            raise refusal("no-temporary-file", reason=error.strerror) from None

    def take(self, start: int) -> list[Any]:
        if start not in self._offsets:
            return self._in_memory.pop(start, [])
        self._file.seek(self._offsets.pop(start))
        return list(pickle.load(self._file))


class _Source:
    """The items in chunks. If reading them fails, those before are still finished."""

    def __init__(self, items: Iterator[Any], length: Callable[[Any], int]) -> None:
        self._items, self._length, self._count = items, length, 0
        self.again: deque[tuple[int, list[Any]]] = deque()
        self.failure: InputError | None = None

    def chunk(self, size: int) -> tuple[int, list[Any]]:
        if self.again:
            return self.again.popleft()
        start, chunk, characters = self._count, [], 0
        try:
            for item in () if self.failure else self._items:
                chunk.append(item)
                characters += self._length(item)
                if len(chunk) >= size or characters > MOST_CHARACTERS_PER_CHUNK:
                    break
        except InputError as error:
            self.failure = error
        self._count += len(chunk)
        return start, chunk


def in_order(
    job: Job, items: Iterator[Any], executor: Executor, length: Callable[[Any], int]
) -> Iterator[list[Any]]:
    """Quick items go out in chunks, to spread the cost of sending them; slow ones go singly."""
    # Made now, since the workers may take the last file descriptors.
    with _temporary_file() as file:
        source, waiting = _Source(items, length), _Waiting(file)
        finished = SimpleQueue[tuple[int, list[Any], Pending]]()
        size, running, written, width, looked = 1, 0, 0, executor.width(), time.monotonic()

        def submit(start: int, chunk: list[Any]) -> None:
            executor.submit(job, chunk, lambda pending: finished.put((start, chunk, pending)))

        while True:
            while running < CHUNKS_AHEAD_PER_WORKER * width and (chunk := source.chunk(size))[1]:
                submit(*chunk)
                running += 1
            if not running:
                break
            with suppress(Empty):  # waking up lets a signal through on every system
                start, sent, pending = finished.get(timeout=SECONDS_BETWEEN_LOOKS / 4)
                running -= 1
                results, seconds = pending()
                size = _next_size(size, len(results), seconds, job.timeout)
                rest = list(enumerate(sent, start))[len(results) :]
                source.again += [(place, [item]) for place, item in rest]
                if results:
                    waiting.put(start, results)
            while ready := waiting.take(written):
                written += len(ready)
                yield ready
            if time.monotonic() - looked > SECONDS_BETWEEN_LOOKS:
                width, looked = executor.width(), time.monotonic()
    if source.failure:
        raise source.failure


def _temporary_file() -> IO[bytes]:
    try:
        return tempfile.TemporaryFile()
    except OSError as error:
        raise refusal("no-temporary-file", reason=error.strerror) from None


def _next_size(size: int, count: int, seconds: float, timeout: float | None) -> int:
    wanted = min(SECONDS_PER_CHUNK, (timeout or 1) / 4)
    return max(1, min(2 * size, MOST_ITEMS_PER_CHUNK, int(count * wanted / max(seconds, 1e-6))))
