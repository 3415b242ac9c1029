"""The `batch` command."""

import os
import time
from argparse import Namespace
from collections import Counter

from checker._internal import printable

from .. import _jobs
from .._batch import executors, output
from .._batch.pipeline import in_order
from .._batch.rows import Line, Task
from .._errors import InputError
from .._input.decoding import TextFile
from .._input.rings import read_ring
from .._input.tables import read_rows
from .._search.methods import require_known
from .status import Status

MOST_FAILURES_SHOWN = 50
MOST_JOBS = 1024
STATUS_WORDS = {"factorization": "factored", "error": "failed"}


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _require_consistent(options: Namespace) -> None:
    require_known(options.method)
    if options.over:
        read_ring(options.over)
    if options.resume and (options.overwrite or not options.output):
        raise InputError("--resume needs -o, and cannot go with --overwrite")
    if (options.jobs or 0) > MOST_JOBS:
        raise InputError(f"--jobs is at most {MOST_JOBS}")
    if (options.output or "").lower().endswith((".csv", ".tsv", ".xls", ".xlsx", ".ods")):
        # A spreadsheet would cut a line at its commas, and could take part of an id for a formula.
        raise InputError("the output is JSON Lines, not a spreadsheet: end its name in .jsonl")
    paths = (options.table, options.output or "")
    if all(map(os.path.exists, paths)) and os.path.samefile(*paths):
        raise InputError("the output would replace the table")


def run(options: Namespace) -> int:
    _require_consistent(options)
    job = _jobs.Options(options.over, options.order, options.method, options.budget)
    task, counts, status = Task(job, options.factor, options.timeout), Counter[str](), Status()

    def count(line: Line) -> None:
        counts[line.status] += 1
        failures = counts["error"] + counts["refuted"]
        if line.problem and failures <= MOST_FAILURES_SHOWN:
            status.say(printable(line.problem.partition("\n")[0]))
        status.update(f"{counts.total()} rows, {failures} failed or refuted")

    if options.scheduler:
        place = executors.cluster(task, options.scheduler)
    else:
        place = executors.local(task, options.jobs or _cores())
    with TextFile(options.table, options.encoding) as table:
        rows = read_rows(table, table.name, options.column)
        with (
            place as executor,
            output.opened(options.output, options.resume, options.overwrite) as out,
            status,
        ):
            if options.resume:
                output.skip_done(out, rows, task, count)
            kept = counts.total()
            for lines in in_order(rows, executor):
                output.append(out, lines)
                for line in lines:
                    count(line)
    if table.used_legacy_encoding:
        status.say("note: lines that are not UTF-8 were read as Windows-1250 (see --encoding)")
    parts = [f"{n} {STATUS_WORDS.get(name, name)}" for name, n in sorted(counts.items())]
    resumed = f" ({kept} from the earlier run)" if kept else ""
    seconds = time.monotonic() - status.started
    status.say(
        f"{counts.total()} rows{resumed} in {seconds:.1f} s: {', '.join(parts) or 'nothing to do'}"
    )
    return int(counts["error"] + counts["refuted"] > 0)
