"""Running a command whose standard streams may be full, closed, or short of Greek letters."""

import io
import os
import sys
from collections.abc import Callable
from contextlib import suppress


def run_quietly(command: Callable[[], int]) -> int:
    """None of these ends in a traceback, and neither does Ctrl-C."""
    _fill_closed_streams()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        try:
            return command()
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
    except BrokenPipeError:  # the reader has seen enough, as `head` does
        _drop(1)
        return 141
    except MemoryError:
        print("error: out of memory", file=sys.stderr)
        return 2
    except OSError as error:
        _drop(1)
        what = f"cannot open {error.filename!a}" if error.filename else "cannot write the output"
        try:
            print(f"error: {what}: {error.strerror}", file=sys.stderr, flush=True)
        except OSError:
            _drop(2)
        return 2


def _fill_closed_streams() -> None:
    """Or else the next file opened would take their place. Using the first two still fails."""
    if sys.stdin is None:
        os.set_inheritable(os.open(os.devnull, os.O_WRONLY), True)
    if sys.stdout is None:
        sys.stdout = open(os.open(os.devnull, os.O_RDONLY), "w")  # noqa: SIM115
    if sys.stderr is None:
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
        os.set_inheritable(sys.stderr.fileno(), True)


def _drop(descriptor: int) -> None:
    """What is still buffered would fail again when Python exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
