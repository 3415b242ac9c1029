"""Comparing the coefficients of a quartic with those of a product of two quadratics."""

from ..._arithmetic.integers import square_root
from ..._arithmetic.polynomials import Polynomial, degree, height_bits
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_Q
from .divisors import KEPT_FOR_DISPLAY, positive_divisors, signed
from .rational_root import rational_root

DEGREE_IS_4 = hypothesis("degree-is-4", "n = 4")
NO_QUADRATIC_FACTOR = hypothesis("no-quadratic-factor", "f has no quadratic factor")


def _rank(lead: int, constant: int) -> tuple[int, int, bool]:
    """An order on the ends of a quadratic: smaller first, and positive before negative."""
    return lead, abs(constant), constant < 0


def _with_sum_and_product(total: int, product: int) -> list[tuple[int, int]]:
    """All such pairs of integers. They are the roots of y^2 - total y + product."""
    root = square_root(total**2 - 4 * product)
    if root is None:
        return []
    return [(y, total - y) for y in sorted({(total + root) // 2, (total - root) // 2})]


@OVER_Q.rule("primes")
def quartic(f: Polynomial, node: Node) -> Facts:
    """f has no rational root, and is no product (a x^2 + b x + c)(d x^2 + e x + h) in Z[x].

    Given a and c, the numbers ae and bd have the sum a_3 and the product a_4 (a_2 - ah - cd), so
    they solve a quadratic equation. The coefficient of x then needs bh + ce = a_1.
    """
    require(degree(f) == 4, DEGREE_IS_4, n=degree(f))
    roots = rational_root(f, node).all_facts()
    each = 2000 + 8 * division_cost(2 * height_bits(f), height_bits(f))
    constants, leads = positive_divisors([f[0], f[4]], node, 2 * each)
    node.budget.spend(2 * len(constants) * len(leads) * each)
    cases, count = list[Facts](), 0
    for a, c in ((a, c) for a in leads for c in signed(constants)):
        d, h = f[4] // a, f[0] // c
        if _rank(a, c) > _rank(d, h):
            continue  # the same two factors come in the other order too
        be = f[2] - a * h - c * d
        pairs = [
            (bd // d, ae // a)
            for bd, ae in _with_sum_and_product(f[3], f[4] * be)
            if bd % d == 0 and ae % a == 0
        ]
        for b, e in pairs:
            require(b * h + c * e != f[1], NO_QUADRATIC_FACTOR, factor=[c, b, a])
        count += 1
        if count <= KEPT_FOR_DISPLAY:
            solutions = [(b, e, b * h + c * e) for b, e in pairs]
            ends: Facts = {"a": a, "c": c, "d": d, "h": h}
            cases.append(ends | {"be": be, "D": f[3] ** 2 - 4 * f[4] * be, "solutions": solutions})
    return {"roots": roots, "cases": cases, "count": count}
