"""Where the items of a table are worked on, and this machine as one such place."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, NamedTuple

from .pool import Done, Job, Pool

Pending = Callable[[], Done]  # gives what has become of a chunk, or raises


class Executor(NamedTuple):
    submit: Callable[[Job, list[Any], Callable[[Pending], None]], None]  # calls back when done
    width: Callable[[], int]  # how many chunks it works on at once


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def local(jobs: int) -> Iterator[Executor]:
    pool, threads = Pool(), ThreadPoolExecutor(jobs)

    def submit(job: Job, items: list[Any], when_done: Callable[[Pending], None]) -> None:
        future: Future[Done] = threads.submit(pool.process, job, items)
        future.add_done_callback(lambda done: when_done(done.result))

    try:
        yield Executor(submit, lambda: jobs)
    finally:
        pool.stop()
        threads.shutdown(cancel_futures=True)
        pool.close()
