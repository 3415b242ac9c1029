"""`check --table`: an output of `batch` against its table."""

import sys
import time
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from functools import partial

from checker._internal import Entry, entries, printable, tell

from .._batch import auditing, executors
from .._batch.pipeline import in_order
from .._batch.pool import Job
from .._model.wording import message, refusal, said
from .notes import Notes
from .tables import rows_of, task_of
from .time_limit import time_limit


def run(options: Namespace) -> int:
    started = time.monotonic()
    is_input_shared = options.table == options.files[0] == "-"
    if len(options.files) > 1 or options.poly is not None or is_input_shared:
        raise refusal("table-needs-one-file")
    task, notes = task_of(options), Notes(partial(print, file=sys.stderr), "en")
    job = Job(partial(auditing.audit, task, options.table), auditing.lost)
    counts, codes = Counter[str](), set[int]()
    with (
        time_limit(options.timeout, started),
        rows_of(options, notes.ledger) as table,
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
    if options.strict:
        notes.require_none()
    if (count := notes.ledger.counts["stating"]) and not options.allow_skipped:
        print(said(message("lines-unaudited", count=count)))
        codes.add(1)
    return min(codes - {0}, default=0)


def _readable(listed: Iterator[Entry]) -> Iterator[Entry]:
    for entry in listed:
        if entry.verdict and entry.verdict.is_error:
            raise refusal("verbatim", text=entry.verdict.text)
        if not (entry.verdict and entry.verdict.ends_file):
            yield entry
