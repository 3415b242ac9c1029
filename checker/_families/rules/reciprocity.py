"""A fixed quadratic over GF(p), by quadratic reciprocity."""

from math import gcd

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CASES, HAS_SHAPE, Case, Members, ordered
from ..conditions import non_zero
from ..integers import factorization, jacobi, square_part
from ..kernel import read_verdict
from .shared import remainders

P_IS_ORDINARY = hypothesis("p-is-ordinary", "p does not divide 2 a_2 D")
SYMBOL_FITS = hypothesis("symbol-fits", "(D/p) is -1 if irreducible, and 1 if not")


@CASES.rule("verdict", since=2)
def reciprocity(case: Case, node: Node) -> Facts:
    """With D = k^2 d, the symbol (D/p) is the Jacobi symbol (d/r), where r is p modulo 4|d|."""
    case.require_ring("GF")
    terms = ordered(case.expanded(), case.region)
    p = case.characteristic
    verdict = read_verdict(node)
    require(bool(terms) and not any(term.coefficient.letters for term in terms), HAS_SHAPE)
    c, b, a = (int(form.constant) for form in Members(terms, case.region).coefficients(2))
    discriminant = b * b - 4 * a * c
    require(discriminant != 0, HAS_SHAPE)
    for q in factorization(2 * a * discriminant, node.budget):
        require(case.region.shows(non_zero(p - q)), P_IS_ORDINARY, p=q)
    d = discriminant // square_part(discriminant, node.budget) ** 2
    classes = [r for (r,) in remainders([p], 4 * abs(d), case.region) if gcd(r, 4 * d) == 1]
    for r in classes:
        shown = "irreducible" if jacobi(d, r) < 0 else "reducible"
        require(shown == verdict, SYMBOL_FITS, r=r, D=discriminant)
    facts = {"p": p, "discriminant": discriminant, "d": d, "m": 4 * abs(d), "classes": classes}
    return case.concluded(verdict) | facts
