"""Faults in degree evidence, and in the rules that run through divisors."""

from collections.abc import Iterator

from ..._problem import Json
from .._drafts import modular_factor, node
from .case import Refusal, refusal

LEFT = "no degree is left for a proper factor"


def refusals() -> Iterator[Refusal]:
    for group in (_modular, _polygons, _divisors):
        yield from group()


def _mod_p(p: int, *factors: str, count: int = 1) -> Json:
    return node("mod-p", prime=p, factors=[modular_factor(g, f"GF({p})", count) for g in factors])


def _modular() -> Iterator[Refusal]:
    yield refusal("x + 1", _mod_p(2, "x + 1") | {"prime": "4"}, "p is prime")
    yield refusal("(2x + 1)(2x + 3)", _mod_p(2), "p does not divide a_n")
    product = "the product of the factors is the reduction of f"
    yield refusal("x^2 - 1", _mod_p(3, "x^2 + 1"), product)
    yield refusal("x^4 - 1", _mod_p(3), product)
    yield refusal("x^2 - 1", _mod_p(3, "x + 1", count=10**17), product, alone=False)
    coprime = "f is coprime to x^(q^k) - x for k = n/l"
    yield refusal("x^2 - 1", _mod_p(3, "x^2 - 1"), coprime, rule="rabin")
    monic = "each factor is monic and not constant"
    scaled = [_mod_p(3, "2x + 1", "2x + 2"), node("newton", prime=2)]
    yield refusal("x^2 + 2", node("degree-analysis", evidence=scaled), monic, rule="mod-p")
    yield refusal("x^2 + 1", _mod_p(3, "1", "x^2 + 1"), monic, alone=False)
    yield refusal("(x^2 + x + 1)^2", _mod_p(2, "x^2 + x + 1", count=2), LEFT)
    both = [_mod_p(2, "x", "x^2 + x + 1"), _mod_p(5, "x", "x^2 + x + 1")]
    yield refusal("x(x^2 + x + 1)", node("degree-analysis", evidence=both), LEFT)
    yield refusal("x^2 - 1", node("degree-analysis", evidence=[]), LEFT)
    criterion = node("degree-analysis", evidence=[node("eisenstein", prime=2)])
    known = "the rule is known in this place"
    yield refusal("x^2 - 2", criterion, known, rule="eisenstein", alone=False)


def _polygons() -> Iterator[Refusal]:
    yield refusal("x^2 - 4", node("newton", prime=4), "p is prime")
    yield refusal("x^2", node("newton", prime=2), "a_0 is not 0")
    for f in ("x^4 + 4", "(x^2 + 2)(x^3 + 2)", "(2x^2 + 1)(x^2 + 2)"):
        yield refusal(f, node("newton", prime=2), LEFT)


def _divisors() -> Iterator[Refusal]:
    def roots(*primes: int) -> Json:
        return node("rational-root", primes=primes)

    def quartic(*primes: int) -> Json:
        return node("quartic", primes=primes)

    def kronecker(points: list[int], *primes: int) -> Json:
        return node("kronecker", points=points, primes=primes)

    factored = "the primes listed factor the number"
    yield refusal("2x + 1", roots(2), "n >= 2", alone=False)
    yield refusal("x^2 + x", roots(), "a_0 is not 0", alone=False)
    yield refusal("x^2 - 4", roots(4), "p is prime")
    for f in ("x^2 - 4", "4x^2 - 1"):
        yield refusal(f, roots(), factored)
    for f in ("6x^2 - 5x + 1", "x^2 - 1", "(3x + 2)(x^2 + 1)", "(x - 4)(x^2 + 1)"):
        yield refusal(f, roots(2, 3), "no candidate is a root")
    yield refusal("x^4 - 5x^2 + 6", roots(2, 3), LEFT)

    yield refusal("(x^2 + 1)(x^3 + x^2 + 2)", quartic(2), "n = 4")
    yield refusal("x^4 + 2x", quartic(2), "a_0 is not 0", alone=False)
    yield refusal("x^4 + 4", quartic(4), "p is prime")
    yield refusal("x^4 + 4", quartic(), factored)
    yield refusal("(x - 1)(x^3 + 2)", quartic(2), "no candidate is a root")
    for f in ("x^4 + 4", "(2x^2 + x - 2)(3x^2 - 5x + 1)", "(x^2 + x + 1)^2", "x^4 - 5x^2 + 6"):
        yield refusal(f, quartic(2, 3), "f has no quadratic factor")

    distinct = "there are floor(n/2) + 1 distinct points"
    yield refusal("x^4 + 4", kronecker([0, 1], 2, 5), distinct)
    yield refusal("x^4 + 4", kronecker([0, 1, 1], 2, 5), distinct, alone=False)
    yield refusal("x^2 - 1", kronecker([0, 1]), "f(c) is not 0", alone=False)
    yield refusal("x^4 + 4", kronecker([-1, 0, 1], 4, 5), "p is prime")
    yield refusal("x^4 + 4", kronecker([-1, 0, 1], 5), factored)
    for f in ("x^4 + 4", "(2x - 1)(x^3 + x + 3)"):
        yield refusal(f, kronecker([-1, 0, 1], 2, 3, 5), "no interpolating polynomial divides f")
