"""Deciding and factoring over a number field."""

from functools import cached_property, reduce

from checker._internal import OVER_NUMBER_FIELD

from ..._model.problem import Coefficient, Json, Problem, Product
from ..domain import Domain, ProvedFactor, Verdict
from ..methods import THOROUGH, Method
from ..outcomes import Found, Miss, Outcome, has_factor, not_found, obstacle
from .arithmetic import ONE, KPolynomial, NumberField
from .choose import default_proof, short_proof
from .factoring import factors


class OverNumberField(Domain):
    folder = "number_fields"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.field = NumberField(problem.ring.modulus or ())
        self.whole = self.field.read(problem.coefficients)

    @cached_property
    def f(self) -> KPolynomial:
        return self.field.monic(self.whole)

    @cached_property
    def first_factor(self) -> KPolynomial:
        return next(factors(self.field, self.f))[0]

    def made_monic(self, node: Json) -> Json:
        if self.whole[-1] == ONE or node["rule"] == "linear":
            return node
        inverse = self.field.write_element(self.field.inverse(self.whole[-1]))
        return {"rule": "monic", "inverse": inverse, "then": node}

    def decide(self) -> Verdict:
        g = self.first_factor
        if len(g) == len(self.f):
            as_given = self.whole[-1] != ONE and short_proof(self.field, self.whole)
            return "irreducible", as_given or self.made_monic(default_proof(self.field, g))
        cofactor = self.field.write(self.field.quotient(self.whole, g) or [])
        return "reducible", {"rule": "split", "factor": self.field.write(g), "cofactor": cofactor}

    def known_factor(self) -> Miss | None:
        g = self.field.write(self.first_factor)
        return (
            has_factor(str(self.problem._replace(coefficients=g))) if len(g) < len(self.f) else None
        )

    def obstacle(self, node: Json) -> Miss | None:
        return obstacle(OVER_NUMBER_FIELD, self.field.for_checker(self.whole), node)

    def attempt(self, method: Method) -> Outcome:
        return self.known_factor() or method.find(self, THOROUGH) or not_found("too-costly")

    def for_whole(self, outcome: Outcome) -> Outcome:
        """An outcome about the monic f, as one about the polynomial of the claim."""
        return outcome if isinstance(outcome, Miss) else Found(self.made_monic(outcome.node), 0)

    def normal_form(self) -> tuple[Coefficient, list[Coefficient]]:
        return self.field.write_element(self.whole[-1]), self.field.write(self.f)

    def factor(self) -> list[ProvedFactor]:
        found = factors(self.field, self.f) if len(self.f) > 1 else ()
        return [(self.field.write(g), count, default_proof(self.field, g)) for g, count in found]

    def equals(self, product: Product) -> bool:
        powers = (self.field.read(g) for g, count in product.factors for _ in range(count))
        return bool(reduce(self.field.times, powers, self.field.read([product.unit])) == self.whole)
