"""From a problem to a certificate that the checker has accepted."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from checker import PastLimit, Rejected, TooCostly
from checker._internal import Budget, verify

from .._model.errors import Undecided
from .._model.problem import Json, Message, Problem, Product, Ring, sort_key
from .._model.wording import refusal, too_costly, undecided, worded
from .._render.messages import plain_reasons
from .._results.certificate import Certificate
from .._system.progress import stage
from .budget import BUDGET
from .domain import Domain, ProvedFactor, Verdict
from .formats import oldest_format
from .methods import require_known
from .outcomes import Miss
from .primality import prime_entries
from .rationals.domain import OverQ, OverRealOrComplex, OverZ


class TooCostlyToCheck(Undecided):
    pass


class MethodFails(Undecided):
    def __init__(self, method: str, miss: Miss, problem: Problem) -> None:
        super().__init__(method, miss, problem)

    @property
    def notes(self) -> tuple[Message, ...]:
        return tuple(self.args[2].notes)

    def text(self, lang: str) -> str:
        method, miss, problem = self.args
        headline = Message(
            "method-fails" if miss.decided else "method-not-found", {"method": method}
        )
        return "\n  ".join(plain_reasons([headline, *miss.reasons], lang, problem.names))

    def __str__(self) -> str:
        return self.text("en")


@contextmanager
def within(budget: int) -> Iterator[None]:
    token = BUDGET.set(budget)
    try:
        yield
    finally:
        BUDGET.reset(token)


def domain_of(problem: Problem) -> Domain:
    kind = problem.ring.kind
    if kind == "GF":
        from .finite_fields.domain import OverFiniteField

        return OverFiniteField(problem)
    if kind == "number-field":
        from .number_fields.domain import OverNumberField

        return OverNumberField(problem)
    return {"Q": OverQ, "Z": OverZ}.get(kind, OverRealOrComplex)(problem)


def by_method(domain: Domain, name: str) -> Verdict | Miss:
    method = domain.methods.get(name)
    if method is None:
        return domain.other_ring(name)
    if split := domain.split_by(method):
        return split if isinstance(split, Miss) else ("reducible", split)
    outcome = domain.attempt(method)
    return outcome if isinstance(outcome, Miss) else ("irreducible", outcome.node)


def verdict_of(problem: Problem, method: str | None = None) -> Verdict:
    """Constants and linear polynomials need no method."""
    require_known(method)
    if problem.degree < 0:
        return "zero", {"rule": "zero"}
    domain = domain_of(problem)
    if domain.is_unit():
        return "unit", {"rule": "unit"}
    if not method or problem.degree < 2:
        return domain.decide()
    verdict = by_method(domain, method)
    if isinstance(verdict, Miss):
        raise MethodFails(method, verdict, problem)
    return verdict


def prove(problem: Problem, method: str | None = None) -> Certificate:
    ring_proof(problem.ring)
    kind, proof = verdict_of(problem, method)
    return certify(problem, problem.claim(kind), proof)


def factor(problem: Problem, method: str | None = None) -> Certificate:
    require_known(method)
    ring_proof(problem.ring)
    if problem.degree < 0:
        return prove(problem)
    domain = domain_of(problem)
    proved = [
        (g, count, verdict_of(problem._replace(coefficients=g), method)[1] if method else proof)
        for g, count, proof in domain.factor()
    ]
    return certify_factorization(domain, proved)


def certify_factorization(domain: Domain, proved: list[ProvedFactor]) -> Certificate:
    proved = sorted(proved, key=lambda entry: sort_key(entry[0]))
    product = Product(domain.normal_form()[0], [(g, count) for g, count, _ in proved])
    claim = domain.problem.claim("factorization") | product.to_json()
    proof = {"rule": "factorization", "factors": [proof for _, _, proof in proved]}
    return certify(domain.problem, claim, proof)


@lru_cache(maxsize=16)
def ring_proof(ring: Ring) -> Json | None:
    """The proof of the modulus. A p that cannot be proved prime stops the search here."""
    prime_entries(ring.to_json())
    if not ring.modulus:
        return None
    numbers = ring.name["numbers"] if ring.name else []
    is_cyclotomic = [number[0] for number in numbers] == ["zeta"]  # as any book would argue
    m = Problem(Ring("GF", ring.p) if ring.p else Ring("Q"), list(ring.modulus))
    return verdict_of(m, "cyclotomic" if is_cyclotomic else None)[1]


def document(problem: Problem, claim: Json, proof: Json) -> Json:
    """The certificate, with a setting where the names, the primes or the ring need one."""
    modulus = ring_proof(problem.ring)
    setting = {
        "variable": None if problem.variable == "x" else problem.variable,
        "generator": None if problem.ring.generator == "t" else problem.ring.generator,
        "primes": prime_entries([claim["ring"], modulus, proof]),
        "modulus": modulus,
        "field": problem.ring.name,
    }
    if fields := {name: value for name, value in setting.items() if value}:
        proof = {"rule": "setting", **fields, "then": proof}
    return {"format": oldest_format(proof), "claim": claim, "proof": proof}


def certify(problem: Problem, claim: Json, proof: Json) -> Certificate:
    fields = document(problem, claim, proof)
    if problem.degree > 100:
        stage("stage-checking")
    certificate = checked(fields)
    certificate._notes, certificate._typed = problem.notes, problem.as_typed
    return certificate


def checked(fields: Json) -> Certificate:
    text = json.dumps(fields, separators=(",", ":"))
    try:
        verified = verify(text, Budget(BUDGET.get()))
    except TooCostly as error:
        raise worded(TooCostlyToCheck, too_costly(error)) from None
    except PastLimit as error:
        raise refusal("certificate-past-limit", refusal=error) from None
    except Rejected as rejection:
        raise undecided("own-proof-rejected", rejection=rejection) from rejection
    return Certificate._of(text, verified)
