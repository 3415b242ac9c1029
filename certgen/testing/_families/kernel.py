"""Faults in cases, witnesses, single members and the terms of a family."""

from collections.abc import Iterator
from typing import Any

from ..._model.coefficients import Json
from .._case import Refusal
from .._drafts import edited, node
from .claims import EISENSTEIN
from .drafts import draft, expression, refusal, rule

PERRON = rule("criterion", then=rule("perron"))
LINEAR = rule("criterion", then=rule("linear"))


def _witnessed(*witness: tuple[str, list[Any]]) -> Json:
    """That a - b - 2 >= 0, which makes x^2 + ax + b irreducible."""
    entries = [{"weight": w, "factors": factors, "square": "1"} for w, factors in witness]
    return rule(
        "bounds", lemmas=[{"form": expression("a - b - 2"), "witness": entries}], then=PERRON
    )


def _cases() -> Iterator[Refusal]:
    nothing = {"if": ["<", "n", "0"], "then": rule("empty")}
    yield refusal(
        "x^n - 2",
        "n >= 1",
        rule("cases", cases=[nothing] * 1001, else_=EISENSTEIN),
        "case-limit",
        exit_code=2,
    )
    split = rule(
        "cases", cases=[{"if": ["mod", "p", "3", ["0"]], "then": rule("empty")}], else_=LINEAR
    )
    yield Refusal(draft("x + p", "p prime", split), "family-empty", "is-empty")
    yield refusal("x^2 - p^2", "p prime, 3 | p", rule("empty"), "is-empty")
    f, gap = "x^2 + a*x + b", expression("a - b - 1")
    yield refusal(
        f, "a > b >= 1, a >= 2", _witnessed(("1", [expression("a - b - 2")])), "factors-known"
    )
    yield refusal(
        f, "a > b >= 1, a >= 2", _witnessed(("1", [gap]), ("-1", ["1"])), "weight-positive"
    )
    yield refusal(f, "a > b >= 1, a >= 2", _witnessed(("1", [gap])), "witness-adds-up")
    yield refusal("x^n - 2", "n >= 1", EISENSTEIN, "as-claimed", "reducible")
    certificate = draft("x^n - 2", "n >= 1", EISENSTEIN)
    clause = {"verdict": "reducible", "when": [["=", "n", "2"]]}
    certificate["claim"] |= {"kind": "mixed", "clauses": [clause], "otherwise": "irreducible"}
    certificate["proof"]["examples"].append({"n": "2"})
    yield Refusal(certificate, "family-criterion", "as-claimed")


def _members() -> Iterator[Refusal]:
    by_discriminant = rule("member", verdict="irreducible", proof=node("discriminant"))
    yield refusal("x^2 + a + 1", "a integer", by_discriminant, "is-one-member")
    huge = rule("member", verdict="irreducible", proof=node("eisenstein", prime=2))
    yield refusal("x^n + 2", "n = 100001", huge, "degree-limit", exit_code=2)
    yield refusal("a", "a integer", rule("constant"), "constant-is-unit", "unit")
    yield refusal("a*x", "a >= 1", rule("constant"), "has-shape", "unit")
    yield refusal("a", "a >= 1", rule("constant"), "right-ring", "unit", "Z")


def _terms() -> Iterator[Refusal]:
    yield refusal("2x^n + 4", "n >= 1", EISENSTEIN, "members-primitive", over="Z")
    yield refusal("x^2 - 2", "p prime", EISENSTEIN, "right-ring", over="GF(p)")
    yield refusal("a - a", "a integer", LINEAR, "has-shape", alone=False)
    yield refusal(
        "sum(x^k, k=2..n) + p",
        "n >= 2, p prime, p > n",
        rule("criterion", then=rule("osada", step="1")),
        "block-has-two",
    ).optional()
    yield refusal("x^n + 2x^m + 2", "n >= 1, m >= 1", EISENSTEIN, "exponents-ordered")
    yield refusal("x^n*x^3 + 2", "n >= -2", EISENSTEIN, "is-defined")
    yield refusal("x^n + 2 + 0*(-1)!", "n >= 1", EISENSTEIN, "is-defined")
    half = rule("product", factor="x", cofactor=expression("x^n/2"))
    yield refusal("x^(n+1)/2", "n >= 1", half, "terms-integral", "reducible", "Z")
    long = "x^n + sum(2x^k, k=0..200)"
    yield refusal(long, "n > 200", EISENSTEIN, "term-limit", exit_code=2)
    for polynomial in (
        "x^n + 2^n + 1",
        "x^n + 2 + 0*sum(x^k*1^(k^2), k=1..m)",
        "x^n + 2 + 0*n!",
        "x^n + 2*prod(x + 1, k=0..m)",
        "x^n + 2 + x^(1/2) - x^(1/2)",
        "x^n + 2 + sum(k*x^k, k=1..m) - sum(k*x^k, k=1..m)",
        "x^n + 2 + 0*(sum(x^k, k=1..m)*sum(x^k, k=1..m))",
        "x^n + 2 + 0*sum(x^k*(x^(k^2) - x^(k^2) + 1), k=1..m)",
    ):
        case = refusal(polynomial, "n > m + 1, m >= 1, n >= 3", EISENSTEIN, "is-expandable")
        is_wrong = polynomial in ("x^n + 2^n + 1", "x^n + 2 + x^(1/2) - x^(1/2)")
        yield case if is_wrong else case.optional()
    valid = draft("x^n + 2", "n >= 1", EISENSTEIN)
    for constant in (
        ["+", "2", ["-", ["^", "x", ["*", "0", ["Phi", "1"]]]], "1"],
        ["*", "2", ["^", "1", "x"]],
    ):
        yield Refusal(
            edited(valid, ["claim", "family", 2], constant), "family-criterion", "is-expandable"
        ).optional()


def refusals() -> Iterator[Refusal]:
    yield from _cases()
    yield from _members()
    yield from _terms()
