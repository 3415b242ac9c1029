"""Degree evidence over Q: factorizations modulo primes, Newton polygons, the root test."""

from collections.abc import Iterator
from itertools import islice
from math import gcd, inf

from flint import fmpz, fmpz_mod_poly_ctx

from checker._budget import Budget
from checker._integers import square_root
from checker._nodes import Node
from checker._rules.table import OVER_Q, proper_degrees

from .._problem import Coefficient, Json, Message
from .._progress import stage
from . import effort
from .evidence import Combiner, Evidence, factor_entries, factorization_effort, subset_sums
from .integers import prime_factors, primes, text
from .outcomes import Found, Miss, Outcome, cannot
from .ramified import newton_effort
from .subject import Subject
from .values import root_test

LARGEST_DEGREE_WITH_DISCRIMINANT = 300


def usable_primes(f: Subject) -> Iterator[int]:
    return (p for p in primes() if f.a[-1] % p)


def primes_to_try(f: Subject, thorough: bool) -> int:
    """As many as take about a second in a thorough search."""
    if thorough:
        return max(12, min(300, int(2000 / effort.factoring_milliseconds(f.n))))
    return 16


def mod_p_node(f: Subject, p: int) -> Json:
    if p.bit_length() < 63:
        factors = f.factors_modulo(p)
    else:
        factors = fmpz_mod_poly_ctx(fmpz(p))(f.polynomial).factor()[1]
    listed: list[tuple[list[Coefficient], int]] = [
        ([str(c) for c in g.coeffs()], count) for g, count in factors
    ]
    return {"rule": "mod-p", "prime": text(p), "factors": factor_entries(p, listed)}


def mod_p_evidence(f: Subject, p: int) -> Evidence:
    if f.n > 200:
        stage(f"factoring a polynomial of degree {f.n} modulo {p}")
    degrees = [(g.degree(), count) for g, count in f.factors_modulo(p)]
    cost = factorization_effort(p, degrees)
    if f.n <= effort.LARGEST_DEGREE_BY_HAND:
        cost += effort.THEOREM["mod-p"] + effort.arithmetic(0.3 * f.terms, f.bits)
    parts = (d for d, count in degrees for _ in range(count))
    return Evidence(subset_sums(parts), cost, lambda: mod_p_node(f, p))


def _polygon_evidence(f: Subject, p: int) -> Evidence:
    node = {"rule": "newton", "prime": text(p)}
    step = OVER_Q.apply(f.a, Node(node, "", Budget(10**6), {p}), OVER_Q.evidence)
    return Evidence(step.facts["degrees"], newton_effort(f, p), lambda: node)


def _other_evidence(f: Subject) -> Iterator[Evidence]:
    """A polygon with a piece of width 1 at both ends says next to nothing."""
    for pair in (f.a[:2], f.a[-2:]):
        for p in prime_factors(gcd(*pair))[0]:
            yield _polygon_evidence(f, p)
    if f.n <= effort.LARGEST_DEGREE_BY_HAND and (test := root_test(f, False)):
        yield Evidence((2 << f.n) - 1 & ~(2 | 1 << f.n - 1), test.effort, lambda: test.node)


def _least_effort(p: int) -> float:
    """Of a proof that uses p: some factor of degree >= 2 must be seen to have no root."""
    return effort.THEOREM["mod-p"] + min(0.6 * p, effort.THEOREM["rabin"])


def degree_analysis(f: Subject, thorough: bool, to_beat: float = inf) -> Outcome | None:
    """For an irreducible f. One piece of evidence may be enough, and then it stands alone."""
    combiner = Combiner(f.n)
    is_small = f.n <= effort.LARGEST_DEGREE_BY_HAND
    for evidence in _other_evidence(f):
        combiner.add(evidence)
    p = 2
    for tried, p in enumerate(islice(usable_primes(f), primes_to_try(f, thorough))):
        best = min(combiner.effort, to_beat)
        if best < _least_effort(p) or (combiner.effort < inf and (tried >= 8 or not is_small)):
            break
        combiner.add(mod_p_evidence(f, p))
    found = combiner.proof(thorough) if combiner.effort < to_beat else None
    if found or not thorough:
        return found
    left = proper_degrees(combiner.common, f.n)
    return Miss((Message("degrees-left", {"bound": p, "degrees": left}),), False)


def _never_irreducible(f: Subject) -> Miss | None:
    a = f.a
    if f.n == 4 and a[4] == 1 and a[1] == a[3] == 0 and (b := square_root(a[0])) is not None:
        return cannot("biquadratic", a=a[2], b=b)
    is_in_reach = f.n % 2 == 0 and f.n <= LARGEST_DEGREE_WITH_DISCRIMINANT
    if is_in_reach and f.polynomial.discriminant().is_square():
        return cannot("square-discriminant")
    return None


def mod_p(f: Subject, thorough: bool) -> Outcome:
    p = 2
    if never := _never_irreducible(f):
        return never
    for p in islice(usable_primes(f), primes_to_try(f, thorough)):
        evidence = mod_p_evidence(f, p)
        if evidence.degrees == 1 | 1 << f.n:
            return Found(evidence.node(), evidence.effort)
    return Miss((Message("splits-modulo-all", {"bound": p}),), False)
