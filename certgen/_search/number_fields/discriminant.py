"""The discriminant of a quadratic."""

from itertools import pairwise

from flint import fmpq, fmpq_poly

from ..._model.coefficients import Json
from ..methods import Method, Role, Search
from ..outcomes import Found, Outcome, not_found
from .arithmetic import KPolynomial, NumberField
from .given import GivenOverNumberField

EFFORT = 5
LARGEST_FIELD_DEGREE = 60


def _node(reason: str, *points: fmpq) -> Json:
    return {"rule": "discriminant-algebraic", "reason": reason, "points": list(map(str, points))}


def _is_square(number: fmpq) -> bool:
    return bool((number.p * number.q).is_square())


def _around_a_real_root(m: fmpq_poly) -> tuple[fmpq, fmpq] | None:
    """Two points where m differs in sign: neighbouring integers, if there are such."""
    roots = sorted((z.real for z, _ in m.complex_roots() if z.imag == 0), key=lambda x: -x.mid())
    for scale in (1, 10, 1000, 10**9):
        for root in roots:
            near = (root.mid() * scale).floor().unique_fmpz()
            points = [fmpq(near + k, scale) for k in (0, 1, 2)] if near is not None else []
            if found := [(a, b) for a, b in pairwise(points) if m(a) * m(b) < 0]:
                return found[0]
    return None


def short_cut(field: NumberField, f: KPolynomial) -> Found | None:
    if len(f) != 3 or field.d > LARGEST_FIELD_DEGREE:
        return None
    m, value = field.m, (f[1] ** 2 - 4 * f[2] * f[0]) % field.m
    if value.degree() == 0 and value[0] < 0 and (points := _around_a_real_root(m)):
        return Found(_node("negative", *points), EFFORT + 1)
    if value.degree() == 0 and field.d == 2:
        radicand = m[1] ** 2 - 4 * m[2] * m[0]
        if not _is_square(value[0]) and not _is_square(value[0] * radicand):
            return Found(_node("quadratic-field"), EFFORT + 4)
    if value and not _is_square((m / m.leading_coefficient()).resultant(value)):
        work = field.d**3 if value.degree() else 1
        return Found(_node("norm"), EFFORT + work)
    return None


def find(domain: GivenOverNumberField, search: Search) -> Outcome:
    found = short_cut(domain.field, domain.whole)
    if not found and len(domain.whole) != 3:
        return domain.obstacle(_node("norm")) or not_found("too-costly")
    return found or not_found("no-reason-for-no-square")


METHOD = Method("discriminant", find, EFFORT, Role.TEST)
