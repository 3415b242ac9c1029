"""Factoring over a number field. PARI does the work."""

from collections.abc import Iterator

from flint import fmpq_poly

from ..._system import pari
from ..._system.progress import stage
from ..rationals.factoring import factors as factors_over_q
from ..rationals.subject import Subject
from .arithmetic import KPolynomial, NumberField, T
from .choose import is_plainly_irreducible

Factors = list[tuple[KPolynomial, int]]


def _rational_pieces(f: KPolynomial) -> Factors:
    """The factors over Q of a monic f with rational coefficients; of any other, f itself."""
    if any(a.degree() > 0 for a in f):
        return [(f, 1)]
    over_q = factors_over_q(Subject(fmpq_poly([a[0] for a in f]).numer()))
    ordered = sorted(over_q, key=lambda pair: (pair[0].n, pair[0].a))
    return [([fmpq_poly([a]) / g.a[-1] for a in g.a], count) for g, count in ordered]


def _by_pari(field: NumberField, f: KPolynomial) -> Factors:
    """Monic, smallest first."""
    if (len(f) - 1) * field.d > 100:
        stage("stage-factoring-over-field", n=len(f) - 1, d=field.d)
    m, integral = field.over_monic_generator(f)
    generator = T * field.integral_m.leading_coefficient()
    found = [
        (field.monic([fmpq_poly(a, below)(generator) for a, below in g]), count)
        for g, count in pari.factors_over(m, integral)
    ]
    return sorted(found, key=lambda pair: (len(pair[0]), [a.coeffs() for a in pair[0]]))


def factors(field: NumberField, f: KPolynomial) -> Iterator[tuple[KPolynomial, int]]:
    """The monic irreducible factors of a monic f, each found only when asked for."""
    for piece, power in _rational_pieces(f):
        found = [(piece, 1)] if is_plainly_irreducible(field, piece) else _by_pari(field, piece)
        yield from ((g, power * count) for g, count in found)
