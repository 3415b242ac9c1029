"""Cases for degree analysis."""

from itertools import islice

from ..._search.rationals.mod_p import mod_p_node, usable_primes
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import Draw, Shape, dense_up_to, reducible
from .mod_p import modulo


def refusals() -> Refusals:
    both = [modulo(2, "x", "x^2 + x + 1"), modulo(5, "x", "x^2 + x + 1")]
    yield refusal("x(x^2 + x + 1)", node("degree-analysis", evidence=both), "no-degree-left")
    yield refusal("x^2 - 1", node("degree-analysis", evidence=[]), "no-degree-left")
    criterion = node("degree-analysis", evidence=[node("eisenstein", prime=2)])
    yield refusal("x^2 - 2", criterion, "rule-known", rule="eisenstein", alone=False)


def forge(draw: Draw) -> Forgery:
    f = reducible(draw)
    evidence = [mod_p_node(f, p) for p in islice(usable_primes(f), 5)]
    return Forgery(f.text(), node("degree-analysis", evidence=evidence), "no-degree-left")


VALID = [
    Proved("degree-analysis", "x^4 + 8x + 12", "Q", "degree-analysis"),
    Proved("degree-analysis-polygons", "x^6 + 108", "Q", "degree-analysis"),
    Proved("degree-analysis-ideals", "x^4 + 8x + 12", "Q(i)", "degree-analysis"),
]
CASES = Cases(VALID, refusals, forge, shape=Shape(2, dense_up_to(1000)))
