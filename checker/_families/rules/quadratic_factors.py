"""Comparing coefficients: no root, and no factor x^2 + ux + v."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members
from ..conditions import non_zero
from ..forms import Form
from ..integers import divisors, integer_roots
from .rational_root import no_rational_root
from .shared import require_monic

U = "#"  # no parameter has this name

PARAMETERS_CANCEL = hypothesis("parameters-cancel", "the remainder leaves an equation in u alone")
REMAINDER_NOT_ZERO = hypothesis("remainder-not-zero", "no x^2 + ux + v divides any member")


@CRITERIA.rule(since=2)
def quadratic_factors(f: Members, node: Node) -> Facts:
    """By Gauss's lemma u and v are integers, and v divides a_0. The remainder is Rx + S."""
    a, region = f.coefficients(4, 5), f.region
    require_monic(f)
    require(not a[0].letters, HAS_SHAPE)
    candidates, rows = no_rational_root(a, region), []
    for size in divisors(int(a[0].constant), node.budget):
        # Of the two quadratic factors of a quartic, one has the smaller constant term.
        for v in (size, -size) if len(a) == 6 or size * size <= abs(int(a[0].constant)) else ():
            r = s = region.zero
            for c in reversed(a):
                r, s = s - r * r.letter(U), c - r * v
            equation, roots = _in_u_alone(r, s), []
            g = [int(c.constant) for c in equation.by_powers_of(U)]
            for u in integer_roots(g, node.budget):
                pair = [form.substituted({U: r.number(u)}) for form in (r, s)]
                is_left = any(region.shows(non_zero(form)) for form in pair)
                require(is_left, REMAINDER_NOT_ZERO, u=u, v=v)
                roots.append((u, *pair))
            rows.append({"v": v, "r": r, "s": s, "equation": equation, "roots": roots})
    return {"a": a, "candidates": candidates, "rows": rows}


def _in_u_alone(r: Form, s: Form) -> Form:
    """R, S, or the combination that cancels their first monomial in the parameters."""

    def beside(form: Form, letters: tuple[str, ...]) -> Form:
        terms = form.terms.items()
        return Form({(U,) * m.count(U): c for m, c in terms if _others(m) == letters}, form.budget)

    first = min(filter(None, map(_others, [*r.terms, *s.terms])), default=())
    options = [r, s, r * beside(s, first) - s * beside(r, first)]
    found = [form for form in options if form != 0 and form.letters <= {U}]
    require(bool(found), PARAMETERS_CANCEL)
    return found[0] if found else r.number(1)


def _others(monomial: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(letter for letter in monomial if letter != U)
