"""One row's way from the table to a line of output."""

import json
import threading
from typing import NamedTuple

from .. import _jobs
from .._errors import InputError, Undecided
from .._input.tables import Row
from .._problem import Problem
from .._worker import Worker


class Task(NamedTuple):
    options: _jobs.Options
    factor: bool
    timeout: float | None


class Line(NamedTuple):
    text: str
    status: str  # the verdict, "refuted", or "error"
    problem: str = ""  # what to tell the user, if the row failed


def read(row: Row, options: _jobs.Options) -> Problem:
    return _jobs.read(
        row.polynomial,
        options._replace(over=row.ring or options.over, order=row.order or options.order),
    )


def failure(row: Row, problem: str) -> Line:
    error = f"line {row.line}: {problem}"
    return Line(json.dumps({"id": row.id, "error": error}), "error", error)


def answer(row: Row, task: Task) -> Line:
    """Runs in a worker process."""
    problem, outcome = read(row, task.options), None
    if row.claim:
        from .._input.claims import claim_about

        judgement = _jobs.verify(claim_about(problem, row.claim), task.options)
        certificate, outcome = judgement.certificate, judgement.outcome
    else:
        certificate = (_jobs.factor if task.factor else _jobs.prove)(problem, task.options)
    fields = {"id": row.id, "verdict": certificate.verdict} | (
        {"outcome": outcome} if outcome else {}
    )
    text = f'{json.dumps(fields)[:-1]}, "certificate": {certificate.to_json()}}}'
    if outcome in (None, "confirmed"):
        return Line(text, certificate.verdict)
    verdict = "is false" if outcome == "false" else "is true, but the method fails"
    return Line(text, "refuted", f"line {row.line}: the claim {verdict}")


class Workers:
    """One worker process for each thread that asks."""

    def __init__(self) -> None:
        self._by_thread: dict[int, Worker] = {}
        self._is_stopped = False

    def process(self, rows: list[Row], task: Task) -> list[Line]:
        worker = self._by_thread.setdefault(threading.get_ident(), Worker())
        return [self._line(worker, row, task) for row in rows if not self._is_stopped]

    def _line(self, worker: Worker, row: Row, task: Task) -> Line:
        if row.error:
            return failure(row, row.error)
        try:
            return worker.call(answer, (row, task), task.timeout)
        except InputError as error:
            return failure(row, str(error))
        except Undecided as error:
            return failure(row, f"undecided: {error}")
        except Exception as error:  # a fault of ours must cost one row, not the table
            return failure(row, f"a fault in certgen: {error!r}")

    def stop(self) -> None:
        self._is_stopped = True
        for worker in list(self._by_thread.values()):
            worker.retire()

    def close(self) -> None:
        for worker in self._by_thread.values():
            worker.close()
