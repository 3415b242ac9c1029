"""A polynomial over a finite field, as the methods see it."""

from abc import abstractmethod
from functools import cached_property
from math import prod
from typing import Any

from flint import fmpz

from checker._internal import OVER_FINITE_FIELD, Budget, polynomial_text
from checker._internal import Ring as CheckerRing

from ..._model.coefficients import Coefficient, Json, sort_key
from ..._model.problem import Problem, Product
from ..._system.progress import stage
from ..budget import BUDGET
from ..domain import Domain
from ..methods import THOROUGH, Method
from ..outcomes import Found, Miss, Outcome, has_factor, not_found, obstacle
from .field import FiniteField
from .subject import Irreducible

LARGE_DEGREE = 400


class GivenOverFiniteField(Domain):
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

    @abstractmethod
    def easiest(self, g: Irreducible) -> Json:
        """The proof of g by any method."""

    def known_factor(self) -> Miss | None:
        g = self._factors(self.f)[0][0]
        is_proper = len(g) <= self.f.degree()
        return has_factor(polynomial_text(g, *self.problem.names)) if is_proper else None

    def _factors(self, f: Any) -> list[tuple[list[Coefficient], int]]:
        if f.degree() >= LARGE_DEGREE:
            stage("stage-factoring", n=f.degree())
        found = [(self.field.write(g), int(count)) for g, count in f.factor()[1]]
        return sorted(found, key=lambda pair: sort_key(pair[0]))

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

    def equals(self, product: Product) -> bool:
        powers = (self.field.read(g) ** count for g, count in product.factors)
        return bool(prod(powers, start=self.field.read([product.unit])) == self.whole)
