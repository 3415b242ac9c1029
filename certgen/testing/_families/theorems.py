"""The same for the rules that show members reducible, and for the theorems that match a shape."""

from collections.abc import Iterator

from ..._model.coefficients import Json
from .._case import Refusal
from .drafts import by_criterion, expression, refusal, rule


def _reducible(
    polynomial: str, where: str, proof: Json, hypothesis: str, over: str = "Q"
) -> Refusal:
    return refusal(polynomial, where, proof, hypothesis, "reducible", over)


def _product(g: str, h: str) -> Json:
    return rule("product", factor=expression(g), cofactor=expression(h))


def _splits() -> Iterator[Refusal]:
    yield _reducible("x^(2n) - 2", "n >= 1", _product("x^n - 1", "x^n + 1"), "product-is-f")
    yield _reducible("x^(n+1) + x^n", "n >= 0", _product("x^n", "x + 1"), "factors-proper")
    yield _reducible("a*x + a", "a >= 1", _product("a", "x + 1"), "factors-proper", "Z")
    yield _reducible(
        "(p*x + 1)(x + 1)", "p prime", _product("p*x + 1", "x + 1"), "factors-proper", "GF(p)"
    )
    one = rule("root", numerator="1", denominator="1")
    yield _reducible("x^2 + a*x + 1", "a integer", one, "root-of-all")
    yield _reducible("a*x^2 + x - a - 1", "a integer", one, "degree-high-enough")
    cube = rule("periodic-factor", order="3", factor=["1", "1", "1"])
    yield _reducible("x^n + x + 1", "n >= 3", cube, "factor-divides")
    yield _reducible("x^n + x + 1", "n = 2 mod 3, n >= 2", cube, "degree-high-enough")
    other = rule("periodic-factor", order="2", factor=["-2", "1"])
    yield _reducible("x^n - 2", "n >= 3, n odd", other, "divides-binomial")


def _cyclotomic() -> Iterator[Refusal]:
    yield refusal("Phi_n(x) + 1", "n >= 1", rule("cyclotomic"), "has-shape")
    yield refusal("Phi_n(x) + x", "n >= 1", rule("cyclotomic"), "has-shape", alone=False)
    yield refusal("Phi_n(x)", "n >= 0", rule("cyclotomic"), "index-large-enough")
    yield refusal("Phi_n(x)", "n >= 1, p prime", rule("cyclotomic"), "right-ring", over="GF(p)")
    yield refusal("x^(3^n) + 1", "n >= 0", rule("power-of-two"), "has-shape")
    sums = rule("geometric", verdict="irreducible")
    yield refusal("sum(x^k, k=1..p-1)", "p prime", sums, "has-shape")
    yield refusal("sum(x^k, k=0..n-1)", "n >= 2", sums, "primality-known")
    yield refusal("sum(x^k/k!, k=1..n)", "n >= 1", rule("exponential"), "has-shape")


def _artin_schreier() -> Iterator[Refusal]:
    proof, modular = rule("artin-schreier"), rule("artin-schreier-mod-p")
    yield by_criterion("x^p - x^2 + 2", "p prime, p >= 3", proof, "has-shape")
    yield by_criterion("x^n - x + 2", "n >= 2", proof, "p-is-prime", alone=False)
    yield by_criterion("x^(p+1) - x + 1", "p prime", proof, "p-is-prime")
    yield by_criterion("x^n - x + 1", "n >= 2", proof, "p-is-prime")
    yield by_criterion("x^p + x + 2", "p odd prime", proof, "has-shape")
    yield by_criterion("x^p - x + 6", "p prime", proof, "p-spares-constant")
    yield refusal("x^3 - x + 1", "p prime", modular, "has-shape", over="GF(p)")


def _binomials() -> Iterator[Refusal]:
    proof = rule("binomial")
    yield refusal("x^n + 4", "n >= 1", proof, "no-power-divides")
    yield refusal("x^n - 2^37", "n >= 1", proof, "no-power-divides")
    yield refusal("x^(n+1) + 2x", "n >= 1", proof, "has-shape")
    yield refusal("x^n - 1", "n >= 1", proof, "has-shape")
    yield refusal("2x^n + 4", "n >= 1", proof, "members-primitive", over="Z")
    yield _reducible(
        "x^n + 4", "n >= 2, n even", rule("binomial-split", power="2"), "power-divides"
    )
    trinomial = rule("trinomial")
    yield by_criterion("x^n + 2x - 3", "n >= 2", trinomial, "has-shape")
    yield by_criterion("x^(6n) + x^3 + 1", "n >= 1, n = 1 mod 3", trinomial, "exponents-coprime")
    yield by_criterion("x^n + x + 1", "n >= 3", trinomial, "no-sixth-root")


def _products() -> Iterator[Refusal]:
    proof = rule("distinct-roots")
    square = rule("exceptional-roots")
    sequence = "n >= 1, a_i distinct"
    yield refusal("sum(x - k, k=1..n) - 1", "n >= 1", proof, "has-shape")
    yield refusal("prod((x - k)^2, k=1..n) - 1", "n >= 1", proof, "has-shape")
    yield refusal("prod(x - a*k, k=1..n) - 1", "n >= 1, a integer", proof, "roots-distinct")
    yield refusal("prod(x - a_i, i=1..n) - 1", "n >= 1, a_i integers", proof, "roots-distinct")
    yield refusal("prod(x - k, k=1..n) + 1", "n >= 1", proof, "not-exceptional")
    yield refusal("prod(x - a_i, i=1..n) + 1", sequence, proof, "not-exceptional")
    yield _reducible("prod(x - a_i, i=1..n) + 1", sequence, square, "is-exceptional")
    yield refusal(
        "prod(x - a_i, i=1..n) - 1", sequence, square, "has-shape", "reducible", alone=False
    )


def _modular() -> Iterator[Refusal]:
    biquadratic, symbol = rule("biquadratic", root="1"), rule("reciprocity", verdict="irreducible")
    yield _reducible("x^4 + 2", "p prime", biquadratic, "has-shape", "GF(p)")
    yield refusal("x - x", "p prime", biquadratic, "has-shape", "reducible", "GF(p)", alone=False)
    yield refusal(
        "x^2 + a + 1", "a integer, p prime, p = 3 mod 4", symbol, "has-shape", over="GF(p)"
    )
    yield refusal("x^2", "p odd prime", symbol, "has-shape", over="GF(p)", alone=False)
    yield refusal("x^2 + 9", "p prime, p = 3 mod 4", symbol, "p-is-ordinary", over="GF(p)")
    yield refusal("x^2 + 1", "p odd prime", symbol, "symbol-fits", over="GF(p)")


def refusals() -> Iterator[Refusal]:
    for source in (_splits, _cyclotomic, _artin_schreier, _binomials, _products, _modular):
        yield from source()
