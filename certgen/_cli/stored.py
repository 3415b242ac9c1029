"""The commands that work on files alone: check, render and conformance."""

import _thread
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from checker import Rejected
from checker._internal import Verified, printable, report, results

from .._errors import InputError, Undecided
from .._problem import Ring
from .outputs import kind_of, require_writable, typeset_for, write_all
from .questions import subject_text


def run(options: Namespace) -> int:
    if options.command == "conformance":
        from ..testing._conformance import write_suite

        print(f"wrote {write_suite(options.folder)} cases to {printable(options.folder)}")
        return 0
    with _time_limit(options.timeout):
        if options.command == "check":
            return report(options.files, options.budget, _expectation(options))
        return _render(options)


@contextmanager
def _time_limit(seconds: float | None) -> Iterator[None]:
    """The checker is plain Python, so a signal reaches it. SIGINT would not do: a job started in
    the background ignores it."""
    if seconds is None:
        yield
        return

    def expire(*_: object) -> None:
        raise Undecided(f"out of time after {seconds:g} s")

    alarm = getattr(signal, "SIGALRM", signal.SIGABRT)
    previous = signal.signal(alarm, expire)
    timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), _thread.interrupt_main, [alarm])
    try:
        timer.start()
        yield
    finally:
        timer.cancel()
        timer.join()
        signal.signal(alarm, previous)


def _expectation(options: Namespace) -> Callable[[Verified], None] | None:
    if options.poly is None and options.over is None:
        return None
    from .._input.polynomials import read_problem

    text = "0" if options.poly is None else subject_text(options.poly)
    expected = read_problem(text, options.over, options.order)

    def expect(verified: Verified) -> None:
        ring = Ring.from_json(verified.claim["ring"], verified.names.generator)
        found = expected._replace(ring=ring, coefficients=verified.claim["polynomial"])
        if ring.to_json() != expected.ring.to_json():
            values = {"found": str(ring), "expected": str(expected.ring)}
            raise Rejected("the certificate is about the ring given (--over)", dict(values))
        if options.poly is not None and found.coefficients != expected.coefficients:
            values = {"found": str(found), "expected": str(expected)}
            raise Rejected("the certificate is about the polynomial given", dict(values))

    return expect


def _render(options: Namespace) -> int:
    from .._render.documents import Item

    require_writable(options.outputs, (".tex", ".pdf"))
    items = []
    for path in options.files:
        try:
            for place, row_id, outcome in results(path, options.budget):
                if isinstance(outcome, Rejected):
                    print(f"{printable(place)}: {outcome}", file=sys.stderr)
                    return outcome._exit_code
                if isinstance(outcome, str):
                    print(f"{printable(place)}: left out, no certificate", file=sys.stderr)
                else:
                    items.append(Item(outcome, row_id))
        except OSError as error:
            raise InputError(f"cannot read {printable(path)}: {error.strerror}") from None
    files = typeset_for(items, options, {kind_of(path) for path in options.outputs} or {".tex"})
    if options.outputs:
        write_all(options.outputs, files, options.timeout)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(files[".tex"].encode())
    return 0
