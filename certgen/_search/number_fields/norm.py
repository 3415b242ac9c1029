"""Trager's method: factoring over K by factoring a norm over Q."""

from collections.abc import Iterator
from itertools import count, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from flint import fmpq_poly, fmpz, fmpz_poly

from ..._problem import Json
from ..._progress import stage
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, cannot
from ..rationals.choose import default_proof
from ..rationals.factoring import factors, proper_factor
from ..rationals.subject import Subject
from .arithmetic import ZERO, KPolynomial, NumberField, PrimeIdeal, T, denominator
from .gcd import gcd

if TYPE_CHECKING:
    from .domain import OverNumberField


EFFORT = 60


class NormFactor(NamedTuple):
    """An irreducible factor over K, and the irreducible norm of its shift by `shift` times t."""

    polynomial: KPolynomial
    shift: int
    norm: Subject

    def proof(self) -> Json:
        then = default_proof(self.norm).node
        return {"rule": "norm", "shift": str(self.shift), "norm": self.norm.texts(), "then": then}


def norm(field: NumberField, f: KPolynomial, s: int) -> Subject:
    """The norm of f(x - st), interpolated from its values at consecutive integers."""
    size = (len(f) - 1) * field.d
    if size > 100:
        stage(f"building a norm of degree {size}")
    scale = denominator(f)
    integral, first, values = [a * scale for a in f], -(size // 2), []
    monic_m = field.m / field.m.leading_coefficient()
    for c in range(first, first + size + 1):
        point, value = c - s * T, ZERO
        for a in reversed(integral):
            value = value * point + a
        values.append(monic_m.resultant(value % monic_m))
    rational = fmpq_poly(values).numer()
    differences, newton_form = [rational[i] for i in range(size + 1)], []
    while differences:
        newton_form.append(differences[0])
        differences = [b - a for a, b in pairwise(differences)]
    result, weight = fmpz_poly([]), fmpz(1)  # size! times the interpolating polynomial
    for k in range(size, -1, -1):
        result = result * fmpz_poly([-first - k, 1]) + newton_form[k] * weight
        weight *= k
    return Subject(result)


def _shifts(field: NumberField, f: KPolynomial) -> Iterator[int]:
    """The norm of a rational f is a power, unless it is shifted."""
    if field.d == 1 or any(a.degree() > 0 for a in f):
        yield 0
    for s in count(1):
        yield from (s, -s)


def squarefree_norm(field: NumberField, f: KPolynomial) -> tuple[int, Subject]:
    norms = ((s, norm(field, f, s)) for s in _shifts(field, f))
    return next(
        (s, n) for s, n in norms if n.polynomial.gcd(n.polynomial.derivative()).degree() == 0
    )


def norm_factors(field: NumberField, f: KPolynomial) -> Iterator[NormFactor]:
    """The factors of a monic squarefree f, smallest first."""
    s, whole = squarefree_norm(field, f)
    *smaller, largest = sorted((g for g, _ in factors(whole)), key=lambda g: (g.n, g.a))
    for g in smaller:
        if whole.n > 100:
            stage(f"recovering a factor of degree {g.n // field.d} from its norm")
        factor = _common_factor(field, f, g, s)
        yield NormFactor(factor, s, g)
        f = field.quotient(f, factor) or []
    yield NormFactor(f, s, largest)


def _common_factor(field: NumberField, f: KPolynomial, g: Subject, s: int) -> KPolynomial:
    """gcd(f, g(x + st))"""

    def partner(ideal: PrimeIdeal, image: Any) -> Any:
        polynomials = ideal.field.polynomials
        point = polynomials([ideal.element(s * T), 1])
        return polynomials([a % ideal.p for a in g.a]).compose(point) % image

    def is_right(h: KPolynomial) -> bool:
        return (len(h) - 1) * field.d == g.n and field.quotient(f, h) is not None

    return gcd(field, f, partner, is_right)


def find(domain: "OverNumberField", search: Search) -> Outcome:
    return domain.for_whole(Found(next(norm_factors(domain.field, domain.f)).proof(), 0))


def follow(domain: "OverNumberField", given: Witnesses) -> Outcome:
    s = given["s"][0]
    factor = NormFactor(domain.f, s, norm(domain.field, domain.f, s))
    if proper_factor(factor.norm):
        return cannot("norm-reducible", s=s)
    return domain.for_whole(Found(factor.proof(), 0))


METHOD = Method("norm", find, EFFORT, Role.HUNT, witnesses=("s",), follow=follow)
