"""A Newton polygon that leaves only a linear factor, and no root to give one."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members
from ..conditions import at_least, non_zero
from ..divisibility import read_prime, valuation
from ..forms import Form
from ..integers import divisors, factorization
from ..terms import Term, collected
from .newton import exact_valuation, segment
from .shared import last_term, require_monic, values_at_units

POLYGON_CONVEX = hypothesis("polygon-convex", "the two sides make a convex polygon")
NO_CANDIDATE_IS_ROOT = hypothesis("no-candidate-is-root", "no candidate is a root of any member")


@CRITERIA.rule("prime", "side", since=2)
def large_factor(f: Members, node: Node) -> Facts:
    """The side of width 1 is on the left or on the right. If it falls by v, a reducible member has
    an integer root u p^v or -u p^v, where u divides the part of a_0 that is prime to p."""
    p, side, region = read_prime(node, f.region), node.text("side"), f.region
    require_monic(f)
    a_0, is_left = last_term(f), side == "left"
    vertex = f.terms[-2 if is_left else 1]
    is_plain = len(f.terms) > 2 and not any(term.is_block for term in f.terms)
    is_next = vertex.low == (1 if is_left else f.degree - 1)
    require(side in ("left", "right") and is_plain and is_next, HAS_SHAPE)
    k = exact_valuation(a_0, p, region)
    c = a_0.over(1, (*p.letters,) * k) if p.letters else a_0.over(p.constant**k)
    require(not c.letters, HAS_SHAPE)
    long = segment(f.terms[:-1] if is_left else f.terms[1:], p, region)
    start, end = long["start"][1], long["end"][1]
    v = k - start if is_left else end
    steeper = (long["width"] * v - (start - end)) * (1 if is_left else -1)
    require(region.shows(at_least(steeper)), POLYGON_CONVEX)
    units, candidates = None, []
    for u in divisors(int(c.constant), node.budget):
        if u == 1 and v == 0:
            units = values_at_units(f.terms, region)
        else:
            q = p if v else p.number(min(factorization(u, node.budget)))
            candidates += [_no_root(f, p ** max(v, 0) * root, q) for root in (u, -u)]
    facts = {"p": p, "k": k, "v": v, "is_left": is_left, "segment": long}
    return facts | {"units": units, "candidates": candidates}


def _no_root(f: Members, r: Form, q: Form) -> Facts:
    """f(r) as a sum of multiples of powers of r, one for each group of exponents that differ by
    constants. It is not 0 by its signs, or since the prime q of r divides one group least."""
    region, groups = f.region, list[Term]()
    for c, e, _ in f.terms:
        lowest = next(t.low for t in reversed(f.terms) if not (e - t.low).letters)
        groups.append(Term(c * r ** int((e - lowest).constant), lowest, lowest))
    groups = collected(groups)
    facts = {"root": r, "value": groups}
    require(bool(groups), NO_CANDIDATE_IS_ROOT, c=str(r))
    *higher, last = groups
    if not higher and region.shows(non_zero(last.coefficient)):
        return facts | {"reason": "single"}
    if all(region.shows(at_least(form, 1)) for form in (r, *(g.coefficient for g in groups))):
        return facts | {"reason": "positive"}
    least = exact_valuation(last.coefficient, q, region)
    # The last group need not have the lowest exponent, so a mere bound for r would not do.
    with region.budget.aside():
        step = exact_valuation(r, q, region)
    for c, e, _ in higher:
        excess = (e - last.low) * step + valuation(c, q, region) - least
        require(region.shows(at_least(excess, 1)), NO_CANDIDATE_IS_ROOT, c=str(r))
    return facts | {"reason": "divisibility", "q": q}
