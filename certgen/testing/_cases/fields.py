"""Faults in the rules over finite fields and number fields."""

from collections.abc import Iterator

from ..._problem import Json
from .._drafts import coefficients, node
from .case import Refusal, refusal

GF4 = "GF(2)[t]/(t^2 + t + 1)"


def refusals() -> Iterator[Refusal]:
    for group in (_finite, _prime_ideals, _norms):
        yield from group()


def _finite() -> Iterator[Refusal]:
    trial, rabin, petr = node("trial-division"), node("rabin"), node("petr")
    for proof in (trial, rabin, petr):
        yield refusal("x + 1", proof, "n >= 2", "GF(3)", alone=proof is trial)
        yield refusal("2x^2 + 2", proof, "f is monic", "GF(3)", alone=proof is trial)
    for over, one in (("GF(3)", 1), ("Q(i)", [1, 0])):
        wrong = node("monic", inverse=one, then=node("linear"))
        yield refusal("2x + 1", wrong, "the inverse times a_n is 1", over)
    divisor = "no irreducible of degree <= n/2 divides f"
    coprime, divides = "f is coprime to x^(q^k) - x for k = n/l", "f divides x^(q^n) - x"
    for f, proof, hypothesis, over in (
        ("x^2 + 1", trial, divisor, "GF(5)"),
        ("(x^2 + x + 1)^2", trial, divisor, "GF(2)"),
        ("(x^4 + x + 1)(x^4 + x^3 + 1)", trial, divisor, "GF(2)"),
        ("x^2 + x + 1", trial, divisor, GF4),
        ("(x^2 + x + 1)(x^3 + x + 1)(x + 1)", rabin, coprime, "GF(2)"),
        ("(x^3 + x + 1)(x^3 + x^2 + 1)", rabin, coprime, "GF(2)"),
        ("(x^2 + 1)(x^2 + x + 2)(x^2 + 2x + 2)", rabin, coprime, "GF(3)"),
        ("x^2 + x + 1", rabin, coprime, GF4),
        ("(x^2 + x + 1)(x^3 + x + 1)", rabin, divides, "GF(2)"),
        ("(x^2 + 1)(x^3 + 2x + 1)", rabin, divides, "GF(3)"),
        ("(x^2 + x + 1)^2", petr, "f is squarefree", "GF(2)"),
        ("(x^2 + 1)^2", petr, "f is squarefree", "GF(3)"),
        ("(x^2 + x + 1)(x^3 + x + 1)", petr, "M - I has rank n - 1", "GF(2)"),
        ("x^2 + x + 1", petr, "M - I has rank n - 1", GF4),
    ):
        yield refusal(f, proof, hypothesis, over)


def _ideal(p: int, u: list[int], *factors: str) -> Json:
    """The factors have coefficients in GF(p)."""
    padding, entries = ["0"] * (len(u) - 2), []
    for factor in factors:
        g = [[c, *padding] for c in coefficients(factor, f"GF({p})")]
        proof = node("rabin" if g[2:] else "linear")
        entries.append({"polynomial": g, "multiplicity": 1, "proof": proof})
    return node("prime-ideal", prime=p, generator=u, factors=entries)


def _prime_ideals() -> Iterator[Refusal]:
    gaussian, at_two = "Q(i)", _ideal(2, [1, 1], "x^2 + x + 1")
    yield refusal(
        "x + 1", _ideal(2, [2, 1], "x + 1") | {"prime": "25"}, "p is prime", gaussian, alone=False
    )
    leading = "p does not divide the leading coefficient of m"
    yield refusal("x^2 + x + 1", at_two, leading, "Q[t]/(2t^2 + t + 1)")
    denominator = "p divides no denominator of f"
    yield refusal("x + 1/5", _ideal(5, [2, 1], "x"), denominator, gaussian, alone=False)
    irreducible = "u is monic and irreducible mod p"
    yield refusal("x + 1", _ideal(5, [1, 0, 1], "x + 1"), irreducible, gaussian)
    yield refusal("x + 1", _ideal(5, [4, 2], "x + 1"), irreducible, gaussian, alone=False)
    yield refusal("x^2 + 1", _ideal(3, [1, 1], "x^2 + 1"), "u divides m mod p", gaussian)
    yield refusal("x^2 - x - 1", at_two, "u^2 does not divide m mod p", "Q(sqrt(5))")
    keeps = "f keeps its degree modulo the prime ideal"
    yield refusal("(3x + 1)(3x + 2)", _ideal(3, [1, 0, 1]), keeps, gaussian)
    product = "the product of the factors is the reduction of f"
    yield refusal("x^2 + 1", _ideal(5, [2, 1], "x^2 + 2"), product, gaussian)
    split = _ideal(5, [2, 1], "x + 2", "x + 3")
    for proof in (split, node("degree-analysis", evidence=[split])):
        yield refusal("x^2 + 1", proof, "no degree is left for a proper factor", gaussian)


def _norms() -> Iterator[Refusal]:
    def norm(polynomial: str, then: Json) -> Json:
        return node("norm", shift=0, norm=coefficients(polynomial), then=then)

    quadratic, at_two = norm("x^2 + 1", node("discriminant")), node("eisenstein", prime=2)
    yield refusal("x + i", quadratic, "n >= 2", "Q(i)")
    yield refusal("2x^2 + 2i", norm("x^4 + 2", at_two), "f is monic", "Q(i)", alone=False)
    yield refusal("x^2 + 1", quadratic, "N has degree n d", "Q(i)")
    yield refusal("x^2 + 1", norm("x^4 + 2", at_two), "f divides N(x + s t)", "Q(i)")
    square = norm("(x^2 + 1)^2", node("quartic", primes=[]))
    yield refusal("x^2 + 1", square, "f has no quadratic factor", "Q(i)", rule="quartic")
