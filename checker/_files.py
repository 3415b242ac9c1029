"""Checking files: one certificate, or JSON Lines read a row at a time."""

import io
import json
import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ._budget import Budget
from ._certificate import verify
from ._reading.json import FITS_IN_MEMORY, MAX_BYTES, SIZE_LIMIT, parse
from ._reading.nodes import typed
from ._refusals import PastLimit, Rejected, hypothesis, require
from ._verified import Verified

ROW_WELL_FORMED = hypothesis(
    "row-well-formed", "a row has an id, and a verdict and a certificate or an error"
)
ROW_VERDICT_MATCHES = hypothesis(
    "row-verdict-matches", "the verdict of the row is that of its certificate"
)
CHECKER_WORKS = hypothesis("checker-works", "the checker comes to an end without an error")


class Fault(Rejected):
    _exit_code = 3
    _label = "undecided, a fault in the checker"


class Verdict(NamedTuple):
    text: str
    code: int | None  # to exit with; None for a row that holds an error
    is_error: bool = False  # then it goes to standard error
    ends_file: bool = False  # then it counts only if the file had no certificate


class Entry(NamedTuple):
    place: str  # the file, and the line of a row
    text: str
    verdict: Verdict | None = None  # where there is no text to check


class Result(NamedTuple):
    place: str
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


def entries(paths: Sequence[str], has_lines: bool = False) -> Iterator[Entry]:
    """The certificates and rows of each file, and then its end."""
    for path in paths:
        name = printable(path)
        try:
            yield from _entries(path, has_lines or path.lower().endswith(".jsonl"))
        except PastLimit as refusal:
            yield Entry(path, "", verdict_on(Result(path, None, refusal)))
        except MemoryError:
            yield Entry(path, "", verdict_on(Result(path, None, PastLimit._of(FITS_IN_MEMORY))))
        except OSError as error:
            yield Entry(path, "", Verdict(f"{name}: cannot be read: {error.strerror}", 2, True))
        empty = f"{name}: rejected: the file holds no certificate"
        yield Entry(path, "", Verdict(empty, 1, ends_file=True))


def _entries(path: str, has_lines: bool) -> Iterator[Entry]:
    with open(0 if path == "-" else path, "rb", closefd=path != "-") as file:
        encoding = json.detect_encoding(file.peek(4)[:4])
        text = io.TextIOWrapper(file, encoding, errors="replace")
        if os.fstat(file.fileno()).st_size > MAX_BYTES and path.lower().endswith(".json"):
            raise PastLimit._of(SIZE_LIMIT)
        first = text.readline(MAX_BYTES + 1)
        if not (has_lines or ('"id"' in first and first.rstrip().endswith("}"))):
            first += text.read(MAX_BYTES + 1 - len(first))
            yield Entry(path, first)
            return
        number, line = 1, first
        while line:
            if not line.isspace():
                yield Entry(f"{path}:{number}", line)
            if len(line) > MAX_BYTES:
                return
            number, line = number + 1, text.readline(MAX_BYTES + 1)


def result_of(entry: Entry, units: int) -> Result:
    place, budget, row_id = entry.place, Budget(units), None
    try:
        value = parse(entry.text, budget)
        if not isinstance(value, dict) or "id" not in value:
            # `verify` would parse a string as JSON a second time; in a list it is just refused.
            certificate = [value] if isinstance(value, str) else value
            return Result(place, None, verify(certificate, budget))
        row_id = str(value["id"] if type(value["id"]) is int else typed(value["id"], str))
        if value.keys() == {"id", "error"}:
            return Result(place, row_id, typed(value["error"], str))
        is_row = value.keys() - {"outcome", "method"} == {"id", "verdict", "certificate"}
        require(is_row, ROW_WELL_FORMED)
        verified = verify(typed(value["certificate"], dict), budget)
        is_same = value["verdict"] == verified.claim["kind"]
        require(is_same, ROW_VERDICT_MATCHES, found=value["verdict"])
        return Result(place, row_id, verified)
    except Rejected as rejection:
        return Result(place, row_id, rejection)
    except MemoryError:
        return Result(place, row_id, PastLimit._of(FITS_IN_MEMORY))
    except (
        ArithmeticError,
        AttributeError,
        LookupError,
        RecursionError,
        TypeError,
        ValueError,
    ) as error:
        # A fault of ours accepts nothing, and must not cost the other files their verdicts.
        return Result(place, row_id, Fault._of(CHECKER_WORKS, error=repr(error)))


def verdict_on(result: Result) -> Verdict:
    name, outcome = label(result.place, result.row_id), result.outcome
    if isinstance(outcome, str):
        return Verdict(f"{name}: no certificate, the row holds an error", None)
    if isinstance(outcome, Rejected):
        return Verdict(f"{name}: {outcome}", outcome._exit_code)
    return Verdict(f"{name}: verified: {outcome.statement()}", 0)


def judged(entry: Entry, budget: int, expect: Callable[[Verified], None] | None = None) -> Verdict:
    """`expect` may reject a certificate that holds."""
    if entry.verdict:
        return entry.verdict
    result = result_of(entry, budget)
    try:
        if expect and isinstance(result.outcome, Verified):
            expect(result.outcome)
    except Rejected as rejection:
        result = result._replace(outcome=rejection)
    return verdict_on(result)


def tell(verdict: Verdict) -> None:
    print(verdict.text, file=sys.stderr if verdict.is_error else sys.stdout)


def report(verdicts: Iterable[Verdict]) -> int:
    """Print a line for each certificate and return the exit code."""
    codes, skipped, before = Counter[int](), 0, 0
    for verdict in verdicts:
        if not verdict.ends_file or codes.total() == before:
            tell(verdict)
            if verdict.code is None:
                skipped += 1
            else:
                codes[verdict.code] += 1
        if verdict.ends_file:
            before = codes.total()
    if codes.total() + skipped > 1:
        failed = codes.total() - codes[0]
        print(f"{codes[0]} verified, {failed} not accepted, {skipped} without a certificate")
    return min(codes.keys() - {0}, default=0)
