"""Primes and factorizations of integers, with bounded and repeatable effort."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count

from flint import fmpz

from checker._internal import MILLER_RABIN_LIMIT, split_power

from .._errors import Undecided
from .._problem import Json
from .._progress import stage

SMALL_PRIMES_PRODUCT = fmpz.primorial_ui(4000)
# In bits. Up to the first a number is factored outright; up to the second, tested for primality.
QUICK_LIMITS, THOROUGH_LIMITS = (70, 400), (210, 8000)


def primes() -> Iterator[int]:
    yield 2
    yield from (p for p in count(3, 2) if fmpz(p).is_probable_prime())


def text(n: int) -> str:
    return str(fmpz(n))


def texts(numbers: list[int]) -> list[str]:
    return [text(n) for n in numbers]


def _probable_prime_factors(n: int, thorough: bool) -> set[int]:
    outright, tested = THOROUGH_LIMITS if thorough else QUICK_LIMITS
    if n.bit_length() <= QUICK_LIMITS[0]:
        return {int(p) for p, _ in fmpz(n).factor()}
    found = {int(p) for p, _ in SMALL_PRIMES_PRODUCT.gcd(n).factor()}
    for p in found:
        n = split_power(n, p)[1]
    if n.bit_length() > tested:
        return found
    if n.bit_length() <= outright:
        return found | {int(p) for p, _ in fmpz(n).factor()}
    ecm_bits = 15 if not thorough else 56 if n.bit_length() <= 600 else 32
    for part, _ in fmpz(n).factor_smooth(ecm_bits, 0):
        if part.is_probable_prime():
            found.add(int(part))
        elif part.bit_length() <= outright:
            found |= {int(p) for p, _ in part.factor()}
    return found


def prime_factors(n: int, thorough: bool = False) -> tuple[list[int], bool]:
    """Those primes of n != 0 that can be found and proved, and whether they are all."""
    rest = abs(n)
    if rest.bit_length() <= QUICK_LIMITS[0]:
        return sorted(_probable_prime_factors(rest, thorough)), True
    found = [p for p in sorted(_probable_prime_factors(rest, thorough)) if is_provable(p, thorough)]
    for p in found:
        rest = split_power(rest, p)[1]
    return found, rest == 1


def divisor_count(n: int, its_primes: list[int]) -> int:
    total = 1
    for p in its_primes:
        total *= split_power(n, p)[0] + 1
    return total


def is_provable(p: int, thorough: bool = False) -> bool:
    if p < MILLER_RABIN_LIMIT:
        return p > 1 and bool(fmpz(p).is_prime())
    return _witnesses(p, False) is not None or (thorough and _witnesses(p, True) is not None)


@lru_cache(maxsize=1024)
def _witnesses(p: int, thorough: bool) -> tuple[tuple[int, int], ...] | None:
    """Pocklington's pairs (q, a) for p. Small q come first, since they need no proof in turn."""
    longest = (THOROUGH_LIMITS if thorough else QUICK_LIMITS)[1]
    if p.bit_length() > longest or not fmpz(p).is_probable_prime():
        return None
    if thorough:
        stage(f"proving a number of {len(text(p))} digits prime")
    chosen, rest = [], p - 1
    factors = _probable_prime_factors(p - 1, thorough)
    for q in sorted(factors, key=lambda q: (q >= MILLER_RABIN_LIMIT, -q)):
        if is_provable(q, thorough):
            chosen.append(q)
            rest = split_power(rest, q)[1]
        if ((p - 1) // rest) ** 2 > p:
            return tuple(
                (q, next(a for a in count(2) if pow(fmpz(a), (p - 1) // q, p) != 1))
                for q in sorted(chosen)
            )
    return None


def pocklington_steps(certificate_part: object, required: bool = True) -> list[Json]:
    """Proofs of the large primes in a part of a certificate, each after those that it needs."""
    steps: dict[int, Json] = {}

    def prove(p: int) -> None:
        if p < MILLER_RABIN_LIMIT or p in steps:
            return
        witnesses = _witnesses(p, False) or _witnesses(p, True)
        if witnesses is None and required:
            raise Undecided(
                f"the number {text(p)[:30]}... of {len(text(p))} digits is probably prime, but "
                "could not be proved prime: too little of p - 1 can be factored in reasonable time"
            )
        if witnesses:
            for q, _ in witnesses:
                prove(q)
            factors = [{"prime": text(q), "witness": text(a)} for q, a in witnesses]
            steps[p] = {"prime": text(p), "factors": factors}

    for number in _primes_named(certificate_part):
        if len(number) >= len(str(MILLER_RABIN_LIMIT)):
            prove(int(fmpz(number)))
    return list(steps.values())


def _primes_named(part: object) -> Iterator[str]:
    if isinstance(part, list) and part and isinstance(part[0], dict):
        for item in part:
            yield from _primes_named(item)
    elif isinstance(part, dict):
        for key, value in part.items():
            if key in ("p", "prime", "primes", "power"):
                yield from value if key == "primes" else [value]
            elif not isinstance(value, str):
                yield from _primes_named(value)
