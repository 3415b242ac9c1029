"""Lines of text from a file, in whichever encoding it was saved."""

import io
import json
import re
import sys
from collections.abc import Iterator
from typing import Self

from checker._internal import MAX_BYTES, printable

from .._errors import InputError

LEGACY_ENCODING = "cp1250"
UNDECODED = re.compile("[\udc80-\udcff]")
ARCHIVES = {
    b"PK\x03\x04": "a workbook or ZIP archive",
    b"\xd0\xcf\x11\xe0": "a workbook",
    b"%PDF": "a PDF",
}


class TextFile:
    """A byte-order mark or zero bytes tell UTF-16 and UTF-32. Anything else is UTF-8, except that
    a line that is not is read as Windows-1250, and `used_legacy_encoding` says so."""

    def __init__(self, path: str, encoding: str | None = None) -> None:
        self.name = "standard input" if path == "-" else printable(path)
        self.used_legacy_encoding = False
        try:
            source = sys.stdin.fileno() if path == "-" else path
            binary = open(source, "rb", closefd=path != "-")  # noqa: SIM115 - closed by __exit__
            start = binary.peek(4)[:4]
        except OSError as error:
            raise InputError(f"cannot read {self.name}: {error.strerror}") from None
        try:
            if start in ARCHIVES or start[:2] == b"\x1f\x8b":
                kind = ARCHIVES.get(start, "compressed")
                raise InputError(
                    f"{self.name} is {kind}, not text: save or unpack it as CSV or text"
                )
            codec = encoding or json.detect_encoding(start)
            is_guess = not encoding and codec == "utf-8"
            self._file = io.TextIOWrapper(
                binary, codec, "surrogateescape" if is_guess else "replace"
            )
        except LookupError:
            binary.close()
            raise InputError(f"unknown encoding '{printable(str(encoding))}'") from None
        except InputError:
            binary.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def __iter__(self) -> Iterator[str]:
        while line := self._file.readline(MAX_BYTES + 1):
            if len(line) > MAX_BYTES:
                raise InputError(f"{self.name} has a line longer than the limit of 256 MB")
            if not line.isascii() and UNDECODED.search(line):
                self.used_legacy_encoding = True
                line = line.encode(errors="surrogateescape").decode(LEGACY_ENCODING, "replace")
            yield line.removeprefix("\ufeff")


def is_comment(line: str) -> bool:
    """A spreadsheet's #NAME? stands where a polynomial was, so it is an error to report."""
    return bool(re.match(r"\s*(//|```[a-z]*\s*\Z|#(?![A-Z/0]+[!?]|N/A))", line))


def read_text(path: str) -> str:
    """A whole file, with its comment lines left blank."""
    lines, size = [], 0
    with TextFile(path) as file:
        for line in file:
            size += len(line)
            if size > MAX_BYTES:
                raise InputError(f"{file.name} is longer than the limit of 256 MB")
            lines.append("\n" if is_comment(line) else line)
    return "".join(lines)
