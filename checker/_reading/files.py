"""Checking files: one certificate, or JSON Lines read a row at a time."""

import io
import json
import os
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from .._budget import Budget
from .._certificate import Verified, verify
from .._refusals import PastLimit, Rejected, hypothesis, require
from .json import FITS_IN_MEMORY, MAX_BYTES, SIZE_LIMIT, parse
from .nodes import typed

ROW_WELL_FORMED = hypothesis(
    "row-well-formed", "a row has an id, and a verdict and a certificate or an error"
)
ROW_VERDICT_MATCHES = hypothesis(
    "row-verdict-matches", "the verdict of the row is that of its certificate"
)


class Result(NamedTuple):
    place: str  # the file, and the line of a row
    row_id: str | None
    outcome: Verified | Rejected | str  # a string is the error that a row has for a certificate


def printable(text: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def label(place: str, row_id: str | None) -> str:
    """An id is a stranger's text, so it is kept from looking like a verdict."""
    if row_id is None:
        return printable(place)
    shown = printable(row_id[:60]).replace(":", "\\x3a").replace("]", "\\x5d")
    rest = "..." if len(row_id) > 60 else ""
    return f"{printable(place)} [{shown}{rest}]"


def results(path: str, budget: int) -> Iterator[Result]:
    """Raises OSError if the file cannot be read."""
    with open(sys.stdin.fileno() if path == "-" else path, "rb", closefd=path != "-") as file:
        encoding = json.detect_encoding(file.peek(4)[:4])
        text = io.TextIOWrapper(file, encoding, errors="replace")
        try:
            if os.fstat(file.fileno()).st_size > MAX_BYTES and path.lower().endswith(".json"):
                raise PastLimit._of(SIZE_LIMIT)
            first = text.readline(MAX_BYTES + 1)
            is_row = '"id"' in first and first.rstrip().endswith("}")
            if not (is_row or path.lower().endswith(".jsonl")):
                first += text.read(MAX_BYTES + 1 - len(first))
                yield _result(path, first, budget)
                return
            number, line = 1, first
            while line:
                if line.strip():
                    yield _result(f"{path}:{number}", line, budget)
                if len(line) > MAX_BYTES:
                    return
                number, line = number + 1, text.readline(MAX_BYTES + 1)
        except PastLimit as refusal:
            yield Result(path, None, refusal)
        except MemoryError:
            yield Result(path, None, PastLimit._of(FITS_IN_MEMORY))


def _result(place: str, text: str, units: int) -> Result:
    budget, row_id = Budget(units), None
    try:
        value = parse(text, budget)
        if not isinstance(value, dict) or "id" not in value:
            # `verify` would parse a string as JSON a second time; in a list it is just refused.
            certificate = [value] if isinstance(value, str) else value
            return Result(place, None, verify(certificate, budget))
        row_id = str(value["id"] if type(value["id"]) is int else typed(value["id"], str))
        if value.keys() == {"id", "error"}:
            return Result(place, row_id, typed(value["error"], str))
        is_row = value.keys() - {"outcome"} == {"id", "verdict", "certificate"}
        require(is_row, ROW_WELL_FORMED)
        verified = verify(typed(value["certificate"], dict), budget)
        is_same = value["verdict"] == verified.claim["kind"]
        require(is_same, ROW_VERDICT_MATCHES, found=value["verdict"])
        return Result(place, row_id, verified)
    except Rejected as rejection:
        return Result(place, row_id, rejection)


def report(
    paths: Sequence[str], budget: int, expect: Callable[[Verified], None] | None = None
) -> int:
    """Print a line for each certificate and return the exit code. `expect` may reject one."""
    codes, skipped = Counter[int](), 0
    for path in paths:
        before = codes.total()
        try:
            for place, row_id, outcome in results(path, budget):
                name = label(place, row_id)
                if isinstance(outcome, str):
                    skipped += 1
                    print(f"{name}: no certificate, the row holds an error")
                    continue
                try:
                    if isinstance(outcome, Rejected):
                        raise outcome
                    if expect:
                        expect(outcome)
                    print(f"{name}: verified: {outcome.statement()}")
                    codes[0] += 1
                except Rejected as rejection:
                    print(f"{name}: {rejection}")
                    codes[rejection._exit_code] += 1
        except BrokenPipeError:
            raise
        except OSError as error:
            print(f"{printable(path)}: cannot be read: {error.strerror}", file=sys.stderr)
            codes[2] += 1
        if codes.total() == before:
            print(f"{printable(path)}: rejected: the file holds no certificate")
            codes[1] += 1
    if codes.total() + skipped > 1:
        failed = codes.total() - codes[0]
        print(f"{codes[0]} verified, {failed} not accepted, {skipped} without a certificate")
    return min(codes.keys() - {0}, default=0)


def run_quietly(command: Callable[[], int]) -> int:
    """Neither Ctrl-C, nor a closed pipe, nor a terminal without Greek ends in a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        code = command()
        sys.stdout.flush()
        return code
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
