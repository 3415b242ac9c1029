"""Eisenstein's criterion and one-piece Newton polygons, with the shift found by calculation.

Either needs f = a_n (x - c)^n modulo p, or the same of the reversal with c = 0.
"""

from collections.abc import Iterator
from math import gcd

from flint import fmpz, nmod_poly

from checker._integers import least_residue, prime_divisors, split_power

from .._problem import Message
from . import effort
from .integers import prime_factors, text
from .outcomes import Found, Miss, Outcome, cannot, easiest, not_found
from .subject import Subject, Variant

# A shift takes n^2 operations: past these it is no short cut, and the search is not complete.
LARGEST_DEGREE_SHIFTED = {False: 60, True: 3000}
LARGEST_DEGREE_WITH_RESULTANT = 200


def _common_primes(numbers: list[int], thorough: bool) -> tuple[list[int], bool]:
    common = gcd(*numbers)
    return prime_factors(common, thorough) if common > 1 else ([], True)


def _primes_after_shift(f: Subject, thorough: bool) -> tuple[list[int], bool]:
    """For p not dividing n a_n, the root is c = -a_(n-1)/(n a_n), so p divides every
    a_(n-k) (n a_n)^k - binom(n, k) a_(n-1)^k a_n."""
    n, a = f.n, f.a
    common, left, right, binomial = fmpz(0), fmpz(1), fmpz(a[n]), fmpz(1)
    for k in range(1, n + 1):
        left, right, binomial = left * n * a[n], right * a[n - 1], binomial * (n - k + 1) // k
        common = common.gcd(a[n - k] * left - binomial * right)
        if common:
            while (shared := common.gcd(n * a[n])) > 1:
                common //= shared
            left, right = left % common, right % common
        if common == 1:
            break
    found, is_complete = prime_factors(int(common), thorough) if common > 1 else ([], True)
    return sorted({*found, *prime_divisors(n)}), is_complete


def only_root(f: Subject, p: int) -> int | None:
    """c, if f = a_n (x - c)^n modulo p."""
    if f.a[-1] % p == 0:
        return None
    exponent, rest = split_power(f.n, p)
    c = least_residue(-f.a[f.n - p**exponent] * pow(rest * f.a[-1], -1, p), p)
    if p.bit_length() > 62:  # such a p was found by the calculation above
        return c if f.polynomial.derivative()(c) % p == 0 == f.polynomial(c) % p else None
    return c if f.modulo(p) == nmod_poly([-c, 1], p) ** f.n * f.a[-1] else None


def _shifts(f: Subject, p: int, c: int) -> list[int]:
    """The least shift, and the one that removes the second term if it is as good modulo p."""
    centre, rest = divmod(-f.a[-2], f.n * f.a[-1])
    return [c, centre] if rest == 0 and centre != c and (centre - c) % p == 0 else [c]


class Candidates:
    """The primes at which f, its reversal or a shift is a power of x."""

    def __init__(self, f: Subject, thorough: bool) -> None:
        self.f, self.thorough = f, thorough
        self.is_complete = True

    def _noted(self, result: tuple[list[int], bool]) -> list[int]:
        self.is_complete &= result[1]
        return result[0]

    def unshifted(self) -> Iterator[tuple[Variant, int]]:
        f = self.f
        for p in self._noted(_common_primes(f.a[:-1], self.thorough)):
            yield Variant(f), p
        for p in self._noted(_common_primes(f.a[1:], self.thorough)) if f.a[0] else ():
            yield Variant(f).then("reverse"), p

    def shift_primes(self) -> list[int]:
        if self.f.n > LARGEST_DEGREE_SHIFTED[self.thorough]:
            self.is_complete = False
            return []
        return self._noted(_primes_after_shift(self.f, self.thorough))

    def roots(self) -> Iterator[tuple[int, int]]:
        return ((p, c) for p in self.shift_primes() if (c := only_root(self.f, p)) is not None)


def _eisenstein_at(variant: Variant, p: int) -> Found | None:
    g = variant.subject
    if g.a[0] % (p * p) == 0 or g.a[-1] % p == 0 or any(a % p for a in g.a[:-1]):
        return None
    cost = effort.THEOREM["eisenstein"] + effort.arithmetic(0.3 * g.terms, g.bits) + effort.prime(p)
    return variant.wrap(Found({"rule": "eisenstein", "prime": text(p)}, cost))


def eisenstein(f: Subject, thorough: bool) -> Outcome | None:
    candidates = Candidates(f, thorough)
    best = easiest(_eisenstein_at(variant, p) for variant, p in candidates.unshifted())
    if not best or best.effort > effort.shift(f.n, f.bits, 1):
        shifted = (
            _eisenstein_at(Variant(f).then("shift", by), p)
            for p, c in candidates.roots()
            if c and f.polynomial(c) % (p * p)
            for by in _shifts(f, p, c)
        )
        best = easiest([best, *shifted])
    return best or (_why_not_eisenstein(f, candidates) if thorough else None)


def eisenstein_as_given(f: Subject) -> Outcome:
    """With no shift or reversal."""
    primes, is_complete = _common_primes(f.a[:-1], True)
    nodes = [{"rule": "eisenstein", "prime": text(p)} for p in primes]
    outcomes = [f.obstacle(node) or Found(node, 0) for node in nodes]
    if found := easiest(outcomes):
        return found
    if not is_complete:
        return not_found("unfactored")
    return outcomes[0] if outcomes else cannot("no-common-prime", result=f.a)


def _why_not_eisenstein(f: Subject, candidates: Candidates) -> Miss:
    direct, examined = eisenstein_as_given(f), set(candidates.shift_primes())
    reasons = list(direct.reasons if isinstance(direct, Miss) else ())
    if f.n <= LARGEST_DEGREE_WITH_RESULTANT:
        resultant = int(f.polynomial.resultant(f.polynomial.derivative()))
        if resultant == 0:
            return Miss((*reasons, Message("resultant-zero")), True)
        known, is_factored = prime_factors(resultant)
        examined = {p for p in examined if resultant % p == 0} | set(known)
        key = (
            "resultant-unfactored"
            if not is_factored
            else "resultant"
            if known
            else "resultant-unit"
        )
        reasons.append(Message(key, {"resultant": resultant, "primes": sorted(examined)}))
    for p in sorted(examined):
        c = only_root(f, p)
        if c is not None:
            values = {"p": p, "c": c, "value": int(f.polynomial(c))}
            reasons.append(Message("shift-square-divides", values))
        else:
            reasons.append(Message("shift-no-power" if f.a[-1] % p else "shift-leading", {"p": p}))
    reversed_primes = _common_primes(f.a[1:], True)[0]
    reasons += [Message("reversal-square-divides", {"p": p}) for p in reversed_primes]
    if not reversed_primes and candidates.is_complete:
        reasons.append(Message("reversal-no-prime"))
    reasons.append(Message("no-shift" if candidates.is_complete else "shift-not-found"))
    return Miss(tuple(reasons), candidates.is_complete)


def newton_effort(f: Subject, p: int) -> float:
    return effort.THEOREM["newton"] + effort.arithmetic(0.7 * f.terms, f.bits) + effort.prime(p)


def _newton_at(variant: Variant, p: int) -> Found | None:
    g, node = variant.subject, {"rule": "newton", "prime": text(p)}
    if not g.a[0] or gcd(split_power(g.a[0] * g.a[-1], p)[0], g.n) != 1 or g.obstacle(node):
        return None
    return variant.wrap(Found(node, newton_effort(g, p)))


def newton(f: Subject, thorough: bool) -> Outcome | None:
    candidates = Candidates(f, thorough)
    primes = [p for _, p in candidates.unshifted()]
    best = easiest(_newton_at(Variant(f), p) for p in primes)
    roots = [] if best else list(candidates.roots())
    best = best or easiest(
        _newton_at(Variant(f).then("shift", by), p)
        for p, c in roots
        for by in sorted({*_shifts(f, p, c), c - p, c + p} - {0})
    )
    if best or not thorough:
        return best
    tried = sorted({*primes, *(p for p, _ in roots)})
    if not tried and candidates.is_complete:
        return Miss((Message("newton-no-prime"),), True)
    direct = f.obstacle({"rule": "newton", "prime": text(tried[0])}) if tried else None
    return Miss(
        (*(direct.reasons if direct else ()), Message("newton-tried", {"primes": tried})), False
    )
