"""The commands that only write out what exists: render and conformance."""

import json
import sys
import time
from argparse import Namespace

from checker import Rejected
from checker._internal import entries, printable, result_of

from .._certificate import Certificate
from .._wording import refusal
from .outputs import PAGES, kind_of, print_utf8, require_writable, typeset_for, write_all
from .time_limit import time_limit


def run(options: Namespace) -> int:
    if options.command == "conformance":
        from ..testing._conformance import write_suite

        print(f"wrote {write_suite(options.folder)} cases to {printable(options.folder)}")
        return 0
    with time_limit(options.timeout, time.monotonic()):
        return _render(options)


def _render(options: Namespace) -> int:
    require_writable(options.outputs, PAGES)
    items = []
    for entry in entries(options.files):
        if entry.verdict and entry.verdict.is_error:
            reason = entry.verdict.text.rpartition(": ")[2]
            raise refusal("cannot-read", name=printable(entry.place), reason=reason)
        if entry.verdict and entry.verdict.ends_file:
            continue
        if entry.verdict:
            print(entry.verdict.text, file=sys.stderr)
            return entry.verdict.code or 1
        place, row_id, outcome = result_of(entry, options.budget)
        if isinstance(outcome, Rejected):
            print(f"{printable(place)}: {outcome}", file=sys.stderr)
            return outcome._exit_code
        if isinstance(outcome, str):
            print(f"{printable(place)}: left out, no certificate", file=sys.stderr)
        else:
            value = json.loads(entry.text.removeprefix("\ufeff"))
            text = json.dumps(
                value if row_id is None else value["certificate"], separators=(",", ":")
            )
            items.append(Certificate._of(text, outcome)._item()._replace(label=row_id))
    files = typeset_for(items, options, {kind_of(path) for path in options.outputs} or {".tex"})
    if options.outputs:
        write_all(options.outputs, files, options.lang, options.timeout)
    else:
        print_utf8(files[".tex"])
    return 0
