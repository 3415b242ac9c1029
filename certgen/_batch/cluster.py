"""A Dask cluster as the place of work."""

import hashlib
import pkgutil
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any

import certgen
import checker

from .._model.errors import InputError
from .._model.wording import refusal, undecided
from .._questions.kinds import warm_up
from .._system.worker import Worker
from .executors import Executor, Pending
from .pool import Done, Job, work_through

CONNECT_SECONDS = 10
SECONDS_BETWEEN_LOOKS = 0.2
_OF_THIS_THREAD = threading.local()


@cache
def _source_digest() -> str:
    digest = hashlib.sha256()
    for package in (certgen, checker):
        for path in sorted(Path(str(package.__file__)).parent.rglob("*.py"), key=Path.as_posix):
            digest.update(path.read_text("utf-8").encode())
    return digest.hexdigest()[:8]


def _build() -> str:
    """Two checkouts may have one version number and different code."""
    return f"{certgen.__version__} ({_source_digest()})"


def _process(build: str, job: Job, items: list[Any]) -> Done:
    """Dask cannot stop a task, so here too the work runs in a process that can be killed."""
    import distributed

    host, finished = distributed.get_worker(), threading.Event()
    if build != _build():
        raise refusal("other-version", worker=host.address, theirs=_build(), ours=build)
    worker = vars(_OF_THIS_THREAD).setdefault("worker", Worker(warm_up))
    task = host.state.tasks.get(host.get_current_task())

    def watch() -> None:
        # A task is cancelled when its client goes away, however that ends.
        while not finished.wait(SECONDS_BETWEEN_LOOKS):
            if task and task.state == "cancelled":
                worker.retire()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        return work_through(worker, job, items)
    finally:
        finished.set()
        watcher.join()
        if task and task.state == "cancelled":
            vars(_OF_THIS_THREAD).pop("worker").close()


def _require_same_version(client: Any) -> None:
    """With a function of the standard library, since the other version may lack any of ours."""
    found = client.run(pkgutil.resolve_name, "certgen:__version__", on_error="return")
    for address, version in found.items():
        if version != certgen.__version__:
            theirs = version if isinstance(version, str) else "-"
            raise refusal("other-version", worker=address, theirs=theirs, ours=certgen.__version__)


def _outcome(future: Any, job: Job, items: list[Any]) -> Done:
    import distributed

    try:
        return Done(*future.result())
    except distributed.KilledWorker:
        return Done(
            [job.lost(items[0], undecided("dask-worker-died"))] if len(items) == 1 else [], 1.0
        )
    except InputError:
        raise
    except Exception as error:
        raise refusal("cluster-failed", reason=repr(error)) from None
    finally:
        future.release()


@contextmanager
def cluster(address: str) -> Iterator[Executor]:
    try:
        import distributed
    except ImportError:
        raise refusal("needs-dask") from None
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise refusal("no-scheduler", reason=error) from None

    def submit(job: Job, items: list[Any], when_done: Callable[[Pending], None]) -> None:
        # Within a partial, Dask does not take the tuples among the items for tasks.
        future = client.submit(partial(_process, _build(), job, items), pure=False)
        future.add_done_callback(lambda _: when_done(lambda: _outcome(future, job, items)))

    with client:
        _require_same_version(client)
        yield Executor(submit, lambda: max(1, sum(client.nthreads().values())))
