"""Deciding and factoring over a finite field."""

from functools import cached_property
from math import prod
from typing import Any

from flint import fmpz

from checker._internal import OVER_FINITE_FIELD, Budget, polynomial_text
from checker._internal import Ring as CheckerRing

from ..._model.problem import Coefficient, Json, Problem, Product, sort_key
from ..._system.progress import stage
from ..budget import BUDGET
from ..domain import Domain, ProvedFactor, Verdict
from ..methods import THOROUGH, Method
from ..outcomes import Found, Miss, Outcome, has_factor, not_found, obstacle
from .choose import easiest_over_finite_field
from .field import FiniteField
from .subject import Irreducible

LARGE_DEGREE = 400
SMALL_FACTOR_DEGREES = 16


class OverFiniteField(Domain):
    folder = "finite_fields"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        ring = problem.ring
        modulus = [int(fmpz(c)) for c in ring.modulus] if ring.modulus else None
        self.field = FiniteField(int(fmpz(ring.p)), modulus)
        self.whole = self.field.read(problem.coefficients)

    @cached_property
    def f(self) -> Any:
        return self.whole.monic()

    def _made_monic(self, node: Json) -> Json:
        if self.whole.is_monic() or node["rule"] == "linear":
            return node
        inverse = self.field.write_element(self.whole.leading_coefficient().inverse())
        return {"rule": "monic", "inverse": inverse, "then": node}

    def subject(self, g: list[Coefficient]) -> Irreducible:
        return Irreducible.from_text(self.field.p, g)

    def _default_proof(self, g: list[Coefficient]) -> Json:
        return easiest_over_finite_field(self.subject(g)).node

    def known_factor(self) -> Miss | None:
        g = self._factors(self.f)[0][0]
        is_proper = len(g) <= self.f.degree()
        return has_factor(polynomial_text(g, *self.problem.names)) if is_proper else None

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

    def _factors(self, f: Any) -> list[tuple[list[Coefficient], int]]:
        if f.degree() >= LARGE_DEGREE:
            stage("stage-factoring", n=f.degree())
        found = [(self.field.write(g), int(count)) for g, count in f.factor()[1]]
        return sorted(found, key=lambda pair: sort_key(pair[0]))

    def decide(self) -> Verdict:
        n = self.f.degree()
        small = self._small_factor() if n >= LARGE_DEGREE else None
        if small is not None or not self._is_large_and_irreducible():
            g = self._factors(self.f if small is None else small)[0][0]
            if len(g) <= n:
                cofactor = self.field.write(self.whole // self.field.read(g))
                return "reducible", {"rule": "split", "factor": g, "cofactor": cofactor}
        return "irreducible", self._made_monic(self._default_proof(self.field.write(self.f)))

    def attempt(self, method: Method) -> Outcome:
        return method.find(self, THOROUGH) or not_found("too-costly")

    def by_rule(self, rule: str, **fields: object) -> Outcome:
        """Ask the checker."""
        field = self.field
        ring = CheckerRing(field.p, list(field.modulus or ()) or None, Budget(BUDGET.get()))
        subject = ring.polynomial([int(c) for c in a.to_list()] for a in self.f.coeffs())
        node = {"rule": rule, **fields}
        return obstacle(OVER_FINITE_FIELD, subject, node) or Found(self._made_monic(node), 0)

    def normal_form(self) -> tuple[Coefficient, list[Coefficient]]:
        return self.field.write_element(self.whole.leading_coefficient()), self.field.write(self.f)

    def factor(self) -> list[ProvedFactor]:
        is_whole = self._is_large_and_irreducible()
        found = [(self.field.write(self.f), 1)] if is_whole else self._factors(self.f)
        return [(g, count, self._default_proof(g)) for g, count in found]

    def equals(self, product: Product) -> bool:
        powers = (self.field.read(g) ** count for g, count in product.factors)
        return bool(prod(powers, start=self.field.read([product.unit])) == self.whole)
