"""Cases for reduction modulo a prime ideal."""

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import coefficients, node
from .._shapes import SMALL, Draw


def refusals() -> Refusals:
    gaussian, at_two = "Q(i)", _ideal(2, [1, 1], "x^2 + x + 1")
    yield refusal(
        "x + 1", _ideal(2, [2, 1], "x + 1") | {"prime": "25"}, "p-is-prime", gaussian, alone=False
    )
    yield refusal("x^2 + x + 1", at_two, "p-spares-modulus", "Q[t]/(2t^2 + t + 1)")
    yield refusal("x + 1/5", _ideal(5, [2, 1], "x"), "p-spares-denominators", gaussian, alone=False)
    yield refusal("x + 1", _ideal(5, [1, 0, 1], "x + 1"), "u-irreducible", gaussian)
    yield refusal("x + 1", _ideal(5, [4, 2], "x + 1"), "u-irreducible", gaussian, alone=False)
    yield refusal("x^2 + 1", _ideal(3, [1, 1], "x^2 + 1"), "u-divides-modulus", gaussian)
    yield refusal("x^2 - x - 1", at_two, "u-simple", "Q(sqrt(5))")
    yield refusal("(3x + 1)(3x + 2)", _ideal(3, [1, 0, 1]), "degree-kept", gaussian)
    yield refusal("x^2 + 1", _ideal(5, [2, 1], "x^2 + 2"), "product-is-reduction", gaussian)
    split = _ideal(5, [2, 1], "x + 2", "x + 3")
    for proof in (split, node("degree-analysis", evidence=[split])):
        yield refusal("x^2 + 1", proof, "no-degree-left", gaussian)


def _ideal(p: int, u: list[int], *factors: str) -> Json:
    """The factors have coefficients in GF(p)."""
    padding, entries = ["0"] * (len(u) - 2), []
    for factor in factors:
        g = [[c, *padding] for c in coefficients(factor, f"GF({p})")]
        proof = node("rabin" if g[2:] else "linear")
        entries.append({"polynomial": g, "multiplicity": 1, "proof": proof})
    return node("prime-ideal", prime=p, generator=u, factors=entries)


def forge(draw: Draw) -> Forgery:
    k = draw(SMALL)
    image = {"polynomial": [["1"]] * 3, "multiplicity": 1, "proof": node("rabin")}
    proof = node("prime-ideal", prime=2, generator=[1, 1], factors=[image])
    over = f"Q(sqrt({8 * k + 5}))"
    return Forgery(f"x^2 - x - {2 * k + 1}", proof, "u-simple", over)


VALID = [
    Proved("prime-ideal", "5x^2 + (1 - t + t^2)x + 3t - 2", "Q[t]/(t^3 + t + 1)", "prime-ideal"),
    Proved("prime-ideal-fractions", "x^3 + t/3", "Q[t]/(2t^2 + 3t + 5)", "prime-ideal"),
]
CASES = Cases(VALID, refusals, forge, gallery=("x^3 + x + i", "Q(i)"))
