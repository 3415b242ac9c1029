"""Cases for Hensel lifting with recombination."""

from ..._search.rationals.hensel import hensel_at
from ..._search.rationals.lifted import fewest_factors
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._cases.lifting import lifted_node, shared_refusals, too_coarse
from .._shapes import Draw, Shape, dense_up_to, squarefree_product


def refusals() -> Refusals:
    yield from shared_refusals("hensel")
    yield too_coarse("hensel")
    yield refusal("x^2 + x", lifted_node("hensel", 3, 4, ["x", "x + 1"]), "constant-not-zero")
    yield refusal("x^2 - 1", lifted_node("hensel", 3, 4, ["x - 1", "x + 1"]), "no-subset-divides")
    yield refusal(
        "6x^2 + 5x + 1", lifted_node("hensel", 5, 2, ["x - 12", "x - 8"]), "no-subset-divides"
    )
    pairs = lifted_node("hensel", 7, 3, ["x - 108", "x^2 + 1", "x + 108"])
    yield refusal("(x^2 - 2)(x^2 + 1)", pairs, "no-subset-divides")


def forge(draw: Draw) -> Forgery:
    f = squarefree_product(draw)
    return Forgery(f.text(), hensel_at(f, fewest_factors(f)).node, "no-subset-divides")


VALID = [
    Proved("hensel", "x^4 - 10x^2 + 1", "Q", "hensel"),
    Proved("hensel-four-factors", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "Q", "hensel"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(1000)))
