"""What the author of a second checker is most likely to miss, or to guess otherwise."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from checker import Rejected, check

from ... import irreducibles, prove
from ..._model.coefficients import Json
from .._case import Refusal
from .._drafts import REMOVED, edited, node
from .._families.drafts import by_criterion, draft, expression, refusal, rule
from .numbers import forged, narrowed, root

EISENSTEIN = rule("criterion", then=rule("eisenstein", prime="2"))


def _no_square(polynomial: str, where: str, **reason: Any) -> Json:
    proof = rule("criterion", then=rule("discriminant", reasons=[reason]))
    certificate = draft(polynomial, where, proof)
    return certificate | {"format": "certgen/3"} if "square" in reason else certificate


def _lemmas(*steps: tuple[str, str, str]) -> Json:
    """Each form is the sum of the other two. They lead to Perron's criterion."""
    lemmas = [
        {
            "form": expression(form, "a b m n"),
            "witness": [
                {"weight": "1", "factors": [expression(part, "a b m n")], "square": "1"}
                for part in parts
            ],
        }
        for form, *parts in steps
    ]
    proof = rule("bounds", lemmas=lemmas, then=rule("criterion", then=rule("perron")))
    return draft("x^2 + a*x + b", "a > n, n > m, m > b, b >= 1", proof)


FIRST, SECOND = ("a - m - 2", "a - n - 1", "n - m - 1"), ("a - b - 3", "a - m - 2", "m - b - 1")


def accepted() -> Iterator[tuple[str, Json]]:
    f, where, above = "x^2 - (4a^2 + b)", "a >= 2, b = 4", expression("2a")
    yield "family-smaller-square", _no_square(f, where, above=above)
    yield "family-square-named", _no_square(f, where, above=above, square="2")
    yield "family-last-letter-eliminated", _no_square("x^2 - b^2 - 1", "a = b, a >= 1", above="a")
    yield "family-lemma-from-lemma", _lemmas(FIRST, SECOND)
    falling = "x^(n+1) + sum(2x^(n-k), k=0..n)"
    yield "family-falling-block", draft(falling, "n >= 0", EISENSTEIN)
    none = {"if": ["<", "n", "0"], "then": EISENSTEIN}
    either = rule("cases", cases=[none], else_=EISENSTEIN)
    yield "family-rule-in-empty-case", draft("x^n + 2", "n >= 1", either)


def _degree_zero() -> Iterator[Refusal]:
    yield refusal("x^n - 2", "n >= 0", rule("binomial"), "exponents-ordered", alone=False)
    split = rule("binomial-split", power="2")
    yield refusal("x^n - 4", "n >= 0, n even", split, "exponents-ordered", "reducible", alone=False)
    yield by_criterion("a", "a odd", rule("eisenstein", prime="2"), "has-shape", alone=False)
    yield by_criterion("a", "a odd", rule("newton", prime="2"), "has-shape", alone=False)
    listed = irreducibles(1, "GF(2)").to_dict()
    listed["claim"] |= {"degree": "0", "polynomials": [["1"]]}
    listed["proof"]["proofs"] = [node("linear")]
    yield Refusal(listed, "all-irreducibles", "listed-degree-positive", fails_alone=False)


def _families() -> Iterator[Refusal]:
    yield refusal("prod(x - 3k/2, k=0..n) - 1", "n >= 1", rule("distinct-roots"), "has-shape")
    yield refusal(
        "1*x^(2^n) + 1", "n >= 0", rule("power-of-two"), "has-shape", alone=False
    ).optional()
    yield refusal(
        "x^n + 2 + sum(2x^k, k=1..m)", "n > m, m >= -1, n >= 1", EISENSTEIN, "is-defined"
    ).optional()
    modulo_p = rule("product", factor=expression("x + 1"), cofactor=expression("x - 1"))
    yield refusal(
        "x^2 + p - 1", "p prime", modulo_p, "product-is-f", "reducible", "GF(p)"
    ).optional()
    yield Refusal(_lemmas(SECOND, FIRST), "family-bounds", "factors-known").optional()
    eliminated = _no_square("x^2 - b^2 - 1", "a = b, a >= 1", above="b")
    yield Refusal(eliminated, "family-discriminant", "letter-declared", False).optional()
    none = {"if": ["<", "n", "0"], "then": rule("criterion", then=rule("linear"))}
    unwaived = draft("x^n + 2", "n >= 1", rule("cases", cases=[none], else_=EISENSTEIN))
    yield Refusal(unwaived, "family-linear", "has-shape").optional()
    geometric = rule("geometric", verdict="zero")
    yield refusal("sum(x^k, k=0..n)", "n >= 1", geometric, "primality-known", "zero")
    reciprocity = rule("reciprocity", verdict="unit")
    yield refusal("x^2 + 1", "p prime, p >= 3", reciprocity, "symbol-fits", "unit", "GF(p)")
    named = _no_square("x^2 - 4a^2 - 4", "a >= 1", above="a", square="4")
    yield Refusal(named | {"format": "certgen/2"}, "family-discriminant", "rule-in-format")
    fraction = _no_square("x^2 - a^2", "a >= 1, a odd", square="3", modulus="3")
    yield Refusal(fraction, "family-discriminant", "square-divides", fails_alone=False)
    negative = _no_square("x^2 - a^2 - 1", "a >= 1", square="-2", above="a")
    yield Refusal(negative, "family-discriminant", "square-divides")


def _just_too_long() -> Refusal:
    """A row that would be short enough if the bound left out the leading 1 of M."""
    certificate = prove("x^4 - x - 1", "Q(i)", "lattice").to_dict()
    path = ("proof", "then", "multipliers", 0)
    lattice = certificate["proof"]["then"]
    lattice["rank-prime"], first = "1000003", int(lattice["multipliers"][0])
    for times in count(1):
        longer = edited(certificate, path, str(times * first))
        try:
            check(longer)
        except Rejected as rejection:
            return Refusal(longer, rejection.rule, rejection._identifier)
    raise RuntimeError("unreachable")


def refusals() -> Iterator[Refusal]:
    yield from _degree_zero()
    yield from _families()
    no_bits = edited(narrowed(root(400), [[-20], [1]], [[20], [1]]), ["bits"], REMOVED)
    case = forged(root(400), "x - 20", "fields-present", **no_bits)
    yield case._replace(fails_alone=False).optional()
    yield _just_too_long()
