"""Going through an earlier output: which of its lines still answer their rows."""

import json
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from checker import Rejected

from .._model.coefficients import Json
from .._model.errors import InputError, Undecided
from .._model.problem import AnyClaim, Message
from .._model.request import Row
from .._model.wording import refusal
from . import rows
from .rows import Line, Task

FINGERPRINT = re.compile(r"\[input [0-9a-f]+\]\Z")
# The first release wrote no fingerprint. Its other errors come from reading, which is repeated.
UNDECIDED = re.compile(r"line [0-9]+: (undecided|a fault in certgen)")


class Earlier(NamedTuple):
    number: int
    text: str
    row: Row


def length(earlier: Earlier) -> int:
    return len(earlier.text) + rows.length(earlier.row)


def earlier_lines(file: IO[bytes], table: Iterator[Row]) -> Iterator[Earlier]:
    """Each line with its row. A last line that is incomplete does not count."""
    for number, line in enumerate(file, 1):
        if not line.endswith(b"\n") and b'{"id": '.startswith(line[:7]):
            return
        row = next(table, None)
        if row is None or not line.endswith(b"\n"):
            raise _foreign(number)
        yield Earlier(number, line[:-1].decode(errors="surrogateescape"), row)


def _foreign(number: int, ways: Message | str = "") -> InputError:
    return refusal("cannot-resume", line=number, ways=ways)


class Review(NamedTuple):
    earlier_size: int  # in bytes, with the line's end
    line: Line | None  # None if the line is the answer to something else
    is_kept: bool
    number: int
    other_readings: Message | str = ""


def _review(earlier: Earlier, line: Line | None) -> Review:
    size = len(earlier.text.encode(errors="surrogateescape")) + 1
    return Review(size, line, line is not None and line.text == earlier.text, earlier.number)


def accepted(review: Review) -> Line:
    if review.line is None:
        raise _foreign(review.number, review.other_readings)
    return review.line


def review(task: Task, may_retry: bool, earlier: Earlier) -> Review:
    """Runs in a worker process."""
    found = _compared(task, may_retry, earlier)
    if found.line is None:
        return found._replace(other_readings=rows.other_readings(earlier.row, task))
    return found


def _compared(task: Task, may_retry: bool, earlier: Earlier) -> Review:
    """An error may be replaced, a certificate never."""
    try:
        fields = json.loads(earlier.text)
        if fields["id"] != earlier.row.id:
            return _review(earlier, None)
        if "error" in fields:
            return _review(earlier, _failed_again(earlier, fields["error"], task, may_retry))
        question = rows.read(earlier.row, task)
        rows.require_answer(fields, question, task)
        claim = question.claim
        is_edited = fields["verdict"] != fields["certificate"]["claim"]["kind"]
        if is_edited or not _has_same_options(fields, earlier, claim, task):
            return _review(earlier, None)
        verdict, outcome = str(fields["verdict"]), fields.get("outcome")
    except (ValueError, KeyError, TypeError, RecursionError, Rejected, Undecided):
        return _review(earlier, None)
    return _review(earlier, rows.line_of(earlier.text, verdict, outcome, earlier.row, claim, task))


def lost(task: Task, earlier: Earlier, reason: Undecided) -> Review:
    is_error = '"certificate"' not in earlier.text
    return _review(earlier, rows.lost(task, earlier.row, reason) if is_error else None)


def _failed_again(earlier: Earlier, error: str, task: Task, may_retry: bool) -> Line:
    mark = FINGERPRINT.search(error)
    is_same = mark[0] == rows.fingerprint(earlier.row, task) if mark else UNDECIDED.match(error)
    if is_same and not may_retry:
        return Line(earlier.text, "error", "", earlier.row.line, earlier.row.notes)
    return rows.answer(task, earlier.row)


def _has_same_options(fields: Json, earlier: Earlier, claim: AnyClaim, task: Task) -> bool:
    certificate, method = fields["certificate"], task.options.method
    variable = certificate["claim"].get("variable") or certificate["proof"].get("variable", "x")
    if variable != claim.problem.variable:
        return False
    is_factored = certificate["claim"]["kind"] == "factorization"
    if not claim.kind and is_factored and task.command != "factor":
        return False
    if "method" in fields or method is None:
        return bool(fields.get("method") == method)
    # The first release did not record the method, but a proof by it shows it.
    if f'"rule":"{method}' in earlier.text:
        return True
    return bool(json.loads(rows.answer(task, earlier.row).text).get("certificate") == certificate)
