"""Deciding and factoring over a number field."""

from functools import cached_property

from ..domain import ProvedFactor, Verdict
from ..methods import THOROUGH, Method
from ..outcomes import Miss, Outcome, has_factor, not_found
from .arithmetic import ONE, KPolynomial
from .choose import default_proof, short_proof
from .factoring import factors
from .given import GivenOverNumberField


class OverNumberField(GivenOverNumberField):
    @cached_property
    def first_factor(self) -> KPolynomial:
        return next(factors(self.field, self.f))[0]

    def known_factor(self) -> Miss | None:
        g = self.field.write(self.first_factor)
        return (
            has_factor(str(self.problem._replace(coefficients=g))) if len(g) < len(self.f) else None
        )

    def attempt(self, method: Method) -> Outcome:
        return self.known_factor() or method.find(self, THOROUGH) or not_found("too-costly")

    def decide(self) -> Verdict:
        g = self.first_factor
        if len(g) == len(self.f):
            as_given = self.whole[-1] != ONE and short_proof(self.field, self.whole)
            return "irreducible", as_given or self.made_monic(default_proof(self.field, g))
        cofactor = self.field.write(self.field.quotient(self.whole, g) or [])
        return "reducible", {"rule": "split", "factor": self.field.write(g), "cofactor": cofactor}

    def factor(self) -> list[ProvedFactor]:
        found = factors(self.field, self.f) if len(self.f) > 1 else ()
        return [(self.field.write(g), count, default_proof(self.field, g)) for g, count in found]
