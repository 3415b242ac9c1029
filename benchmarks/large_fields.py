"""Fields of a large prime beside PARI's primecert, and large degrees beside FLINT."""

import random
import time
from collections.abc import Callable
from functools import partial

from flint import fmpz, nmod_poly

import certgen
import checker
from certgen._system.worker import Worker

from .report import duration, figure

PRIME_BITS = {256: 8, 521: 4, 1024: 2, 2048: 1}  # and how many primes of each size
SPARSE = {"x^761 - x - 1": 4591, "x^1277 - x - 1": 7879, "x^10000 + x^75 + 2": 3}


def _seconds(job: Callable[[], object]) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def _random_prime(bits: int, rng: random.Random) -> int:
    candidates = (rng.getrandbits(bits) | 1 << (bits - 1) | 1 for _ in iter(int, 1))
    return next(p for p in candidates if fmpz(p).is_probable_prime())


def _ours(polynomial: str, p: int) -> tuple[float, float, list[int]]:
    certgen.prove("x^3 + 7", "GF(10^40 + 121)")  # imports are not what is measured
    start = time.process_time()
    certificate = certgen.prove(polynomial, f"GF({p})")
    proving, fields = time.process_time() - start, certificate.to_dict()
    checking = _seconds(partial(checker.check, fields))
    return proving, checking, [int(a) for a in fields["claim"]["polynomial"]]


def _primecert(p: int) -> float:
    from cypari import pari

    pari.allocatemem(2**27, 2**32, silent=True)
    return _seconds(partial(pari.primecert, p))


def _line(title: str, proving: float, checking: float, peer: float) -> None:
    times = " | ".join(map(duration, (checking, proving, peer)))
    print(f"| {title} | {times} | {figure(proving / peer)} |", flush=True)


def main() -> None:
    print("| input | check | prove | peer | prove ÷ peer |\n|---|--:|--:|--:|--:|")
    rng = random.Random(0)
    with Worker() as ours, Worker() as theirs:
        for bits, count in PRIME_BITS.items():
            primes = [_random_prime(bits, rng) for _ in range(count)]
            results = [ours.call(_ours, ("x^2 + 1", p)) for p in primes]
            peer = sum(theirs.call(_primecert, (p,)) for p in primes)
            proving, checking = sum(r[0] for r in results), sum(r[1] for r in results)
            _line(f"x^2 + 1 over {count} random GF(p) of {bits:,} bits", proving, checking, peer)
        for polynomial, p in SPARSE.items():
            proving, checking, coefficients = ours.call(_ours, (polynomial, p))
            peer = _seconds(nmod_poly(coefficients, p).factor)
            _line(f"{polynomial} over GF({p})", proving, checking, peer)


if __name__ == "__main__":
    from benchmarks import large_fields  # a worker finds a function by the name of its module

    large_fields.main()
