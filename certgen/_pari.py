"""PARI, for what FLINT lacks. It is loaded on first use, and no other module sees it.

Only integers go in and out, because PARI runs a string as a program.
"""

import signal
import sys
import threading
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from checker._internal.curves import multiple

from ._errors import Undecided
from ._memory import MEGABYTE, room

Result = TypeVar("Result")
Coordinates = tuple[list[int], int]  # of an algebraic number: numerators, and their denominator
CurveStep = tuple[int, int, int, int, int]  # N, a, x, y, q

FIRST_STACK = 32 * MEGABYTE
LARGEST_STACK = 4096 * MEGABYTE
# PARI reports its own errors through SIGABRT, so it keeps that one.
SIGNALS_KEPT = ("SIGINT", "SIGHUP", "SIGQUIT", "SIGALRM")


@cache
def _library() -> Any:
    numbers = [getattr(signal, name) for name in SIGNALS_KEPT if hasattr(signal, name)]
    is_new = "cypari" not in sys.modules  # if not, the handlers are as the caller wants them
    handlers = {number: signal.getsignal(number) for number in numbers if is_new}
    from cypari import pari

    for number, handler in handlers.items():
        if handler is not None:
            signal.signal(number, handler)
    pari.default("debugmem", 0)  # or it says so on standard error whenever the stack grows
    largest = min(LARGEST_STACK, room() // 2)
    if pari.stacksizemax() < largest:
        pari.allocatemem(min(FIRST_STACK, largest), largest, silent=True)
    return pari


def _run(job: Callable[..., Result], *arguments: object) -> Result:
    """PARI can neither be loaded nor fail safely outside the main thread."""
    if threading.current_thread() is not threading.main_thread():
        from ._worker import Worker

        with Worker() as worker:
            result: Result = worker.call(_run, (job, *arguments))
            return result
    pari = _library()
    state = pari.getrand()
    pari.setrand(1)  # the same input must give the same certificate
    try:
        return job(pari, *arguments)
    except sys.modules["cypari"].PariError as error:
        raise Undecided(f"PARI gave up: {str(error).splitlines()[0]}") from None
    finally:
        pari.setrand(state)


def curve_chain(p: int) -> list[CurveStep]:
    """From p > 2^64 downwards: each q is the next N. It is empty if p is composite."""
    return _run(_curve_chain, p)


def _curve_chain(pari: Any, p: int) -> list[CurveStep]:
    """The points are multiplied outside PARI, since cypari may crash on freeing a curve."""
    certificate, chain = pari.primecert(p), []
    for *numbers, point in certificate if certificate.type() == "t_VEC" else []:
        n, trace, cofactor, a = map(int, numbers)
        x, y, z = multiple(cofactor, int(point[0]), int(point[1]), a, n)
        inverse = pow(z, -1, n)
        chain.append((n, a, x * inverse**2 % n, y * inverse**3 % n, (n + 1 - trace) // cofactor))
    return chain


def factors_over(m: list[int], f: list[list[int]]) -> list[tuple[list[Coordinates], int]]:
    """The irreducible factors over Q[t]/(m), for a monic m, with their multiplicities."""
    return _run(_factors_over, m, f)


def _factors_over(
    pari: Any, m: list[int], f: list[list[int]]
) -> list[tuple[list[Coordinates], int]]:
    def coordinates(a: Any) -> Coordinates:
        parts = a.Vecrev()
        denominator = parts.denominator()
        return [int(c) for c in parts * denominator], int(denominator)

    polynomial = pari([pari(a).Polrev("y") for a in f]).Polrev("x")
    factors, counts = pari(m).Polrev("y").nffactor(polynomial)
    return [
        ([coordinates(a) for a in g.lift().Vecrev()], int(count))
        for g, count in zip(factors, counts, strict=True)
    ]
