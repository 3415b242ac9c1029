"""Recognising a factor of a polynomial with few terms and coefficients 1 or -1."""

from typing import NamedTuple

from flint import fmpz_poly

from ..._model.coefficients import Json
from ..integers import texts
from ..outcomes import Miss, cannot
from .glance import Glance
from .subject import Subject


def sparse_terms(a: list[int], count: int) -> list[tuple[int, int]] | None:
    if len(a) - a.count(0) != count or not a[0] or any(abs(c) > 1 for c in a):
        return None
    return [(i, c) for i, c in reversed(list(enumerate(a))) if c]


class Sparse(NamedTuple):
    rule: str
    terms: int
    parts: list[list[int]]  # the simplest cyclotomic parts that such a polynomial can have

    def glance(self, recall: float) -> Glance:
        return Glance(recall, lambda f: self._multiple(f) is not None, self._node)

    def _multiple(self, f: Subject) -> list[tuple[int, int]] | None:
        """The terms of f, or of f times one of the parts."""
        if f.a[-1] != 1 or abs(f.a[0]) != 1 or f.bits > 12:
            return None
        known = sparse_terms(f.sparse_multiple or f.a, self.terms)
        if known or f.sparse_multiple:
            return known
        for part in self.parts:
            multiple = f.polynomial * fmpz_poly(part).inflate(f.exponent_gcd)
            if multiple.height_bits() == 1 and (
                terms := sparse_terms(Subject(multiple).a, self.terms)
            ):
                return terms
        return None

    def _node(self, f: Subject) -> Json | Miss:
        terms = self._multiple(f)
        if terms is None:
            return cannot("not-sparse", count=self.terms)
        exponents, signs = (texts(list(column)) for column in zip(*terms, strict=True))
        return {"rule": self.rule, "exponents": exponents, "signs": signs}
