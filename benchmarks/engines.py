"""Timing certgen and its peers. Each runs in a process of its own, which a time-out kills."""

import os
import resource
import time
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from flint import fmpz_mod_poly_ctx, nmod_poly

import certgen
import checker
from certgen._model.coefficients import Coefficient
from certgen._model.problem import Problem, Ring
from certgen._search.finite_fields.domain import OverFiniteField
from certgen._search.rationals.domain import rational_polynomial
from certgen._system.worker import Worker

Job = Callable[[], Any]


class Timing(NamedTuple):
    seconds: float
    is_finished: bool = True


class Result(NamedTuple):
    timings: dict[str, Timing]  # "prove", "check", and each peer that knows the ring
    size: int
    peak_megabytes: float


def _flint(problem: Problem) -> Job | None:
    if problem.ring.kind == "number-field":
        return None
    if not problem.ring.p:
        f = rational_polynomial(problem.coefficients).numer()
    elif problem.ring.modulus:
        f = OverFiniteField(problem).whole
    else:
        p, coefficients = int(problem.ring.p), [int(str(a)) for a in problem.coefficients]
        f = nmod_poly(coefficients, p) if p < 2**63 else fmpz_mod_poly_ctx(p)(coefficients)
    return lambda: f.factor()


def _pari(problem: Problem) -> Job | None:
    from cypari import pari

    pari.allocatemem(2**27, 2**32, silent=True)

    def in_t(a: Coefficient) -> str:
        return a if isinstance(a, str) else f"Polrev([{','.join(a)}], t)"

    ring = problem.ring
    f = pari(f"Polrev([{','.join(map(in_t, problem.coefficients))}])")
    m: Any = pari(in_t(list(ring.modulus))) if ring.modulus else None
    if ring.kind == "number-field":
        return lambda: pari("nffactor")(m / m.content(), f)
    one = pari(f"Mod(1, {ring.p})" if ring.p else 1)
    f *= one if m is None else one.Mod(m * one)
    return lambda: f.polisirreducible()


def _sympy(problem: Problem) -> Job | None:
    if problem.ring.kind not in ("Z", "Q"):
        return None
    os.environ["SYMPY_GROUND_TYPES"] = "python"
    import sympy
    from sympy.external.gmpy import GROUND_TYPES

    if GROUND_TYPES != "python":
        raise RuntimeError("SymPy was loaded earlier, with FLINT's arithmetic")
    coefficients = rational_polynomial(problem.coefficients).numer().coeffs()
    f = sympy.Poly([int(a) for a in reversed(coefficients)], sympy.Symbol("x"))
    return lambda: f.is_irreducible


ENGINES = {"FLINT": _flint, "PARI": _pari, "SymPy": _sympy}


def _timed(job: Job) -> tuple[float, Any]:
    start = time.process_time()
    value = job()
    return time.process_time() - start, value


def _run_peer(name: str, problem: Problem) -> float | None:
    job = ENGINES[name](problem)
    return _timed(job)[0] if job else None


def _run_ours(problem: Problem, factor: bool) -> Result:
    job = certgen.factor if factor else certgen.prove
    over, coefficients = str(problem.ring), problem.coefficients
    proving, text = _timed(lambda: job(coefficients, over, order="ascending").to_json())
    checking, _ = _timed(lambda: checker.check(text))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return Result({"prove": Timing(proving), "check": Timing(checking)}, len(text), peak)


def _warm_up(name: str | None) -> None:
    """Imports are not what is measured."""
    problem = Problem(Ring("Q"), ["1", "1", "0", "0", "1"])
    for each in (
        problem,
        Problem(Ring("number-field", None, ("1", "0", "1")), [["1", "0"], ["0", "0"], ["1", "0"]]),
    ):
        _run_peer(name, each) if name else _run_ours(each, False)


def measure(
    problems: Sequence[Problem], factor: bool, timeout: float, peers: dict[str, float]
) -> list[Result]:
    """`peers` gives the time-out of each."""
    results = []
    with Worker() as worker:
        worker.call(_warm_up, (None,))
        for problem in problems:
            start = time.monotonic()
            try:
                results.append(worker.call(_run_ours, (problem, factor), timeout))
            except certgen.Undecided:
                results.append(Result({"prove": Timing(time.monotonic() - start, False)}, 0, 0))
    for name, limit in peers.items():
        with Worker() as worker:
            worker.call(_warm_up, (name,))
            for problem, result in zip(problems, results, strict=True):
                try:
                    if (seconds := worker.call(_run_peer, (name, problem), limit)) is not None:
                        result.timings[name] = Timing(seconds)
                except certgen.Undecided:
                    result.timings[name] = Timing(limit, False)
                    worker.call(_warm_up, (name,))
    return results
