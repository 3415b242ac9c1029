"""Checking an output against its table, so that nothing is missing and nothing is forged."""

import json
import re
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from checker import Rejected
from checker._internal import Entry, Verdict, label, printable, result_of, verdict_on

from .._model.errors import InputError, Undecided
from .._model.problem import Message
from .._model.request import Row
from .._model.wording import message, said
from . import rows
from .rows import Task

ID_FIRST = re.compile(r'\{"id": (?=["0-9-])')


class Pair(NamedTuple):
    row: Row | None
    entry: Entry | None


class Finding(NamedTuple):
    verdict: Verdict
    status: str  # verified, refuted (and rightly said so), missing, or "" for what is not accepted
    line: int = 0
    notes: tuple[Message, ...] = ()
    is_constant: bool = False


def length(pair: Pair) -> int:
    return (rows.length(pair.row) if pair.row else 0) + len(pair.entry.text if pair.entry else "")


def _id_of(entry: Entry) -> str | None:
    """Only to find its row: the checker reads the line again, strictly."""
    try:
        if start := ID_FIRST.match(entry.text):
            return str(json.JSONDecoder().raw_decode(entry.text, start.end())[0])
        return str(json.loads(entry.text)["id"])
    except (ValueError, KeyError, TypeError, RecursionError, MemoryError):
        return None


class _Unmatched:
    """By id, in the order of arrival."""

    def __init__(self) -> None:
        self._by_id: dict[str, deque[Pair]] = {}

    def put(self, name: str, half: Pair) -> None:
        self._by_id.setdefault(name, deque()).append(half)

    def take(self, name: str) -> Pair | None:
        halves = self._by_id.get(name)
        if halves and len(halves) == 1:
            del self._by_id[name]
        return halves.popleft() if halves else None

    def __iter__(self) -> Iterator[Pair]:
        return (half for halves in self._by_id.values() for half in halves)


def pairs(table: Iterator[Row], entries: Iterator[Entry]) -> Iterator[Pair]:
    """Rows and lines with the same id. Only those that are out of step are held in memory."""
    lone_rows, lone_lines = _Unmatched(), _Unmatched()
    row, entry = next(table, None), next(entries, None)
    while row or entry:
        name = _id_of(entry) if entry else None
        if entry and (name is None or (early := lone_rows.take(name))):
            yield Pair(None if name is None else early and early.row, entry)
            entry = next(entries, None)
        elif row and (early := lone_lines.take(str(row.id))):
            yield Pair(row, early.entry)
            row = next(table, None)
        else:
            if not (row and entry) or str(row.id) == name:
                yield Pair(row, entry)
            else:
                lone_rows.put(str(row.id), Pair(row, None))
                lone_lines.put(str(name), Pair(None, entry))
            row, entry = next(table, None), next(entries, None)
    yield from lone_rows
    yield from lone_lines


def audit(task: Task, table: str, pair: Pair) -> Finding:
    """Runs in a worker process."""
    row, entry = pair
    if entry is None or entry.verdict:
        if entry and entry.verdict:
            return Finding(entry.verdict, "")
        name = label(f"{table}:{row and row.line}", str(row and row.id))
        return Finding(
            Verdict(f"{name}: missing: the output has no line for this row", 1), "missing"
        )
    result = result_of(entry, task.options.budget)
    name, verdict = label(result.place, result.row_id), verdict_on(result)
    if isinstance(result.outcome, Rejected):
        return Finding(verdict, "")
    if row is None:
        return Finding(Verdict(f"{name}: rejected: the table has no row for this line", 1), "")
    if isinstance(result.outcome, str):
        problem = printable(result.outcome.partition("\n")[0][:200])
        return Finding(Verdict(f"{name}: missing: no certificate ({problem})", 1), "missing")
    return _against_row(task, row, json.loads(entry.text.removeprefix("\ufeff")), name, verdict)


def _ways(row: Row, task: Task) -> str:
    return printable(said(message("verbatim", text=rows.other_readings(row, task))))


def _against_row(
    task: Task, row: Row, fields: dict[str, str], name: str, verdict: Verdict
) -> Finding:
    method = task.options.method or fields.get("method")
    try:
        question = rows.read(row, task)
        if fields.get("method", method) != method:
            raise Rejected("the method is the one given (--method)", {"found": fields["method"]})
        options = task.options._replace(method=method)
        rows.require_answer(fields, question, task._replace(options=options))
    except Rejected as rejection:
        return Finding(
            Verdict(f"{name}: {rejection}{_ways(row, task)}", 1), "", row.line, row.notes
        )
    except InputError as error:
        problem = printable(str(error).partition("\n")[0])
        text = f"{name}: rejected: line {row.line} of the table: {problem}{_ways(row, task)}"
        return Finding(Verdict(text, 1), "", row.line, error._notes)
    except Undecided as error:
        return lost(Pair(row, None), error)
    status, outcome = "verified", fields.get("outcome")
    if outcome:
        verdict = verdict._replace(text=f"{verdict.text} (the row's claim: {outcome})")
        status = status if outcome == "confirmed" else "refuted"
    asked = question.claim.problem
    return Finding(verdict, status, row.line, asked.notes, asked.is_constant)


def lost(pair: Pair, reason: Undecided) -> Finding:
    place = pair.entry.place if pair.entry else f"line {pair.row and pair.row.line}"
    name = label(place, str(pair.row.id) if pair.row else None)
    return Finding(Verdict(f"{name}: undecided: {printable(str(reason))}", 3), "")
