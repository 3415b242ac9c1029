"""Of the proofs that Coq's library has, the one that it checks soonest."""

from functools import partial
from itertools import count, islice
from math import inf, log2

from flint import fmpz

from checker._internal import prime_divisors

from .._model.coefficients import Json
from .._search.evidence import Clue, Combiner, possible_degrees
from .._search.methods import QUICK
from .._search.multipliers import spare_bits
from .._search.outcomes import Found
from .._search.rationals import capelli_witness, eisenstein
from .._search.rationals.cyclotomic import cyclotomic_order
from .._search.rationals.lattice import lattice_node
from .._search.rationals.lifted import degrees_modulo
from .._search.rationals.mod_p import mod_p_node, primes_to_try, usable_primes
from .._search.rationals.subject import Subject
from . import costs
from .translation import translated

NEGLIGIBLE_SECONDS = 0.01
MOST_PRIMES = 40
HIGH_DEGREE = 500  # above it, factoring is too slow to be more than the last resort
EFFORT_PER_SECOND = 1e6  # so that a combiner's own allowances for a reader count for nothing


def cheapest_proof(f: Subject) -> Json:
    """For an f that is known to be irreducible."""
    if f.n == 1:
        return {"rule": "linear"}
    best, least = Json(), inf
    for find in (_by_eisenstein, _by_capelli, _by_factors_modulo_primes):
        node = find(f, least) if least > NEGLIGIBLE_SECONDS else None
        if node and (seconds := translated(f, node).seconds) < least:
            best, least = node, seconds
    return best


def _by_eisenstein(f: Subject, to_beat: float) -> Json | None:
    found = eisenstein.find(f, QUICK)
    return found.node if isinstance(found, Found) else None


def _by_capelli(f: Subject, to_beat: float) -> Json | None:
    for q in prime_divisors(f.exponent_gcd):
        if witness := _root_of_unity(f, q) or capelli_witness.witness(f, q):
            rule = {"rule": "capelli", "power": str(q), "prime": str(witness[0])}
            return rule | {"root": str(witness[1]), "then": cheapest_proof(f.deflated(q))}
    return None


def _root_of_unity(f: Subject, q: int) -> tuple[int, int] | None:
    """A Capelli witness for a cyclotomic f, which has roots modulo too few primes for a search."""
    order = cyclotomic_order(f) // q
    if order < 2 or order % q:
        return None
    p = next(p for p in count(order + 1, order) if (p - 1) // order % q and fmpz(p).is_prime())
    g = f.deflated(q).modulo(p)
    return p, next(c for a in count(2) if g(c := pow(a, (p - 1) // order, p)) == 0)


def _lattice_seconds(f: Subject, p: int) -> float:
    degrees = degrees_modulo(f, p)
    return costs.lattice(p, degrees, f.bits + 2 * f.n + spare_bits(len(degrees)))


def _by_factors_modulo_primes(f: Subject, to_beat: float) -> Json | None:
    """Degree analysis, or else the lattice rule, which always succeeds."""
    if f.n > HIGH_DEGREE and to_beat < inf:
        return None
    combiner, most = Combiner(f.n), min(MOST_PRIMES, primes_to_try(f, True))
    for p in islice(usable_primes(f), most):
        counted = [(g.degree(), k) for g, k in f.factors_modulo(p)]
        seconds = costs.factors_modulo(p, [d for d, k in counted for _ in range(k)], log2(p))
        clue = Clue(
            possible_degrees(counted), seconds * EFFORT_PER_SECOND, partial(mod_p_node, f, p)
        )
        combiner.add(clue)
        if _seconds(combiner) < NEGLIGIBLE_SECONDS:
            break
    squarefree = islice(filter(f.is_squarefree_modulo, usable_primes(f)), most)
    if _seconds(combiner) < NEGLIGIBLE_SECONDS:
        squarefree = islice(squarefree, 1)
    by_lattice, p = min((_lattice_seconds(f, p), p) for p in squarefree)
    if _seconds(combiner) <= by_lattice and (found := combiner.proof()):
        return found.node
    return lattice_node(f, p) if by_lattice < to_beat else None


def _seconds(combiner: Combiner) -> float:
    return (combiner.effort - combiner.base) / EFFORT_PER_SECOND
