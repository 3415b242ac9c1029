"""Worker processes that threads share, and how a chunk of items goes through one of them."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from .._model.errors import Undecided
from .._model.wording import undecided
from .._questions.kinds import warm_up
from .._system.worker import CannotWork, OutOfTime, Worker

# Items go out together because they are expected to be quick. One that is not must not hold up
# the others: after the first limit they are handed back, and at the second it is, too.
SECONDS_TO_GO_ON, SECONDS_TO_GIVE_BACK = 0.25, 1.0


class Job(NamedTuple):
    """Both functions can be pickled."""

    run: Callable[[Any], Any]
    lost: Callable[[Any, Undecided], Any]  # the result of an item that ran out of time or memory
    timeout: float | None = None


class Done(NamedTuple):
    results: list[Any]  # of the first items of a chunk; the others are to be sent again
    seconds: float


def _results(run: Callable[[Any], Any], items: list[Any]) -> Iterator[Any]:
    """Runs in the worker."""
    started = time.monotonic()
    for item in items:
        yield run(item)
        if time.monotonic() - started > SECONDS_TO_GO_ON:
            return


def work_through(worker: Worker, job: Job, items: list[Any]) -> Done:
    results, is_alone = list[Any](), len(items) == 1
    limit = (
        job.timeout if is_alone else min(job.timeout or SECONDS_TO_GIVE_BACK, SECONDS_TO_GIVE_BACK)
    )
    started = time.monotonic()
    try:
        worker.call(_results, (job.run, items), limit, on_part=results.append)
    except Undecided as error:
        if len(results) < len(items) and (is_alone or not isinstance(error, OutOfTime)):
            results.append(job.lost(items[len(results)], error))
    return Done(results, time.monotonic() - started)


class Pool:
    """Starts a worker when all are busy. If the machine refuses one, the others do the work."""

    def __init__(self) -> None:
        self._all: list[Worker] = []
        self._idle: list[Worker] = []
        self._changed = threading.Condition()
        self._is_full = self._is_stopped = False

    @contextmanager
    def worker(self) -> Iterator[Worker]:
        worker = self._taken()
        try:
            yield worker
        except CannotWork:
            with self._changed:
                self._all.remove(worker)
                self._is_full = bool(self._all)
                self._changed.notify_all()
            worker.close()
            raise
        finally:
            with self._changed:
                if worker in self._all:
                    self._idle.append(worker)
                    self._changed.notify()

    def _taken(self) -> Worker:
        with self._changed:
            self._changed.wait_for(lambda: self._idle or not self._is_full or self._is_stopped)
            if self._is_stopped:
                raise undecided("stopped")
            if self._idle:
                return self._idle.pop()
            self._all.append(worker := Worker(warm_up))
            return worker

    def process(self, job: Job, items: list[Any]) -> Done:
        while True:
            try:
                with self.worker() as worker:
                    return work_through(worker, job, items)
            except CannotWork:
                if not self._all:
                    raise

    def stop(self) -> None:
        with self._changed:
            self._is_stopped = True
            self._changed.notify_all()
            for worker in self._all:
                worker.retire()

    def close(self) -> None:
        for worker in self._all:
            worker.close()
