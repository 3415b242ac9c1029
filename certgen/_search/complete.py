"""The methods that prove every irreducible polynomial: Hensel's, and the lattice rule."""

from math import comb, inf, isqrt, log2

from flint import fmpz_poly

from .._problem import Json
from .._progress import stage
from . import effort
from .evidence import Combiner, factorization_effort
from .lattice import lattice_node, spare_bits
from .lifting import exponent_above, lift, lifted_fields
from .modular import mod_p_evidence, usable_primes
from .outcomes import Found, Outcome, not_found
from .subject import Subject

MOST_FACTORS_RECOMBINED = 8  # past this the default is the lattice rule
MOST_FACTORS_FORCED = 32
MOST_PRIMES = 60
SHARE_SPENT_ON_PRIMES = 0.4


def norm_ceiling(f: Subject) -> int:
    return isqrt(sum(a * a for a in f.a) - 1) + 1


def _degrees(f: Subject, p: int) -> list[int]:
    return [g.degree() for g, _ in f.factors_modulo(p)]


def _milliseconds(f: Subject, p: int) -> float:
    degrees = _degrees(f, p)
    r = len(degrees)
    if r <= MOST_FACTORS_RECOMBINED:
        return effort.lifting_milliseconds(p, degrees, f.bits + f.n) + 0.002 * 2.0**r
    bits = f.bits + 2 * f.n + spare_bits(r)
    return effort.lifting_milliseconds(p, degrees, bits) + effort.reduction_milliseconds(r)


def choose_prime(f: Subject, least: int = 1, patient: bool = False) -> tuple[int, Combiner]:
    """The best prime to lift at, and the degree evidence seen on the way. Primes are tried until
    they have cost a fair share of what lifting at the best so far would. f is squarefree."""
    combiner, spent, best, best_cost = Combiner(f.n), 0.0, 0, inf
    squarefree = (p for p in usable_primes(f) if f.is_squarefree_modulo(p))
    for tried, p in enumerate(squarefree, 1):
        combiner.add(mod_p_evidence(f, p))
        spent += effort.factoring_milliseconds(f.n) * log2(p + 2) / 4
        if (cost := _milliseconds(f, p)) < best_cost:
            best, best_cost = p, cost
        is_enough = tried >= least and spent > SHARE_SPENT_ON_PRIMES * best_cost
        if is_enough or tried >= MOST_PRIMES or (combiner.effort < inf and not patient):
            break
    return best, combiner


def fewest_factors(f: Subject) -> int:
    """For a proof to be read: the least prime with the fewest factors among the first few."""
    if f.n > 2 * effort.LARGEST_DEGREE_BY_HAND:
        return choose_prime(f, 3, patient=True)[0]
    squarefree = (p for p in usable_primes(f) if f.is_squarefree_modulo(p))
    return min((next(squarefree) for _ in range(6)), key=lambda p: (len(_degrees(f, p)), p))


def lifted_for_recombination(f: Subject, p: int) -> tuple[Json, list[fmpz_poly]]:
    k = exponent_above(p, 2 * comb(f.n - 1, (f.n - 1) // 2) * norm_ceiling(f))
    if f.n > 200:
        stage(f"lifting the factors of a polynomial of degree {f.n} modulo {p}^{k}")
    lifted = lift(f, p, k)
    return lifted_fields(p, k, lifted), lifted


def hensel_effort(f: Subject, p: int) -> float:
    degrees = _degrees(f, p)
    if f.n > effort.LARGEST_DEGREE_BY_HAND:
        return effort.MACHINE + _milliseconds(f, p)
    products = effort.arithmetic(f.n * f.n + f.n * 2 ** len(degrees), f.bits + f.n)
    return effort.THEOREM["hensel"] + products + factorization_effort(p, [(d, 1) for d in degrees])


def hensel_at(f: Subject, p: int) -> Found:
    return Found({"rule": "hensel"} | lifted_for_recombination(f, p)[0], hensel_effort(f, p))


def lattice_at(f: Subject, p: int) -> Found:
    return Found(lattice_node(f, p, norm_ceiling(f)), effort.MACHINE + _milliseconds(f, p))


def hensel(f: Subject, thorough: bool, to_beat: float = inf) -> Outcome | None:
    p = fewest_factors(f)
    if (r := len(_degrees(f, p))) > MOST_FACTORS_FORCED:
        return not_found("too-many-factors", r=r, p=p)
    return hensel_at(f, p) if hensel_effort(f, p) < to_beat else None


def lattice(f: Subject, thorough: bool) -> Outcome:
    return lattice_at(f, fewest_factors(f))


def quickest(f: Subject) -> Found:
    """For an irreducible f that no one would work through by hand."""
    p, combiner = choose_prime(f, 8 if f.n <= 30 else 1)
    # Degree analysis is the smaller certificate and the simpler proof, so it may cost more.
    if combiner.effort - effort.MACHINE < 2 * _milliseconds(f, p) and (found := combiner.proof()):
        return found
    return (hensel_at if len(_degrees(f, p)) <= MOST_FACTORS_RECOMBINED else lattice_at)(f, p)
