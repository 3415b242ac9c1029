"""The `check` command: on all cores, and perhaps against a polynomial or a table."""

import sys
import time
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice

from checker._internal import (
    Entry,
    Verdict,
    Verified,
    entries,
    judged,
    label,
    printable,
    report,
    tell,
)

from .._batch import executors
from .._batch.pipeline import in_order
from .._batch.pool import Job
from .._model.errors import Undecided
from .._model.problem import FamilyProblem, Problem
from .._model.wording import note_line, refusal
from .._system.worker import Worker
from .questions import subject_text
from .time_limit import time_limit

# Starting workers takes about this long, and sending them a huge line would double it in memory.
SECONDS_ALONE, LONGEST_ALONE, LONGEST_SENT = 0.3, 20_000, 16 * 2**20
TABLE_OPTIONS = (
    "column",
    "ring_column",
    "ignore_column",
    "encoding",
    "method",
    "factor",
    "minpoly",
)


def run(options: Namespace) -> int:
    started = time.monotonic()
    if options.table is not None:
        return _audit(options, started)
    if given := [name for name in TABLE_OPTIONS if getattr(options, name)]:
        raise refusal("needs-table", option="--" + given[0].replace("_", "-"))
    judge = partial(judged, budget=options.budget, expect=_expectation(options))
    with time_limit(options.timeout, started):
        return report(_verdicts(entries(options.files), judge, options.jobs or executors.cores()))


def _verdicts(
    listed: Iterator[Entry], judge: Callable[[Entry], Verdict], jobs: int
) -> Iterator[Verdict]:
    started = time.monotonic()
    for entry in listed:
        is_light = len(entry.text) < LONGEST_ALONE and time.monotonic() - started < SECONDS_ALONE
        if jobs == 1 or is_light or len(entry.text) > LONGEST_SENT:
            yield judge(entry)
            continue
        ahead = [entry, *islice(listed, 2)]
        if sum(not each.verdict for each in ahead) < 2 and len(ahead) < 3:
            yield from map(judge, ahead)
            return
        sendable = (_sendable(each, judge) for each in chain(ahead, listed))
        with executors.local(jobs) as executor:
            for verdicts in in_order(Job(judge, _lost), sendable, executor, lambda e: len(e.text)):
                yield from verdicts


def _sendable(entry: Entry, judge: Callable[[Entry], Verdict]) -> Entry:
    return Entry(entry.place, "", judge(entry)) if len(entry.text) > LONGEST_SENT else entry


def _lost(entry: Entry, reason: Undecided) -> Verdict:
    return entry.verdict or Verdict(f"{label(entry.place, None)}: undecided: {reason}", 3)


def _expectation(options: Namespace) -> Callable[[Verified], None] | None:
    if options.where is not None:
        return _family_expected(options)
    if options.poly is None and options.over is None:
        return None
    from .._input.statements.polynomial.reading import read_problem

    text = "0" if options.poly is None else subject_text(options.poly)
    with Worker() as worker:
        manner = (options.over, options.order, options.integers)
        expected = worker.call(read_problem, (text, *manner), options.timeout)
    for note in expected.notes:
        print(note_line(note, "en"), file=sys.stderr)
    return partial(_require_about, expected, options.poly is not None)


def _family_expected(options: Namespace) -> Callable[[Verified], None]:
    from .._results import answers as _jobs

    if options.poly is None:
        raise refusal("needs-table", option="--where")
    manner = _jobs.Options(
        options.over, options.order, integers=options.integers, where=options.where
    )
    return partial(_require_family, _jobs.read_family(subject_text(options.poly), manner).problem)


def _require_family(expected: FamilyProblem, verified: Verified) -> None:
    from .._batch.matching import require_same_family

    require_same_family(verified.claim, expected, "given")


def _require_about(expected: Problem, has_polynomial: bool, verified: Verified) -> None:
    from .._batch.matching import require_about, require_same_ring

    require_same_ring(verified.claim, expected.ring, "given (--over)")
    if has_polynomial:
        require_about(verified.claim, expected, "given")


def _audit(options: Namespace, started: float) -> int:
    from .._batch import auditing
    from .notes import Notes
    from .tables import rows_of, task_of

    if (
        len(options.files) > 1
        or options.poly is not None
        or options.table == options.files[0] == "-"
    ):
        raise refusal("table-needs-one-file")
    task, notes = task_of(options), Notes(partial(print, file=sys.stderr), "en")
    job = Job(partial(auditing.audit, task, options.table), auditing.lost)
    counts, codes = Counter[str](), set[int]()
    with (
        time_limit(options.timeout, started),
        rows_of(options) as table,
        executors.local(options.jobs or executors.cores()) as executor,
    ):
        lines = _readable(entries(options.files, has_lines=True))
        for findings in in_order(job, auditing.pairs(table, lines), executor, auditing.length):
            for finding in findings:
                tell(finding.verdict)
                notes.add(finding.line, finding.notes, finding.is_constant)
                counts[finding.status] += 1
                codes.add(finding.verdict.code or 0)
    notes.finish()
    if not counts:
        raise refusal("no-rows-in", table=printable(options.table))
    refuted = f" ({counts['refuted']} of them refute the row's claim)" if counts["refuted"] else ""
    print(
        f"{counts['verified'] + counts['refuted']} verified against the table{refuted}, "
        f"{counts['']} not accepted, {counts['missing']} missing"
    )
    return min(codes - {0}, default=0)


def _readable(listed: Iterator[Entry]) -> Iterator[Entry]:
    for entry in listed:
        if entry.verdict and entry.verdict.is_error:
            raise refusal("verbatim", text=entry.verdict.text)
        if not (entry.verdict and entry.verdict.ends_file):
            yield entry
