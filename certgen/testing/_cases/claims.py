"""Faults in the rules that stand at the top of a proof."""

from collections.abc import Iterator
from typing import Any

from .._drafts import coefficients, node, product_draft
from .case import Refusal, refusal


def refusals() -> Iterator[Refusal]:
    for group in (_constants, _real_and_complex, _splits, _products):
        yield from group()


def _constants() -> Iterator[Refusal]:
    yield refusal("x", node("zero"), "f is 0", kind="zero")
    for f, over in (("2", "Z"), ("0", "Q"), ("x", "Q")):
        yield refusal(f, node("unit"), "f is a unit", over, "unit")
    yield refusal("5", node("degree-analysis", evidence=[]), "f is not 0 or a unit", rule="")
    yield refusal("2x + 2", node("linear"), "over Z, f is primitive", "Z", rule="primitive")
    yield refusal("6", node("prime-constant", prime=3), "|a_0| = p", "Z")
    yield refusal("1", node("prime-constant", prime=1), "p is prime", "Z")
    for over in ("Q", "R", "GF(5)", "Q(i)"):
        yield refusal("x^2 - 1", node("linear"), "n = 1", over)


def _real_and_complex() -> Iterator[Refusal]:
    no_root, theorem = node("no-real-root"), node("fundamental-theorem")
    yield refusal("x^2 + 1", no_root, "the ring is R", "C")
    yield refusal("x^4 + 1", no_root, "n = 2", "R", alone=False)
    for f in ("x^2 - 2", "x^2"):
        yield refusal(f, no_root, "the discriminant is negative", "R")
    yield refusal("x^2 - 2", theorem, "the ring is R or C", "Q", "reducible")
    yield refusal("x", theorem, "n >= 2", "C", "reducible")
    yield refusal("x^2 + x + 1/2", theorem, "the discriminant is not negative", "R", "reducible")


def _split(
    rule: str, f: str, g: str, h: str, hypothesis: str, over: str = "Q", **fields: Any
) -> Refusal:
    proof = node(rule, factor=coefficients(g, over), cofactor=coefficients(h, over), **fields)
    return refusal(f, proof, hypothesis, over, "reducible")


def _splits() -> Iterator[Refusal]:
    factor, cofactor = "the factor is not 0 or a unit", "the cofactor is not 0 or a unit"
    yield _split("split", "2x + 2", "2", "x + 1", factor)
    yield _split("split", "x + 1", "-1", "-x - 1", factor, "Z")
    yield _split("split", "0", "0", "x", factor)
    yield _split("split", "2x + 2", "x + 1", "2", cofactor)
    yield _split("split", "0", "x", "0", cofactor)
    yield _split("split", "x^2 + 1", "x + 1", "x + 1", "the product is f")
    yield _split("split", "x^2 + 1", "x + 1", "x + 1", "the product is f", "GF(3)")
    halves = node("split", factor=[2], cofactor=["1/2", "1/2"])
    yield refusal("x + 1", halves, "over Z the coefficients are integers", "Z", "reducible")
    yield _split("repeated-factor", "x", "1", "x", factor)
    yield _split("repeated-factor", "0", "x", "0", cofactor)
    yield _split("repeated-factor", "x^2 + x", "x", "x + 1", "the product is f")

    halves_of_f = "x^2 - 1", "x - 1", "x + 1"
    rule, points = "kronecker-split", [0, 2]
    yield _split(rule, *halves_of_f, "the ring is Z or Q", "R", points=points)
    yield _split(rule, "2x^2 + 2", "2", "x^2 + 1", "neither factor is constant", "Z", points=points)
    yield _split(
        rule, "x^3 + x", "x^2 + 1", "x", "the factor has degree at most n/2", points=[1, 2]
    )
    yield _split(rule, *halves_of_f, "there are floor(n/2) + 1 distinct points", points=[0, 0])
    yield _split(rule, *halves_of_f, "f(c) is not 0", points=[0, 1])
    yield _split(rule, "x^2 + 1", "x - 1", "x + 1", "the product is f", points=points)

    rule = "hensel-split"
    lifting: dict[str, Any] = {"prime": 3, "exponent": 2, "lifted": [[1, 1], [-1, 1]]}
    yield _split(rule, *halves_of_f, "the ring is Z or Q", "R", **lifting, subset=[2])
    yield _split(rule, *halves_of_f, "the subset is of 1..r", **lifting, subset=[0])
    for subset in ([], [3]):
        outside = _split(rule, *halves_of_f, "the subset is of 1..r", **lifting, subset=subset)
        yield outside._replace(fails_alone=False)
    yield _split(rule, *halves_of_f, "the subset gives the factor", **lifting, subset=[1])
    # 41^2 + 1 = 2 * 29^2
    root: dict[str, Any] = {"prime": 29, "exponent": 2, "lifted": [[41, 1], [-41, 1]]}
    yield _split(rule, "x^2 + 1", "x + 41", "x - 41", "the product is f", **root, subset=[1])
    coarse = lifting | {"exponent": 1, "subset": [2]}
    yield _split(rule, *halves_of_f, "p^k is more than twice the bound", **coarse)


def _products() -> Iterator[Refusal]:
    def fault(
        f: str, unit: str, factors: list[tuple[str, int]], hypothesis: str, over: str = "Q"
    ) -> Refusal:
        proof = node("factorization", factors=[node("linear")] * len(factors))
        return Refusal(product_draft(f, unit, factors, proof, over), "factorization", hypothesis)

    yield fault("2x", "2", [("x", 1)], "the unit is a unit", "Z")
    yield fault("x^2", "1", [("x", 3)], "the product is f")
    yield fault("x^2", "-1", [("x", 2)], "the product is f")
    yield fault("2x^2", "1", [("x", 1), ("2x", 1)], "no factor is listed twice")
    yield fault("x^2", "1", [("x", 1), ("x", 1)], "no factor is listed twice", "GF(3)")
    for over in ("GF(3)", "Q(i)"):
        yield fault("2x", "1", [("2x", 1)], "over this ring the factors are monic", over)
    yield fault("x^2 - 1", "1", [("x^2 - 1", 1)], "n = 1")._replace(rule="linear")
    twos = node("factorization", factors=[node("prime-constant", prime=2)] * 2)
    signed = product_draft("-4", "1", [("2", 1), ("-2", 1)], twos, "Z")
    yield Refusal(signed, "factorization", "no factor is listed twice")
    unproved = product_draft("x^2", "1", [("x^2", 1)], node("factorization", factors=[]))
    yield Refusal(unproved, "factorization", "there is one proof for each factor", False)
    equal = product_draft("x^2", "1", [("x", 2)], node("coefficient"), kind="unequal")
    yield Refusal(equal, "coefficient", "the product is not f")
