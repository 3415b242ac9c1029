"""Dumas's criterion: a Newton polygon that is one segment with no lattice point inside."""

from collections.abc import Sequence

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members
from ..conditions import at_least, congruent
from ..divisibility import is_exact, read_prime, valuation
from ..forms import Form
from ..integers import factorization
from ..region import Region
from ..terms import Term

VALUATION_EXACT = hypothesis("valuation-exact", "the valuation at a vertex is the same throughout")
NO_LATTICE_POINT = hypothesis("no-lattice-point", "the height of the segment is prime to its width")
POINTS_ABOVE = hypothesis("points-above", "no point lies below the segment")


def exact_valuation(c: Form, p: Form, region: Region) -> int:
    k = valuation(c, p, region)
    require(is_exact(c, p, k, region), VALUATION_EXACT, p=str(p), found=str(c))
    return k


def segment(terms: Sequence[Term], p: Form, region: Region) -> Facts:
    """From the lowest of these terms to the highest. It has no other lattice point."""
    (_, left, _), (_, _, right) = terms[-1], terms[0]
    start, end = (exact_valuation(terms[i].coefficient, p, region) for i in (-1, 0))
    width, points = right - left, []
    primes = factorization(start - end, region.budget) if start != end else None
    is_coprime = primes is not None and all(
        region.shows(congruent(width, q, 0).negated()) for q in primes
    )
    require(is_coprime, NO_LATTICE_POINT, width=str(width), height=abs(start - end))
    for term in terms:
        k = valuation(term.coefficient, p, region)
        for i in (term.low, term.high):
            height = width * k - (right - i) * start - (i - left) * end
            require(region.shows(at_least(height)), POINTS_ABOVE, i=str(i))
        points.append((term, k))
    return {"start": (left, start), "end": (right, end), "width": width, "inner": points[1:-1]}


@CRITERIA.rule("prime", since=2)
def newton(f: Members, node: Node) -> Facts:
    p = read_prime(node, f.region)
    require(len(f.terms) > 1 and f.terms[-1].low == 0, HAS_SHAPE)
    return {"p": p, "segment": segment(f.terms, p, f.region)}
