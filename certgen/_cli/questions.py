"""The commands that search: prove, factor, explain and verify."""

import sys
import time
from argparse import Namespace
from typing import NamedTuple

from .. import _jobs
from .._errors import InputError, Undecided
from .._reports import Judgement
from .._worker import Worker
from .outputs import kind_of, require_writable, typeset_for, write_all
from .status import Status


class Answer(NamedTuple):
    printed: str
    remarks: str  # for standard error, when standard output is for a program
    files: dict[str, str]
    exit_code: int


def subject_text(argument: str) -> str:
    if argument != "-" and not argument.startswith("@"):
        return argument
    from .._input.decoding import read_text

    return read_text(argument.removeprefix("@"))


def run(options: Namespace) -> int:
    paths = getattr(options, "outputs", [])
    require_writable(paths, (".json", ".tex", ".pdf"))
    text = subject_text(options.subject)
    with Worker() as worker:
        worker.start()  # before the status line's thread, so that it can fork
        with Status() as status:
            answer = worker.call(_answer, (text, options), options.timeout, status.update)
    if answer.remarks:
        print(answer.remarks, file=sys.stderr)
    try:
        seconds_left = options.timeout and max(
            options.timeout - (time.monotonic() - status.started), 0.1
        )
        write_all(paths, answer.files, seconds_left)
    except InputError:
        print(answer.printed, flush=True)
        raise
    print(answer.printed)
    return answer.exit_code


def _answer(text: str, options: Namespace) -> Answer:
    """Runs in the worker."""
    from .._search.certify import MethodFails

    job = _jobs.Options(
        options.over, options.order, getattr(options, "method", None), options.budget
    )
    if options.command == "explain":
        report = _jobs.explain(text, job)
        printed = report.to_json(options.lang) if options.json else report.summary(options.lang)
        return Answer(printed, "", {}, 0)
    try:
        result = getattr(_jobs, options.command)(text, job)
    except MethodFails as failure:
        raise Undecided(failure.text(options.lang)) from None
    is_judgement = isinstance(result, Judgement)
    certificate = result.certificate if is_judgement else result
    kinds = {kind_of(path) for path in options.outputs}
    prints_tex = options.fragment and not options.json and not kinds
    files = {".json": certificate.to_json() + "\n"}
    if prints_tex or kinds - {".json"}:
        from .._render.documents import Item

        item = result._item() if is_judgement else Item(certificate._verified)
        files |= typeset_for([item], options, kinds or {".tex"})
    code = int(is_judgement and result.outcome != "confirmed")
    summary = result.summary(options.lang)
    if not options.json and not prints_tex:
        return Answer(summary, "", files, code)
    printed = files[".json" if options.json else ".tex"].rstrip("\n")
    return Answer(printed, summary if is_judgement or certificate._notes else "", files, code)
