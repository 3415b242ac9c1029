"""Polynomials and their certificates. Every answer that they give has been through the checker."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from hypothesis import assume, reject
from hypothesis import strategies as st

import checker
from checker._internal import OVER_FINITE_FIELD, OVER_NUMBER_FIELD, OVER_Q

from ... import Certificate, InputError, Undecided, factor, prove, verify
from ..._input.rings.building import read_ring
from ..._input.statements.polynomial.reading import read_problem
from ..._model.coefficients import Json, elements
from ..._model.problem import Ring
from ..._search.certify import domain_of
from .._mutations import MUTATIONS
from .._rules import cases_by_rule, shapes
from .._shapes import over_ring, text
from .drawing import HypothesisDraw

RINGS = ("Q", "Z", "R", "C", "GF(2)", "GF(7)", "GF(9)", "Q(i)", "Q[t]/(2t^3 + t + 1)")
LARGEST_DEGREE_OVER = {"R": 2, "C": 1}
MOST_TRIAL_DIVISORS = 2000


class Example(NamedTuple):
    """A polynomial with its certified answer."""

    polynomial: str
    over: str
    coefficients: list[Any]  # constant term first: integers, or in an extension tuples of numbers
    irreducible: bool
    certificate: Certificate

    def __repr__(self) -> str:
        return f"<Example: {self.certificate.statement}>"


class Tampered(NamedTuple):
    """A change can leave a valid proof of a true statement, and then `accepted` is true."""

    certificate: Json
    original: Certificate
    change: str
    accepted: bool


def _example(polynomial: str, over: str, method: str | None = None) -> Example:
    return _proved(polynomial, over, method) or reject()


def _proved(polynomial: str, over: str, method: str | None) -> Example | None:
    try:
        certificate = prove(polynomial, over, method)
    except Undecided as undecided:
        if method is None or isinstance(undecided.__cause__, checker.Rejected):
            raise
        return None
    problem = read_problem(polynomial, over)
    coefficients = [a if problem.ring.modulus else a[0] for a in elements(problem.coefficients)]
    is_irreducible = certificate.verdict == "irreducible"
    return Example(str(problem), over, coefficients, is_irreducible, certificate)


def _methods(over: str) -> Iterable[str]:
    return domain_of(read_problem("0", over)).methods


def _require_one_of(value: str | None, known: Iterable[str], what: str) -> None:
    if value is not None and value not in known:
        raise InputError(f"{value!r} is no {what}; there are: {', '.join(sorted(known)) or 'none'}")


def _require_degree(max_degree: int, least: int) -> None:
    if max_degree < least:
        raise InputError(f"max_degree must be at least {least}")


def _largest_factor(polynomial: str, over: str) -> str:
    largest = factor(polynomial, over).to_dict()["claim"]["factors"][-1]["polynomial"]
    return str(read_problem(polynomial, over)._replace(coefficients=largest))


def _degree_for_trial_division(ring: Ring) -> int:
    q = int(ring.p or 0) ** ring.degree
    return max((2 * d + 1 for d in range(1, 11) if q**d <= MOST_TRIAL_DIVISORS), default=0)


@lru_cache(maxsize=256)
def _fitting(method: str, over: str, most: int) -> list[Example] | None:
    """The candidates that the method proves; None if it has none, and fits most polynomials."""
    ring = read_ring(over)
    table = {"GF": OVER_FINITE_FIELD, "number-field": OVER_NUMBER_FIELD}.get(ring.kind, OVER_Q)
    for rule, cases in cases_by_rule().items():
        if rule in table.rules and (cases.method or rule) == method and cases.candidates:
            found = (_proved(f, over, method) for f in cases.candidates(ring, most))
            return [e for e in found if e and e.irreducible and len(e.coefficients) > 2]
    return None


def irreducible_polynomials(
    method: str | None = None, over: str = "Q", *, max_degree: int = 8
) -> st.SearchStrategy[Example]:
    """Irreducible polynomials. With a `method`, those that it proves, certified by it."""
    ring = read_ring(over)
    _require_one_of(method, _methods(over), f"method over {ring}")
    is_shaped = method is not None and ring.kind in ("Z", "Q")
    least = shapes()[str(method)].least_degree if is_shaped else 1 + (method is not None)
    _require_degree(max_degree, least)
    most = min(max_degree, LARGEST_DEGREE_OVER.get(ring.kind, max_degree))
    if method == "trial-division" and not (most := min(most, _degree_for_trial_division(ring))):
        raise InputError(f"{ring} is too large for trial division")
    if method and (fitting := _fitting(method, over, most)) is not None:
        if not fitting:
            raise InputError(f"{method} gives no examples over {ring} up to degree {most}")
        return st.sampled_from(fitting)

    @st.composite
    def examples(draw: st.DrawFn) -> Example:
        if is_shaped:
            polynomial = text(shapes()[str(method)].polynomial(HypothesisDraw(draw), most))
        else:
            polynomial = over_ring(HypothesisDraw(draw), ring, least, most)
            if ring.p:  # here most polynomials are reducible
                polynomial = _largest_factor(polynomial, over)
        example = _example(polynomial, over, method)
        assume(example.irreducible and len(example.coefficients) > least)
        return example

    return examples()


def reducible_polynomials(over: str = "Q", *, max_degree: int = 8) -> st.SearchStrategy[Example]:
    """Products of two polynomials of positive degree."""
    ring = read_ring(over)
    _require_degree(max_degree, 2)

    @st.composite
    def examples(draw: st.DrawFn) -> Example:
        low = draw(st.integers(1, max_degree // 2))
        g, h = (
            over_ring(HypothesisDraw(draw), ring, low, most) for most in (low, max_degree - low)
        )
        return _example(f"({g})({h})", over)

    return examples()


def near_misses(method: str | None = None) -> st.SearchStrategy[Example]:
    """Reducible polynomials that meet every hypothesis of a method but one. `method` decides the
    ring; with none, they are the near misses of all the methods over Q."""
    _require_one_of(method, cases_by_rule(), "method with near misses")

    @st.composite
    def examples(draw: st.DrawFn) -> Example:
        rule = method or draw(st.sampled_from(list(shapes())))
        forgery = cases_by_rule()[rule].forge(HypothesisDraw(draw))
        return _example(forgery.polynomial, forgery.over)

    return examples()


def certificates(over: str | None = None) -> st.SearchStrategy[Certificate]:
    """Valid certificates of every kind of claim, by every method; by default in several rings."""
    if over is not None:
        read_ring(over)

    @st.composite
    def valid(draw: st.DrawFn) -> Certificate:
        # Q has most of the rules.
        name = over or ("Q" if draw(st.booleans()) else draw(st.sampled_from(RINGS)))
        ring = read_ring(name)
        most = 8 if ring.degree == 1 else 4
        methods = [m for m in _methods(name) if m != "trial-division"]
        kind = draw(st.sampled_from(["irreducible"] * 5 + ["reducible", "product", "constant"]))
        if kind == "irreducible":
            method = draw(st.sampled_from([None, *methods]))
            method = None if method and _fitting(method, name, most) == [] else method
            return draw(irreducible_polynomials(method, name, max_degree=most)).certificate
        if kind == "constant":
            return prove(draw(st.integers(-12, 12)), name)
        f = draw(reducible_polynomials(name, max_degree=min(most, 6))).polynomial
        if kind == "reducible":
            finders = ["kronecker", "hensel"] if ring.kind in ("Z", "Q") else []
            return prove(f, name, draw(st.sampled_from([None, *finders])))
        if ring.kind in ("R", "C") or not draw(st.integers(0, 2)):
            return verify(f"{f} + 1 = ({f})", over=name).certificate
        return factor(f, name)

    return valid()


def tampered_certificates(
    over: str | None = None, change: str | None = None
) -> st.SearchStrategy[Tampered]:
    """Valid certificates with one `change`: number, drop, repeat, graft, ring or claim."""
    _require_one_of(change, MUTATIONS, "kind of change")
    valid = certificates(over)

    @st.composite
    def tampered(draw: st.DrawFn) -> Tampered:
        original = draw(valid)
        mutation = MUTATIONS[change or draw(st.sampled_from(list(MUTATIONS)))]
        changed, description = mutation(draw, original.to_dict(), lambda: draw(valid).to_dict())
        assume(changed != original.to_dict())
        try:
            checker.check(changed)
        except checker.TooCostly:
            reject()
        except checker.Rejected:
            return Tampered(changed, original, description, False)
        return Tampered(changed, original, description, True)

    return tampered()
