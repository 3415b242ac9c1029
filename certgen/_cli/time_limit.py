"""A time limit on work that is done in this process."""

import _thread
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from .._model.wording import undecided


@contextmanager
def time_limit(seconds: float | None, started: float) -> Iterator[None]:
    """The checker is plain Python, so a signal reaches it. SIGINT would not do: a job started in
    the background ignores it."""
    if seconds is None:
        yield
        return

    def expire(*_: object) -> None:
        raise undecided("out-of-time", seconds=f"{seconds:g}", stage="")

    alarm = getattr(signal, "SIGALRM", signal.SIGABRT)
    previous = signal.signal(alarm, expire)
    left = max(started + seconds - time.monotonic(), 0)
    timer = threading.Timer(min(left, threading.TIMEOUT_MAX), _thread.interrupt_main, [alarm])
    try:
        timer.start()
        yield
    finally:
        timer.cancel()
        timer.join()
        signal.signal(alarm, previous)
