"""The search over GF(p) and GF(p^e)."""

from collections.abc import Sequence
from functools import cached_property
from math import prod
from typing import Any

from flint import fmpz, fmpz_mod_poly_ctx, fq_default_ctx, fq_default_poly_ctx

from checker._budget import Budget
from checker._rings import Ring as CheckerRing
from checker._rules.table import OVER_FINITE_FIELD

from .._problem import Coefficient, Json, Problem, Product, sort_key
from .._progress import stage
from .domain import Domain, ProvedFactor, Verdict
from .evidence import irreducibility_over_finite_field
from .outcomes import BUDGET, Found, Outcome, obstacle

LARGE_DEGREE = 400
SMALL_FACTOR_DEGREES = 16


class FiniteField:
    """GF(p)[t]/(modulus) in FLINT. With no modulus, elements are written without a list."""

    def __init__(self, p: int, modulus: Sequence[int] | None) -> None:
        self.p, self.modulus = p, modulus
        self.e = len(modulus) - 1 if modulus else 1
        self.order = p**self.e
        if self.e == 1:
            self.elements = fq_default_ctx(p, 1, check_prime=False)
        else:
            m = fmpz_mod_poly_ctx(p)(list(modulus or ()))
            kind = "FQ_NMOD" if p.bit_length() < 64 else "FQ"
            self.elements = fq_default_ctx(
                modulus=m, fq_type=kind, check_prime=False, check_modulus=False
            )
        self.polynomials = fq_default_poly_ctx(self.elements)

    def element(self, coordinates: Sequence[Any]) -> Any:
        """From at most e coordinates."""
        return self.elements(list(coordinates) if self.e > 1 else next(iter(coordinates), 0))

    def read(self, coefficients: list[Coefficient]) -> Any:
        lists = ([c] if isinstance(c, str) else c for c in coefficients)
        return self.polynomials([self.element([fmpz(c) for c in each]) for each in lists])

    def write_element(self, a: Any) -> Coefficient:
        coordinates = [str(c) for c in a.to_list()]
        return coordinates if self.modulus else coordinates[0]

    def write(self, f: Any) -> list[Coefficient]:
        return [self.write_element(a) for a in f.coeffs()]


class OverFiniteField(Domain):
    methods = ("trial-division", "rabin", "petr")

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

    def _default_proof(self, n: int) -> Json:
        return irreducibility_over_finite_field(self.field.order, n).node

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
        stage(f"running Rabin's test at degree {self.f.degree()}")
        return isinstance(self.attempt("rabin"), Found)

    def _factors(self, f: Any) -> list[tuple[list[Coefficient], int]]:
        if f.degree() >= LARGE_DEGREE:
            stage(f"factoring a polynomial of degree {f.degree()}")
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
        return "irreducible", self._made_monic(self._default_proof(n))

    def attempt(self, method: str) -> Outcome:
        field = self.field
        ring = CheckerRing(field.p, list(field.modulus or ()) or None, Budget(BUDGET.get()))
        subject = ring.polynomial([int(c) for c in a.to_list()] for a in self.f.coeffs())
        node = {"rule": method}
        return obstacle(OVER_FINITE_FIELD, subject, node) or Found(self._made_monic(node), 0)

    def normal_form(self) -> tuple[Coefficient, list[Coefficient]]:
        return self.field.write_element(self.whole.leading_coefficient()), self.field.write(self.f)

    def factor(self) -> list[ProvedFactor]:
        is_whole = self._is_large_and_irreducible()
        found = [(self.field.write(self.f), 1)] if is_whole else self._factors(self.f)
        return [(g, count, self._default_proof(len(g) - 1)) for g, count in found]

    def equals(self, product: Product) -> bool:
        powers = (self.field.read(g) ** count for g, count in product.factors)
        return bool(prod(powers, start=self.field.read([product.unit])) == self.whole)
