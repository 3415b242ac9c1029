"""Faults that the rules which start from Hensel-lifted factors have in common."""

from collections.abc import Iterator, Sequence

from ..._model.coefficients import Json
from .._case import Refusal, refusal
from .._drafts import coefficients, node

LIFTED_OVER = {"hensel": "Q", "lattice": "Q", "hensel-inert": "Q(i)"}


def lifted_node(
    rule: str, p: int, k: int, factors: Sequence[str], multipliers: Sequence[int] = (1,)
) -> Json:
    lifted = [coefficients(g, LIFTED_OVER[rule]) for g in factors]
    witness = {"at": 3, "multipliers": multipliers, "rank_prime": 2} if rule == "lattice" else {}
    return node(rule, prime=p, exponent=k, lifted=lifted, **witness)


def shared_refusals(rule: str) -> Iterator[Refusal]:
    over = LIFTED_OVER[rule]
    cubic = "x^3 - x + 1"  # irreducible over GF(3) and over GF(9)
    yield refusal("x^2 - 2", lifted_node(rule, 9, 8, ["x^2 - 2"]), "p-is-prime", over, alone=False)
    yield refusal(cubic, lifted_node(rule, 3, 0, [cubic]), "exponent-positive", over, alone=False)
    if over == "Q":
        proof = lifted_node(rule, 3, 8, ["x^2 + 1"])
        yield refusal("(3x + 1)(x^2 + 1)", proof, "p-spares-leading", alone=False)
    yield refusal(cubic, lifted_node(rule, 3, 12, [cubic + " + 3^12 x^3"]), "lifted-monic", over)
    yield refusal(cubic, lifted_node(rule, 3, 12, [cubic + " + 3^12/2"]), "lifted-monic", over)
    yield refusal("x^3 - 1", lifted_node(rule, 3, 12, [cubic]), "lifted-product", over)
    # The square of 3^8 vanishes, so (x - 1)^2 has lifted factors that are not its own.
    twins = lifted_node(rule, 3, 16, ["x - 1 + 3^8", "x - 1 - 3^8"], [1, 3**8])
    yield refusal("(x - 1)^2", twins, "lifted-distinct", over)
    merged = lifted_node(rule, 3, 12, ["x^2 - 1"])
    yield refusal("x^2 - 1", merged, "lifted-irreducible", over)


def too_coarse(rule: str) -> Refusal:
    coarse = lifted_node(rule, 7, 1, ["x - 2", "x + 3"])
    return refusal("(x - 100)(x + 101)", coarse, "precision-enough", LIFTED_OVER[rule])
