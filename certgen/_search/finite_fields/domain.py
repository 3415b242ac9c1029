"""Deciding and factoring over a finite field."""

from typing import Any

from ..._model.coefficients import Json
from ..._system.progress import stage
from ..domain import ProvedFactor, Verdict
from ..outcomes import Found
from .choose import easiest_over_finite_field
from .given import LARGE_DEGREE, GivenOverFiniteField
from .subject import Irreducible

SMALL_FACTOR_DEGREES = 16


class OverFiniteField(GivenOverFiniteField):
    def easiest(self, g: Irreducible) -> Json:
        return easiest_over_finite_field(g).node

    def _small_factor(self) -> Any:
        """Most polynomials have one, and it shows long before a full factorization would."""
        power = x = self.field.polynomials.gen()
        for _ in range(SMALL_FACTOR_DEGREES):
            power = power.pow_mod(self.field.order, self.f)
            if (common := (power - x).gcd(self.f)).degree() > 0:
                return common
        return None

    def _is_large_and_irreducible(self) -> bool:
        """Over GF(2) the checker's test on bit masks is far quicker than FLINT's factoring."""
        if self.field.order != 2 or self.f.degree() < LARGE_DEGREE:
            return False
        stage("stage-rabin", n=self.f.degree())
        return isinstance(self.by_rule("rabin"), Found)

    def decide(self) -> Verdict:
        n = self.f.degree()
        small = self._small_factor() if n >= LARGE_DEGREE else None
        if small is not None or not self._is_large_and_irreducible():
            g = self._factors(self.f if small is None else small)[0][0]
            if len(g) <= n:
                cofactor = self.field.write(self.whole // self.field.read(g))
                return "reducible", {"rule": "split", "factor": g, "cofactor": cofactor}
        proof = self.easiest(self.subject(self.field.write(self.f)))
        return "irreducible", self._made_monic(proof)

    def factor(self) -> list[ProvedFactor]:
        is_whole = self._is_large_and_irreducible()
        found = [(self.field.write(self.f), 1)] if is_whole else self._factors(self.f)
        return [(g, count, self.easiest(self.subject(g))) for g, count in found]
