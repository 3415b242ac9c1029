"""Lines of text from a file, in whichever encoding it was saved."""

import io
import json
import re
from collections.abc import Iterator
from typing import Self

from checker._internal import MAX_BYTES, printable

from .._model.errors import InputError
from .._model.wording import refusal
from .._system.memory import room

LEGACY_ENCODING = "cp1250"
COMMENT = re.compile(
    r"\s*(//|```[a-z]*\s*\Z|#(?![A-Z/0]+[!?]|N/A|[0-9]+[:.)]? .*x\^)"
    r"|%(?![0-9]+ =|i\b)|\\\\ *[^\W\d]{2})"
)
REMARK = re.compile(r"\s(?:#|// )")
UNDECODED = re.compile("[\udc80-\udcff]")
BYTES_PER_CHARACTER = 16  # a line is copied several times on its way to the parser
ARCHIVES = {b"PK\x03\x04": "zip", b"\xd0\xcf\x11\xe0": "xls", b"%PDF": "pdf"}


def _longest() -> int:
    return min(MAX_BYTES, room() // BYTES_PER_CHARACTER)


class TextFile:
    """A byte-order mark or zero bytes tell UTF-16 and UTF-32. Anything else is UTF-8, except that
    a line that is not is read as Windows-1250, and `used_legacy_encoding` says so."""

    def __init__(self, path: str, encoding: str | None = None) -> None:
        self.name = "standard input" if path == "-" else printable(path)
        self.used_legacy_encoding = False
        try:
            source = 0 if path == "-" else path
            binary = open(source, "rb", closefd=path != "-")  # noqa: SIM115 - closed by __exit__
            start = binary.peek(4)[:4]
        except OSError as error:
            raise refusal("cannot-read", name=self.name, reason=error.strerror) from None
        try:
            if start in ARCHIVES or start[:2] == b"\x1f\x8b":
                raise refusal(f"file-is-{ARCHIVES.get(start, 'compressed')}", name=self.name)
            codec = encoding or json.detect_encoding(start)
            is_guess = not encoding and codec == "utf-8"
            self._file = io.TextIOWrapper(
                binary, codec, "surrogateescape" if is_guess else "replace"
            )
        except LookupError:
            binary.close()
            raise refusal("unknown-encoding", name=printable(str(encoding))) from None
        except InputError:
            binary.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def _line(self) -> str:
        try:
            return self._file.readline(_longest() + 1)
        except OSError as error:
            raise refusal("cannot-read", name=self.name, reason=error.strerror) from None

    def require_within_limit(self, length: int) -> None:
        if length > _longest():
            raise refusal("text-too-long", name=self.name, limit=_longest() // 2**20)

    def __iter__(self) -> Iterator[str]:
        while line := self._line():
            self.require_within_limit(len(line))
            if not line.isascii() and UNDECODED.search(line):
                self.used_legacy_encoding = True
                line = line.encode(errors="surrogateescape").decode(LEGACY_ENCODING, "replace")
            yield line.removeprefix("\ufeff")


def is_comment(line: str) -> bool:
    """A spreadsheet's #NAME? stands where a polynomial was, so it is an error to report."""
    return bool(COMMENT.match(line))


def without_remark(line: str) -> str:
    return (REMARK.split(line, maxsplit=1)[0] if "#" in line or "//" in line else line).strip()


def read_text(path: str) -> str:
    """A whole file, with its comment lines left blank."""
    lines, size = [], 0
    with TextFile(path) as file:
        for line in file:
            size += len(line)
            file.require_within_limit(size)
            lines.append("\n" if is_comment(line) else line)
    return "".join(lines)
