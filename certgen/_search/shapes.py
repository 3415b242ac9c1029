"""Criteria that a glance at the coefficients suggests. Each is tried on the variants of f."""

from collections.abc import Callable
from itertools import chain
from typing import NamedTuple

from flint import fmpz, fmpz_poly

from .._problem import Json, Message
from . import effort
from .integers import THOROUGH_LIMITS, is_provable, text, texts
from .outcomes import Found, Miss, Outcome, cannot, easiest
from .subject import LARGEST_DEGREE_SHIFTED, Subject, Variant


class Criterion(NamedTuple):
    looks_right: Callable[[Subject], bool]  # cheap, and true whenever the criterion holds
    attempt: Callable[[Subject], Json | Miss]  # the node that the checker is asked about


def sparse_terms(a: list[int], count: int) -> list[tuple[int, int]] | None:
    if len(a) - a.count(0) != count or not a[0] or any(abs(c) > 1 for c in a):
        return None
    return [(i, c) for i, c in reversed(list(enumerate(a))) if c]


def _sparse_multiple(f: Subject, count: int) -> list[tuple[int, int]] | None:
    """The terms of f, or of f times a cyclotomic part of the simplest kinds."""
    if f.a[-1] != 1 or abs(f.a[0]) != 1 or f.bits > 12:
        return None
    known = sparse_terms(f.sparse_multiple or f.a, count)
    if known or f.sparse_multiple:
        return known
    parts = [[1, 1, 1], [1, -1, 1]] if count == 3 else [[1, 1], [-1, 1], [1, 0, 1], [-1, 0, 1]]
    for part in parts:
        multiple = f.polynomial * fmpz_poly(part).inflate(f.exponent_gcd)
        if multiple.height_bits() == 1 and (terms := sparse_terms(Subject(multiple).a, count)):
            return terms
    return None


def _sparse(rule: str, count: int) -> Criterion:
    def attempt(f: Subject) -> Json | Miss:
        terms = _sparse_multiple(f, count)
        if terms is None:
            return cannot("not-sparse", count=count)
        exponents, signs = (texts(list(column)) for column in zip(*terms, strict=True))
        return {"rule": rule, "exponents": exponents, "signs": signs}

    return Criterion(lambda f: _sparse_multiple(f, count) is not None, attempt)


def cyclotomic_order(f: Subject) -> int:
    """m if f is the m-th cyclotomic polynomial, else 0."""
    return int(f.polynomial.is_cyclotomic()) if f.a[-1] == abs(f.a[0]) == 1 else 0


def _cyclotomic(f: Subject) -> Json | Miss:
    m = cyclotomic_order(f)
    return {"rule": "cyclotomic", "order": text(m)} if m else cannot("not-cyclotomic")


def _rabinowitz(f: Subject) -> Json:
    k = int(fmpz(abs(f.a[0])).root(5)) * (-1 if f.a[0] > 0 else 1)
    near = max((c for c in range(k - 2, k + 3) if f.n == 5 and f.polynomial(c) < 0), default=0)
    return {"rule": "rabinowitz", "near": text(near)}


def _osada(f: Subject) -> Json | Miss:
    p = fmpz(abs(f.a[0]))
    if p.bit_length() <= THOROUGH_LIMITS[1] and not p.is_probable_prime():
        return cannot("constant-not-prime", value=f.a[0])
    return {"rule": "osada", "prime": str(p)}


def _looks_like_osada(f: Subject) -> bool:
    return abs(f.a[0]) >= sum(map(abs, f.a[1:])) and is_provable(abs(f.a[0]))


CRITERIA = {
    "cyclotomic": Criterion(lambda f: cyclotomic_order(f) > 0, _cyclotomic),
    "perron": Criterion(
        lambda f: abs(f.a[-2]) > sum(map(abs, f.a[:-2])), lambda _: {"rule": "perron"}
    ),
    "brauer": Criterion(
        lambda f: f.a[-2] <= f.a[0] < 0 > max(f.a[:-1]), lambda _: {"rule": "brauer"}
    ),
    "osada": Criterion(_looks_like_osada, _osada),
    "trinomial": _sparse("trinomial", 3),
    "quadrinomial": _sparse("quadrinomial", 4),
    "rabinowitz": Criterion(lambda f: f.n == 5 and f.a[2:] == [0, 0, 0, 1], _rabinowitz),
}


def _proof(name: str, variant: Variant) -> Found | None:
    g, criterion = variant.subject, CRITERIA[name]
    if g.a[-1] != 1 or not criterion.looks_right(g):
        return None
    node = criterion.attempt(g)
    if isinstance(node, Miss) or g.obstacle(node):
        return None
    cost = effort.THEOREM[name] + min(effort.arithmetic(0.3 * g.terms, g.bits), 100)
    return variant.wrap(Found(node, cost + (effort.prime(abs(g.a[0])) if name == "osada" else 0)))


def by_shape(name: str, f: Subject, thorough: bool) -> Outcome | None:
    if found := _proof(name, Variant(f)):
        return found
    if thorough or f.n <= effort.LARGEST_DEGREE_BY_HAND:
        variants = chain(f.mirror_images, f.shifted_images)
    else:
        variants = chain(f.mirror_images if 1 in (f.a[-1], abs(f.a[0])) else ())
    best = easiest(_proof(name, variant) for variant in variants)
    if best or not thorough:
        return best
    direct = as_given(name, f)
    if isinstance(direct, Found):  # Osada with a prime that took a thorough search to prove
        return direct
    key = "variants-tried" if f.n <= LARGEST_DEGREE_SHIFTED else "mirrors-tried"
    return Miss((*direct.reasons, Message(key)), direct.decided)


def as_given(name: str, f: Subject) -> Outcome:
    """The criterion on f itself."""
    node = CRITERIA[name].attempt(f)
    return node if isinstance(node, Miss) else f.obstacle(node) or Found(node, effort.THEOREM[name])
