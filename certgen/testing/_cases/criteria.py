"""Faults in the reductions and criteria over Q. Where it can be, the polynomial is reducible."""

from collections.abc import Iterator
from functools import partial

from ..._problem import Json
from .._drafts import node
from .case import Refusal, refusal


def refusals() -> Iterator[Refusal]:
    for group in (_reductions, _capelli, _divisibility, _domination, _values, _sparse, _quintics):
        yield from group()


def _reductions() -> Iterator[Refusal]:
    linear = node("linear")
    yield refusal("x^2 + x", node("reverse", then=linear), "a_0 is not 0", alone=False)
    # Without the primitive multiple, x^2 - 4x - 9/4 would pass.
    by_half = node("shift", by="1/2", then=node("perron"))
    yield refusal("x^2 - 5x", by_half, "f is monic", rule="perron")
    for reduction in (node("shift", by=1), node("negate"), node("reverse")):
        yield refusal("x^2 - 4", reduction | {"then": linear}, "n = 1", rule="linear")


def _capelli() -> Iterator[Refusal]:
    def capelli(q: int, p: int, c: int, then: str = "linear") -> Json:
        return node("capelli", power=q, prime=p, root=c, then=node(then))

    yield refusal("x^4 - 4", capelli(4, 5, 4), "p is prime")
    yield refusal("x^2 - 4", capelli(2, 15, 4), "p is prime")
    yield refusal("x^2 + 3x + 2", capelli(2, 5, 3), "f is a polynomial in x^q")
    yield refusal("3x^4 + x^2 + 1", capelli(2, 3, 2, "discriminant"), "p does not divide a_n")
    yield refusal("x^3 - 8", capelli(3, 5, 3), "q divides p - 1")
    for c in (0, 3):
        yield refusal("x^2 - 9", capelli(2, 3, c), "0 < c < p")
    yield refusal("x^2 - 4", capelli(2, 5, 2), "c is a root of g mod p")
    double = capelli(2, 3, 2, "discriminant")
    yield refusal("x^4 - 7x^2 + 1", double, "c is a simple root of g mod p")
    yield refusal("x^2 - 4", capelli(2, 5, 4), "c is no q-th power mod p")
    yield refusal("(x^2 - 2)(x^2 - 1)", capelli(2, 5, 2), "n = 1", rule="linear")


def _divisibility() -> Iterator[Refusal]:
    at_two = node("eisenstein", prime=2)
    yield refusal("x^2 - 4", node("eisenstein", prime=4), "p is prime")
    yield refusal("2x^2 + 5x + 2", at_two, "p does not divide a_n", alone=False)
    for f in ("x^2 + 3x + 2", "x^2 - 1", "x^3 + x^2 + 2x + 2"):
        yield refusal(f, at_two, "p divides a_i for every i < n")
    yield refusal("x^2 + 4x + 4", at_two, "p^2 does not divide a_0")
    yield refusal("(x + 1)(x^2 + 1)", node("discriminant"), "n = 2")
    for f in ("6x^2 - 5x + 1", "x^2"):
        yield refusal(f, node("discriminant"), "the discriminant is not a square")


def _domination() -> Iterator[Refusal]:
    perron, brauer, osada = node("perron"), node("brauer"), partial(node, "osada")
    for proof in (perron, brauer, osada(prime=2)):
        yield refusal("x - 2", proof, "n >= 2")
    yield refusal("2x^2 + 5x + 2", perron, "f is monic")
    yield refusal("x^3 + 5x^2 + x", perron, "a_0 is not 0")
    for f in ("x^2 - 5x + 6", "x^2 + 4x + 4"):
        yield refusal(f, perron, "|a_(n-1)| >= 1 + |a_(n-2)| + ... + |a_0|")
    for f in ("x^3 - 3x^2 + x + 1", "x^2 + 3x + 2"):
        yield refusal(f, perron, "with equality, f(1) and f(-1) are not 0")
    yield refusal("2x^2 - x - 1", brauer, "f is monic")
    yield refusal("x^2 - x - 2", brauer, "b_1 >= b_2 >= ... >= b_n")
    yield refusal("x^2 - x", brauer, "b_n >= 1")
    yield refusal("2x^2 + x + 5", osada(prime=5), "f is monic")
    yield refusal("x^2 - x - 6", osada(prime=6), "p is prime")
    yield refusal("x^2 - x - 6", osada(prime=3), "|a_0| = p")
    dominates = "p >= 1 + |a_1| + ... + |a_(n-1)|"
    yield refusal("(x + 2)(x^2 + 3x + 1)", osada(prime=2), dominates)
    for f in ("x^3 + x^2 + x - 3", "x^6 - x^4 + x^2 + 3"):
        yield refusal(f, osada(prime=3), "with equality, no root lies on the unit circle")


def _values() -> Iterator[Refusal]:
    seven = "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)"
    for points in ([0] * 7, [0]):
        proof = node("polya", points=points)
        yield refusal("(x^3 + x + 1)(x^4 + 1)", proof, "there are n distinct points")
    yield refusal(seven, node("polya", points=range(1, 8)), "f(c) is not 0")
    small = "|f(c)| < m!/2^m"
    yield refusal("(x-1)(x-2)(x-3)(x-4) + 1", node("polya", points=range(1, 5)), small)
    yield refusal("(x-1)(x-2)(x-3)(x-4)(x-5)(x-6) + 1", node("polya", points=range(1, 7)), small)
    yield refusal(seven + " + 2", node("polya", points=range(1, 8)), small)

    def value(rho: int, c: int, s: int, p: int) -> Json:
        return node("prime-value", radius=rho, at=c, cofactor=s, prime=p)

    yield refusal("(x - 9)(x - 3)", value(-100, 10, 1, 7), "rho > 0")
    yield refusal("x", value(0, 2, 1, 2), "rho > 0")
    radius = "|a_n| rho^n >= |a_(n-1)| rho^(n-1) + ... + |a_0|"
    yield refusal("(x - 9)(x^2 + 1)", value(1, 10, 1, 101), radius)
    yield refusal("x^2 - 1", value(1, 10, 1, 99), "p is prime")
    yield refusal("x^2 - 1", value(1, 10, 1, 97), "|f(c)| = s p with s >= 1")
    yield refusal("x^2 - 1", value(1, 4, 3, 5), "|c| > rho + s")


def _sparse() -> Iterator[Refusal]:
    yield refusal("x^3 + x^2 + x + 1", node("cyclotomic", order=7), "n = phi(m)")
    for m in (0, -4, 10**30):
        yield refusal("x - 1", node("cyclotomic", order=m), "n = phi(m)", alone=False)
    yield refusal("x^2 - 1", node("cyclotomic", order=4), "f is the m-th cyclotomic polynomial")

    def sparse(rule: str, exponents: list[int], *signs: int) -> Json:
        return node(rule, exponents=exponents, signs=signs)

    three, four = partial(sparse, "trinomial"), partial(sparse, "quadrinomial")
    count, falling = "F has the right number of terms", "the exponents of F fall to 0"
    signs, remaining = "F is monic, with signs 1 or -1", "f is F without its cyclotomic part"
    yield refusal("x^3 + x^2 + x + 1", three([3, 2, 1, 0], 1, 1, 1, 1), count)
    yield refusal("x^5 + x + 1", four([5, 1, 0], 1, 1, 1), count, alone=False)
    yield refusal("x^5 + x^2 + x", three([5, 2, 1], 1, 1, 1), falling)
    yield refusal("x^3 + 1", three([3, 0, 0], 1, 1, 1), falling)
    yield refusal("x + 1", three([100_001, 1, 0], 1, 1, 1), falling, alone=False)
    yield refusal("x^7 + x^3 + x^2 + x", four([7, 3, 2, 1], 1, 1, 1, 1), falling, alone=False)
    yield refusal("x^2 + 3x + 2", three([2, 1, 0], 1, 3, 2), signs)
    yield refusal("x^2 - x - 1", three([2, 1, 0], -1, 1, 1), signs, alone=False)
    yield refusal("x^3 + 2x^2 + x + 2", four([3, 2, 1, 0], 1, 2, 1, 2), signs, alone=False)
    yield refusal("x^5 + x + 1", three([5, 1, 0], 1, 1, 1), remaining)
    yield refusal("x^5 + x^2 + x + 1", four([5, 2, 1, 0], 1, 1, 1, 1), remaining)
    palindrome = "F is not its own reversal up to sign"
    yield refusal("x^3 + 1", four([12, 9, 3, 0], 1, 1, 1, 1), palindrome)
    yield refusal("x^3 - 1", four([15, 9, 6, 0], 1, -1, 1, -1), palindrome, alone=False)
    for rest, exponents, sign in (
        ("(x^3 + x^2 - 1)(x^3 - x + 1)", (8, 7, 1, 0), 1),
        ("(x^3 - x^2 + 1)(x^3 - x - 1)", (8, 7, 1, 0), -1),
        ("(x^3 + x^2 - 1)(x^3 - x^2 + 1)", (8, 4, 2, 0), 1),
        ("(x^3 - x + 1)(x^3 - x - 1)", (8, 6, 4, 0), -1),
    ):
        for r in (1, 3):
            proof = four([e * r for e in exponents], 1, sign, sign, -1)
            f = rest.replace("x", f"(x^{r})")
            yield refusal(f, proof, "F is none of the exceptions of Mills")


def _quintics() -> Iterator[Refusal]:
    near = partial(node, "rabinowitz")
    shape = "f is x^5 + x + c or x^5 - x + c"
    yield refusal("(x^2 + 1)(x^3 + x + 3)", near(near=-2), shape)
    yield refusal("x^5 + 4x + 3", near(near=-1), shape, alone=False)
    for sign, c, k in (("+", 1, 0), ("+", 6, 1), ("-", 15, 1), ("-", 22440, 7), ("-", 2759640, 19)):
        yield refusal(f"x^5 {sign} x - {c}", near(near=k), "c is none of the exceptions")
        yield refusal(f"x^5 {sign} x + {c}", near(near=-k - 1), "c is none of the exceptions")
    for k in (-1, -2):
        yield refusal("x^5 + x + 2", near(near=k), "f(k) < 0 < f(k + 1)")
