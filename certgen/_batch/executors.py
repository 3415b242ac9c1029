"""Where rows are worked on: this machine, or a Dask cluster."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from .._errors import InputError
from .._input.tables import Row
from .rows import Line, Task, Workers, failure

Pending = Callable[[], list[Line]]  # waits for the lines of some rows
CONNECT_SECONDS = 10


class Executor(NamedTuple):
    submit: Callable[[list[Row]], Pending]
    width: Callable[[], int]  # how many rows it works on at once


@contextmanager
def local(task: Task, jobs: int) -> Iterator[Executor]:
    workers, threads = Workers(), ThreadPoolExecutor(jobs)
    try:
        yield Executor(
            lambda rows: threads.submit(workers.process, rows, task).result, lambda: jobs
        )
    finally:
        workers.stop()
        threads.shutdown(cancel_futures=True)
        workers.close()


@cache
def _workers_of_this_process() -> Workers:
    return Workers()


def _process_on_cluster(rows: list[Row], task: Task) -> list[Line]:
    """Dask cannot stop a task, so here too each row runs in a process that can be killed."""
    return _workers_of_this_process().process(rows, task)


@contextmanager
def cluster(task: Task, address: str) -> Iterator[Executor]:
    try:
        import distributed
    except ImportError:
        raise InputError('--scheduler needs Dask: in the checkout, pip install ".[dask]"') from None
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach the Dask scheduler: {error}") from None

    def submit(rows: list[Row]) -> Pending:
        future = client.submit(_process_on_cluster, rows, task, pure=False)

        def wait() -> list[Line]:
            try:
                return list(future.result())
            except distributed.KilledWorker:
                if len(rows) == 1:
                    return [failure(rows[0], "undecided: the Dask worker died")]
                return [line for row in rows for line in submit([row])()]
            except Exception as error:
                raise InputError(
                    f"the Dask cluster failed ({error!r}); --resume continues"
                ) from None

        return wait

    with client:
        yield Executor(submit, lambda: max(1, sum(client.nthreads().values())))
