"""Proofs that a polynomial over Z or Q is reducible, and how a method finds the factor."""

from flint import fmpq_poly, fmpz_poly, nmod_poly

from .._problem import Json
from .complete import fewest_factors, lifted_for_recombination
from .factoring import factors, smallest
from .integers import texts
from .outcomes import Miss, not_found
from .subject import Subject
from .values import LARGEST_DEGREE, kronecker_points


def _fields(rule: str, whole: fmpq_poly, g: fmpz_poly, power: int = 1) -> Json:
    cofactor = [str(c) for c in (whole / fmpq_poly(g) ** power).coeffs()]
    return {"rule": rule, "factor": [str(c) for c in g.coeffs()], "cofactor": cofactor}


def split(whole: fmpq_poly, g: fmpz_poly) -> Json:
    return _fields("split", whole, g)


def kronecker_split(whole: fmpq_poly, f: Subject) -> Json | Miss:
    chosen = kronecker_points(f) if f.n <= LARGEST_DEGREE else None
    if chosen is None:
        return not_found("unfactored")
    g = smallest([g for g, _ in factors(f)])
    return _fields("kronecker-split", whole, g.polynomial) | {
        "points": texts([c for _, c, _ in chosen])
    }


def hensel_split(whole: fmpq_poly, f: Subject) -> Json:
    """The method starts from gcd(f, f'), which already shows a repeated factor."""
    if repeated := [g for g, count in factors(f) if count > 1]:
        return _fields("repeated-factor", whole, smallest(repeated).polynomial, 2)
    g, p = smallest([g for g, _ in factors(f)]), fewest_factors(f)
    fields, lifted = lifted_for_recombination(f, p)
    subset = [i for i, h in enumerate(lifted, 1) if g.modulo(p) % nmod_poly(h, p) == 0]
    return _fields("hensel-split", whole, g.polynomial) | fields | {"subset": texts(subset)}
