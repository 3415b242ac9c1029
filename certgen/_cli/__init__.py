"""The `certgen` command."""

import atexit
import gc
import sys
from collections.abc import Sequence

from checker._internal import run_quietly

from .._model.errors import InputError, Undecided
from .._model.wording import cause, message, said, why_undecided
from .arguments import parse


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:  # the process is ours; collections at its start and end cost a tenth of a run
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)
    return run_quietly(lambda: _run(sys.argv[1:] if argv is None else argv))


def _run(argv: Sequence[str]) -> int:
    options = parse(argv)
    lang = getattr(options, "lang", "en")
    try:
        if options.command == "batch":
            from .batch import run
        elif options.command == "check":
            from .check import run
        elif options.command in ("render", "coq-library", "conformance"):
            from .stored import run
        else:
            from .questions import run
        return run(options)
    except InputError as error:
        print(said(message("error", problem=cause(error)), lang), file=sys.stderr)
        return 2
    except Undecided as error:
        line = message("undecided-line", reason=why_undecided(error, lang))
        print(said(line, lang), file=sys.stderr)
        return 3
