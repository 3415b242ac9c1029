"""The output file: never overwritten unasked, and safe to continue after a kill."""

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any

from .._errors import InputError
from .._input.tables import Row
from .rows import Line, Task, read

# Reading a row again costs a good part of proving it, so only some are compared in full.
ROWS_COMPARED_FIRST, THEN_EVERY = 200, 500


@contextmanager
def opened(path: str | None, resume: bool, overwrite: bool) -> Iterator[IO[bytes]]:
    if path is None:
        yield sys.stdout.buffer
        return
    flags = (
        os.O_RDWR
        | os.O_CREAT
        | (0 if resume or overwrite else os.O_EXCL)
        | getattr(os, "O_BINARY", 0)
    )
    try:
        file = os.fdopen(os.open(path, flags, 0o666), "r+b")
    except FileExistsError:
        raise InputError(f"{path} exists: --resume continues it, --overwrite replaces it") from None
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    with file:
        _lock(file, path)
        if overwrite and os.path.isfile(path):
            file.truncate(0)
        yield file


def _lock(file: IO[bytes], path: str) -> None:
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"another run is writing {path}") from None
        except OSError:
            pass  # a file system without locks


def skip_done(
    file: IO[bytes], rows: Iterator[Row], task: Task, count: Callable[[Line], None]
) -> None:
    """Pass over the rows that the file answers, and cut off a last line that is incomplete."""
    end = 0
    for number, text in enumerate(file, 1):
        if not text.endswith(b"\n") and b'{"id": '.startswith(text[:7]):
            break
        row = next(rows, None)
        is_compared = number <= ROWS_COMPARED_FIRST or number % THEN_EVERY == 0
        try:
            done = json.loads(text)
            is_same = row is not None and done["id"] == row.id
            is_same = is_same and not (row and is_compared and _differs(done, row, task))
            is_refuted = done.get("outcome", "confirmed") != "confirmed"
            status = (
                "error" if "error" in done else "refuted" if is_refuted else str(done["verdict"])
            )
        except (ValueError, KeyError, TypeError, RecursionError):
            is_same = False
        if not is_same:
            raise InputError(
                f"cannot resume: line {number} of the output is not from this table and options"
            )
        count(Line("", status))
        end += len(text)
    file.seek(end)
    file.truncate()


def _differs(done: dict[str, Any], row: Row, task: Task) -> bool:
    if "error" in done or "outcome" in done:
        return "outcome" in done and not row.claim
    claim, problem = done["certificate"]["claim"], read(row, task.options)
    is_other_job = claim["kind"] != "zero" and (claim["kind"] == "factorization") != task.factor
    return is_other_job or (claim["polynomial"], claim["ring"]) != (
        problem.coefficients,
        problem.ring.to_json(),
    )


def append(file: IO[bytes], lines: list[Line]) -> None:
    try:
        file.write("".join(f"{line.text}\n" for line in lines).encode())
        file.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        with suppress(OSError):  # closing would try the same write again
            file.close()
        raise InputError(f"cannot write the output: {error.strerror}; --resume continues") from None
