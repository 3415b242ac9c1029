"""Deciding and factoring over a number field."""

from collections.abc import Callable, Iterator
from functools import cached_property, reduce
from typing import Any

from flint import fmpq_poly

from checker._internal import OVER_NUMBER_FIELD, Ring, polynomial_text

from ..._problem import Coefficient, Json, Problem, Product, elements
from .. import effort
from ..domain import Domain, ProvedFactor, Verdict
from ..methods import THOROUGH, Method
from ..outcomes import Found, Miss, Outcome, easiest, has_factor, not_found, obstacle, unlimited
from ..rationals.factoring import factors
from ..rationals.subject import Subject
from . import coprime_degree, discriminant, eisenstein, prime_ideal
from .arithmetic import ONE, KPolynomial, NumberField, PrimeIdeal, derivative
from .gcd import gcd
from .norm import NormFactor, norm_factors

LazyProof = Callable[[], Json]


def _squarefree_part(field: NumberField, f: KPolynomial) -> KPolynomial:
    def partner(ideal: PrimeIdeal, image: Any) -> Any:
        return image.derivative()

    def is_right(g: KPolynomial) -> bool:
        return all(field.quotient(each, g) is not None for each in (f, derivative(f)))

    return field.quotient(f, gcd(field, f, partner, is_right)) or []


def _squarefree_pieces(field: NumberField, f: KPolynomial) -> list[KPolynomial]:
    """Coprime, monic, and with the same roots together as f. Norms grow with the degree, so a
    rational f is first split over Q."""
    if any(a.degree() > 0 for a in f):
        return [_squarefree_part(field, f)]
    over_q = factors(Subject(fmpq_poly([a[0] for a in f]).numer()))
    pieces = sorted((g for g, _ in over_q), key=lambda g: (g.n, g.a))
    return [[fmpq_poly([a]) / g.a[-1] for a in g.a] for g in pieces]


def _proof_without_norm(field: NumberField, g: KPolynomial) -> Json | None:
    if len(g) == 2:
        return {"rule": "linear"}
    best = easiest(
        module.short_cut(field, g) for module in (discriminant, eisenstein, coprime_degree)
    )
    if not best or prime_ideal.EFFORT < best.effort < effort.MACHINE:
        best = easiest([best, prime_ideal.by_prime_ideals(field, g)])
    return best.node if best else None


def _irreducible_factors(
    field: NumberField, f: KPolynomial
) -> Iterator[tuple[KPolynomial, LazyProof]]:
    """Each distinct factor of a monic f, found only when asked for."""

    def lazily(factor: NormFactor, is_whole: bool) -> LazyProof:
        if is_whole:  # the prime ideals have failed on it already
            return factor.proof
        return lambda: _proof_without_norm(field, factor.polynomial) or factor.proof()

    for piece in _squarefree_pieces(field, f):
        if node := _proof_without_norm(field, piece):
            yield piece, node.copy
            continue
        for factor in norm_factors(field, piece):
            yield factor.polynomial, lazily(factor, len(factor.polynomial) == len(piece))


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
    def first_factor(self) -> tuple[KPolynomial, LazyProof]:
        return next(_irreducible_factors(self.field, self.f))

    def made_monic(self, node: Json) -> Json:
        if self.whole[-1] == ONE or node["rule"] == "linear":
            return node
        inverse = self.field.write_element(self.field.inverse(self.whole[-1]))
        return {"rule": "monic", "inverse": inverse, "then": node}

    def decide(self) -> Verdict:
        if self.whole[-1] != ONE and (node := _proof_without_norm(self.field, self.whole)):
            return "irreducible", node
        g, proof = self.first_factor
        if len(g) == len(self.f):
            return "irreducible", self.made_monic(proof())
        cofactor = self.field.write(self.field.quotient(self.whole, g) or [])
        return "reducible", {"rule": "split", "factor": self.field.write(g), "cofactor": cofactor}

    def known_factor(self) -> Miss | None:
        g = self.field.write(self.first_factor[0])
        return has_factor(polynomial_text(g, *self.problem.names)) if len(g) < len(self.f) else None

    def obstacle(self, node: Json) -> Miss | None:
        ring = Ring(0, [int(c) for c in self.field.integral_m.coeffs()], unlimited())
        return obstacle(
            OVER_NUMBER_FIELD, ring.polynomial(elements(self.problem.coefficients)), node
        )

    def attempt(self, method: Method) -> Outcome:
        return self.known_factor() or method.find(self, THOROUGH) or not_found("too-costly")

    def for_whole(self, outcome: Outcome) -> Outcome:
        """An outcome about the monic f, as one about the polynomial of the claim."""
        return outcome if isinstance(outcome, Miss) else Found(self.made_monic(outcome.node), 0)

    def normal_form(self) -> tuple[Coefficient, list[Coefficient]]:
        return self.field.write_element(self.whole[-1]), self.field.write(self.f)

    def factor(self) -> list[ProvedFactor]:
        proved, rest = list[ProvedFactor](), self.f
        if len(rest) == 1:
            return []
        for g, proof in _irreducible_factors(self.field, self.f):
            count = 0
            while quotient := self.field.quotient(rest, g):
                rest, count = quotient, count + 1
            proved.append((self.field.write(g), count, proof()))
        return proved

    def equals(self, product: Product) -> bool:
        powers = (self.field.read(g) for g, count in product.factors for _ in range(count))
        return reduce(self.field.times, powers, self.field.read([product.unit])) == self.whole
