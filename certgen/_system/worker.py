"""Running a job in a process that can be killed.

FLINT holds the interpreter for the whole of a call, so neither a timer nor Ctrl-C can stop it
from inside. The caller waits on a pipe instead, where both can.
"""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from types import GeneratorType
from typing import IO, Any, Self, TypeVar

from .._model.errors import InputError, Undecided
from .._model.problem import Message
from .._model.wording import message, undecided, worded
from . import progress

Result = TypeVar("Result")
PR_SET_PDEATHSIG = 1
ATTEMPTS_TO_START = 3
FOREIGN_PARI = ("cypari", "cypari2", "cysignals")
_IS_FRESH = ContextVar("is_fresh", default=False)
BROKEN = (EOFError, OSError, pickle.UnpicklingError)


class OutOfTime(Undecided):
    pass


class CannotWork(InputError):
    """The machine is at fault, not the job: it is out of file descriptors, say."""


class Worker:
    """Starts on the first call, and again after a call that killed it."""

    def __init__(self, warm_up: Callable[[], object] | None = None, may_fork: bool = True) -> None:
        """`warm_up` loads what a job will need, before its clock starts."""
        self._warm_up, self._may_fork = warm_up, may_fork
        self._pipes: tuple[IO[bytes], IO[bytes]] | None = None
        self._pid = 0
        self._wait: Callable[[], object] = lambda: None
        self._lock = threading.Lock()  # so that a process is never signalled after it is reaped
        self._is_out_of_time = False
        self._is_retired = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self) -> tuple[IO[bytes], IO[bytes]]:
        # Forking saves starting Python again, but is safe only with no other thread running.
        is_safe = self._may_fork and sys.platform == "linux" and threading.active_count() == 1
        try:
            self._pipes = self._fork() if is_safe else self._spawn()
        except OSError as error:
            raise _cannot_work(error.strerror) from None
        if self._is_retired:
            self.kill()
        return self._pipes

    def _fork(self) -> tuple[IO[bytes], IO[bytes]]:
        (its_input, requests), (replies, its_output) = os.pipe(), os.pipe()
        parent, pid = os.getpid(), os.fork()
        if pid == 0:
            try:
                os.close(requests)
                os.close(replies)
                serve(os.fdopen(its_input, "rb"), os.fdopen(its_output, "wb"), parent)
            finally:
                os._exit(1)
        self._pid, self._wait = pid, lambda: os.waitpid(pid, 0)
        os.close(its_input)
        os.close(its_output)
        return os.fdopen(requests, "wb"), os.fdopen(replies, "rb")

    def _spawn(self) -> tuple[IO[bytes], IO[bytes]]:
        import subprocess

        start = f"import sys; sys.path[:] = sys.argv[2:]; from {__name__} import main; main()"
        command = [sys.executable, "-c", start, str(os.getpid()), *sys.path]
        pipe = subprocess.PIPE
        process: Any = subprocess.Popen(command, stdin=pipe, stdout=pipe, start_new_session=True)
        self._pid, self._wait = process.pid, process.wait
        return process.stdin, process.stdout

    def kill(self) -> None:
        """May be called from any thread."""
        with self._lock, suppress(OSError):
            if self._pid:
                os.kill(self._pid, getattr(signal, "SIGKILL", signal.SIGTERM))

    def retire(self) -> None:
        """Kill the process from another thread, even one that is only just starting."""
        self._is_retired = True
        self.kill()

    def close(self) -> None:
        self.kill()
        with self._lock:
            if self._pid:
                with suppress(ChildProcessError):
                    self._wait()
            for pipe in self._pipes or ():
                with suppress(OSError):
                    pipe.close()
            self._pid, self._pipes = 0, None

    def _expire(self) -> None:
        self._is_out_of_time = True
        self.kill()

    def call(
        self,
        function: Callable[..., Result],
        arguments: tuple[object, ...],
        timeout: float | None = None,
        on_stage: Callable[[Message], None] | None = None,
        on_part: Callable[[Any], None] | None = None,
    ) -> Result:
        """Raises what the function raises, or `Undecided` if time runs out or the process dies.

        What a generator yields goes to `on_part`.
        """
        stage: Message | str = ""
        timer, self._is_out_of_time = None, False
        try:
            replies = self._handed_over((self._warm_up, function, arguments))
            if timeout is not None:
                timer = threading.Timer(min(timeout, threading.TIMEOUT_MAX), self._expire)
                timer.start()
            while (reply := pickle.load(replies))[0] in ("stage", "part"):
                stage = message("while", stage=reply[1]) if reply[0] == "stage" else ""
                if listener := on_stage if reply[0] == "stage" else on_part:
                    listener(reply[1])
        except BROKEN:
            self.close()
            if self._is_out_of_time:
                late = message("out-of-time", seconds=f"{timeout:g}", stage=stage)
                raise worded(OutOfTime, late) from None
            raise undecided("worker-died", stage=stage) from None
        except BaseException:  # Ctrl-C, say; the reply would be taken for that to the next call
            self.close()
            raise
        finally:
            if timer:
                timer.cancel()
                timer.join()
        if self._is_out_of_time:  # the answer came just as the process was being killed
            self.close()
        if reply[0] == "error":
            raise reply[1]
        result: Result = reply[1]
        return result

    def _handed_over(self, request: object) -> IO[bytes]:
        """A process that dies before it has taken the job was not killed by the job."""
        for _ in range(ATTEMPTS_TO_START):
            if self._is_retired:
                raise undecided("stopped")
            requests, replies = self._pipes or self.start()
            try:
                pickle.dump(request, requests)
                requests.flush()
                pickle.load(replies)  # comes after start-up, which no time limit counts
                return replies
            except BROKEN:
                self.close()
        raise _cannot_work(message("ends-at-once"))


def _cannot_work(reason: object) -> CannotWork:
    return worded(CannotWork, message("no-worker", reason=reason))


def main() -> None:
    """The entry point of a spawned worker."""
    replies = os.fdopen(os.dup(1), "wb")
    serve(sys.stdin.buffer, replies, int(sys.argv[1]))


def is_fresh_worker() -> bool:
    """Whether this is a worker, and has not inherited someone's PARI by a fork."""
    return _IS_FRESH.get()


def serve(requests: IO[bytes], replies: IO[bytes], parent: int) -> None:
    _IS_FRESH.set(sys.modules.keys().isdisjoint(FOREIGN_PARI))
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(2, 1)  # FLINT prints its complaints on standard output, which carries results
    _die_with(parent)

    def send(kind: str, value: object) -> None:
        replies.write(pickle.dumps((kind, value)))
        replies.flush()

    progress.listener.set(lambda description: send("stage", description))
    with suppress(EOFError, BrokenPipeError):
        while True:
            warm_up, function, arguments = pickle.load(requests)
            if warm_up:
                warm_up()
            try:
                send("taken", None)
                result = function(*arguments)
                if isinstance(result, GeneratorType):
                    for part in result:
                        send("part", part)
                    result = None
                send("result", result)
            except MemoryError:
                send("error", undecided("out-of-memory"))
            except OSError as error:
                send("error", _cannot_work(error))
            except Exception as error:
                send("error", error)


def _die_with(parent: int) -> None:
    """Even if the parent is killed outright. Elsewhere than on Linux a worker ends with its job."""
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() != parent:
            os._exit(1)
