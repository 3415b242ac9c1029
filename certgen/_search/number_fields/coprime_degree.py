"""Irreducible over Q, and of a degree prime to that of the field."""

from math import gcd

from flint import fmpq_poly

from ..methods import Method, Role, Search
from ..outcomes import Found, Outcome, not_found
from ..rationals.choose import proof_or_factor
from ..rationals.subject import Subject
from .arithmetic import KPolynomial, NumberField
from .given import GivenOverNumberField

EFFORT = 8


def short_cut(field: NumberField, f: KPolynomial) -> Found | None:
    if gcd(len(f) - 1, field.d) > 1 or any(a.degree() > 0 for a in f):
        return None
    proof = proof_or_factor(Subject(fmpq_poly([a[0] for a in f]).numer()))
    return proof.under({"rule": "coprime-degree"}, EFFORT) if isinstance(proof, Found) else None


def find(domain: GivenOverNumberField, search: Search) -> Outcome:
    return (
        short_cut(domain.field, domain.whole)
        or domain.obstacle({"rule": "coprime-degree", "then": {"rule": "linear"}})
        or not_found("too-costly")
    )


METHOD = Method("coprime-degree", find, EFFORT, Role.TEST)
