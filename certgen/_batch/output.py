"""The output file: never overwritten unasked, and safe to continue after a kill."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

from checker._internal import printable

from .._model.wording import refusal
from .rows import Line

BLOCK = 2**20


class Output:
    def __init__(self, file: IO[bytes], path: str | None) -> None:
        self.file, self.path = file, path

    def append(self, lines: list[Line]) -> None:
        if self.path is None:
            self._write(lines)
            return
        with _writing(self.path, self.file):
            self._write(lines)

    def _write(self, lines: list[Line]) -> None:
        self.file.write("".join(f"{line.text}\n" for line in lines).encode())
        self.file.flush()


@contextmanager
def _writing(path: str, file: IO[bytes] | None = None) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if file:
            with suppress(OSError):  # closing would try the same write again
                file.close()
        key = "cannot-append" if file else "cannot-write"
        raise refusal(key, name=printable(path), reason=error.strerror) from None


@contextmanager
def opened(path: str | None, resume: bool, overwrite: bool) -> Iterator[Output]:
    if path is None:
        yield Output(sys.stdout.buffer, None)
        return
    flags = os.O_RDWR | os.O_CREAT | getattr(os, "O_BINARY", 0)
    with _writing(path):
        try:
            descriptor = os.open(path, flags | (0 if resume or overwrite else os.O_EXCL), 0o666)
        except FileExistsError:
            raise refusal("output-exists", name=printable(path)) from None
        output = Output(os.fdopen(descriptor, "r+b"), path)
    try:
        _lock(output.file, path)
        if overwrite and os.path.isfile(path):
            output.file.truncate(0)
        yield output
    finally:
        output.file.close()


def _lock(file: IO[bytes], path: str) -> None:
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise refusal("output-in-use", name=printable(path)) from None
        except OSError:
            pass  # a file system without locks


class Revision:
    """Replaces lines of an output. The changes go to a copy, which takes its place at the end."""

    def __init__(self, output: Output) -> None:
        self._output, self._path = output, os.path.realpath(str(output.path))
        folder, name = os.path.split(self._path)
        self._draft_path = os.path.join(folder, f".{name}.part")
        with _writing(self._path):
            self._source = open(self._path, "rb")  # noqa: SIM115 - closed by `finish` or `discard`
            self._draft = open(self._draft_path, "w+b")  # noqa: SIM115
        self._copied = self._passed = 0  # bytes of the earlier output

    def keep(self, size: int) -> None:
        self._passed += size

    def replace(self, size: int, line: Line) -> None:
        with _writing(self._path):
            self._copy_up_to(self._passed)
            self._draft.write(f"{line.text}\n".encode())
        self._copied = self._passed = self._passed + size

    def _copy_up_to(self, end: int) -> None:
        self._source.seek(self._copied)
        for start in range(self._copied, end, BLOCK):
            self._draft.write(self._source.read(min(BLOCK, end - start)))

    def finish(self, is_whole: bool) -> None:
        """If all lines were gone through, what follows them is a line that was cut short."""
        with _writing(self._path):
            if not self._copied:
                self.discard()
                if is_whole:
                    self._output.file.truncate(self._output.file.seek(self._passed))
                return
            self._copy_up_to(self._passed if is_whole else os.path.getsize(self._path))
            self._draft.flush()
            os.fsync(self._draft.fileno())
            shutil.copymode(self._path, self._draft_path)
            self._replace_the_output()

    def _replace_the_output(self) -> None:
        _lock(self._draft, self._path)
        self._source.close()
        if sys.platform == "win32":  # which renames no open file
            self._output.file.close()
            self._draft.close()
        os.replace(self._draft_path, self._path)
        self._output.file.close()
        self._output.file = open(self._path, "ab") if self._draft.closed else self._draft  # noqa: SIM115

    def discard(self) -> None:
        self._source.close()
        with suppress(OSError):
            self._draft.close()
        with suppress(OSError):
            os.remove(self._draft_path)
