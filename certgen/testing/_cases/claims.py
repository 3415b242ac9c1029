"""Faults in the rules that stand at the top of a proof."""

from collections.abc import Iterator
from typing import Any

from .._case import Refusal, refusal
from .._drafts import coefficients, edited, node, product_draft


def refusals() -> Iterator[Refusal]:
    for group in (_constants, _real_and_complex, _splits, _products):
        yield from group()


def _constants() -> Iterator[Refusal]:
    yield refusal("x", node("zero"), "is-zero", kind="zero")
    for f, over in (("2", "Z"), ("0", "Q"), ("x", "Q")):
        yield refusal(f, node("unit"), "is-unit", over, "unit")
    yield refusal("5", node("degree-analysis", evidence=[]), "not-zero-or-unit", rule="")
    for f, proof in (("2x + 2", node("linear")), ("3x^2 + 6", node("eisenstein", prime=2))):
        yield refusal(f, proof, "is-primitive", "Z", rule="primitive")


def _real_and_complex() -> Iterator[Refusal]:
    theorem = node("fundamental-theorem")
    yield refusal("x^2 - 2", theorem, "ring-is-r-or-c", "Q", "reducible")
    yield refusal("x", theorem, "degree-at-least-2", "C", "reducible")
    yield refusal("x^2 + x + 1/2", theorem, "discriminant-not-negative", "R", "reducible")


def _split(
    rule: str, f: str, g: str, h: str, hypothesis: str, over: str = "Q", **fields: Any
) -> Refusal:
    proof = node(rule, factor=coefficients(g, over), cofactor=coefficients(h, over), **fields)
    return refusal(f, proof, hypothesis, over, "reducible")


def _splits() -> Iterator[Refusal]:
    yield _split("split", "2x + 2", "2", "x + 1", "factor-proper")
    yield _split("split", "x + 1", "-1", "-x - 1", "factor-proper", "Z")
    yield _split("split", "0", "0", "x", "factor-proper")
    yield _split("split", "2x + 2", "x + 1", "2", "cofactor-proper")
    yield _split("split", "0", "x", "0", "cofactor-proper")
    yield _split("split", "x^2 + 1", "x + 1", "x + 1", "product-is-f")
    yield _split("split", "x^2 + 1", "x + 1", "x + 1", "product-is-f", "GF(3)")
    halves = node("split", factor=[2], cofactor=["1/2", "1/2"])
    yield refusal("x + 1", halves, "integer-coefficients", "Z", "reducible")
    yield _split("repeated-factor", "x", "1", "x", "factor-proper")
    yield _split("repeated-factor", "0", "x", "0", "cofactor-proper")
    yield _split("repeated-factor", "x^2 + x", "x", "x + 1", "product-is-f")

    halves_of_f = "x^2 - 1", "x - 1", "x + 1"
    rule, points = "kronecker-split", [0, 2]
    yield _split(rule, *halves_of_f, "ring-is-z-or-q", "R", points=points)
    yield _split(rule, "2x^2 + 2", "2", "x^2 + 1", "factors-not-constant", "Z", points=points)
    yield _split(rule, "x^3 + x", "x^2 + 1", "x", "factor-is-smaller", points=[1, 2])
    yield _split(rule, *halves_of_f, "enough-points", points=[0, 0])
    yield _split(rule, *halves_of_f, "value-not-zero", points=[0, 1])
    yield _split(rule, "x^2 + 1", "x - 1", "x + 1", "product-is-f", points=points)

    rule = "hensel-split"
    lifting: dict[str, Any] = {"prime": 3, "exponent": 2, "lifted": [[1, 1], [-1, 1]]}
    yield _split(rule, *halves_of_f, "ring-is-z-or-q", "R", **lifting, subset=[2])
    yield _split(rule, *halves_of_f, "subset-in-range", **lifting, subset=[0])
    for subset in ([], [3]):
        outside = _split(rule, *halves_of_f, "subset-in-range", **lifting, subset=subset)
        yield outside._replace(fails_alone=False)
    yield _split(rule, *halves_of_f, "subset-gives-factor", **lifting, subset=[1])
    # 41^2 + 1 = 2 * 29^2
    root: dict[str, Any] = {"prime": 29, "exponent": 2, "lifted": [[41, 1], [-41, 1]]}
    yield _split(rule, "x^2 + 1", "x + 41", "x - 41", "product-is-f", **root, subset=[1])
    coarse: dict[str, Any] = lifting | {"exponent": 1, "subset": [2]}
    yield _split(rule, *halves_of_f, "precision-enough", **coarse)


def _products() -> Iterator[Refusal]:
    def fault(
        f: str, unit: str, factors: list[tuple[str, int]], hypothesis: str, over: str = "Q"
    ) -> Refusal:
        proof = node("factorization", factors=[node("linear")] * len(factors))
        return Refusal(product_draft(f, unit, factors, proof, over), "factorization", hypothesis)

    yield fault("2x", "2", [("x", 1)], "unit-is-unit", "Z")
    yield fault("x^2", "1", [("x", 3)], "product-is-f")
    yield fault("x^2", "-1", [("x", 2)], "product-is-f")
    yield fault("2x^2", "1", [("x", 1), ("2x", 1)], "factors-distinct")
    yield fault("x^2", "1", [("x", 1), ("x", 1)], "factors-distinct", "GF(3)")
    for over in ("GF(3)", "Q(i)"):
        yield fault("2x", "1", [("2x", 1)], "factors-monic", over)
    yield fault("x^2 - 1", "1", [("x^2 - 1", 1)], "degree-is-1")._replace(rule="linear")
    twos = node("factorization", factors=[node("prime-constant", prime=2)] * 2)
    signed = product_draft("-4", "1", [("2", 1), ("-2", 1)], twos, "Z")
    yield Refusal(signed, "factorization", "factors-distinct")
    unproved = product_draft("x^2", "1", [("x^2", 1)], node("factorization", factors=[]))
    yield Refusal(unproved, "factorization", "proof-count", False)
    equal = product_draft("x^2", "1", [("x", 2)], node("coefficient"), kind="unequal")
    yield Refusal(equal, "coefficient", "product-is-not-f")
    # Over Z only the unit of `unequal` may be a fraction.
    unequal = product_draft("x", "1", [("x/2", 1)], node("coefficient"), kind="unequal")
    over_z = edited(unequal, ("claim", "ring"), {"kind": "Z"})
    yield Refusal(over_z, "", "integer-coefficients")
    one_linear = node("factorization", factors=[node("linear")])
    halved = edited(product_draft("x", "1", [("2x", 1)], one_linear, "Z"), ("claim", "unit"), "1/2")
    yield Refusal(halved, "factorization", "integer-coefficients", False)
