"""The rational root test."""

from math import gcd

from ..._arithmetic.integers import ratio
from ..._arithmetic.polynomials import Polynomial, degree, evaluate, evaluation_cost, height_bits
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Evidence, without_linear_factor
from ..hypotheses import CONSTANT_NOT_ZERO, DEGREE_AT_LEAST_2
from ..table import OVER_Q
from .divisors import KEPT_FOR_DISPLAY, positive_divisors, signed
from .horner import MOST_COLUMNS, horner_row, is_small

NO_RATIONAL_ROOT = hypothesis("no-rational-root", "no candidate is a root")


@OVER_Q.evidence_rule("primes")
def rational_root(f: Polynomial, node: Node) -> Evidence:
    """A rational root u/v in lowest terms has u | a_0 and v | a_n. If none of these is a root, no
    factor has degree 1 or n - 1."""
    n = degree(f)
    require(n >= 2, DEGREE_AT_LEAST_2, n=n)
    require(f[0] != 0, CONSTANT_NOT_ZERO)
    size = height_bits([f[0], f[-1]])
    each = 5000 + 3 * division_cost(size, size)
    cost = 2 * (each + evaluation_cost(f, max(abs(f[0]), f[-1])))
    tops, bottoms = positive_divisors([f[0], f[-1]], node, cost)
    node.budget.spend(2 * len(tops) * len(bottoms) * each)
    tried, count = [], 0
    for c in (ratio(u, v) for v in bottoms for u in signed(tops) if gcd(u, v) == 1):
        value = evaluate(f, c, node.budget)
        require(value != 0, NO_RATIONAL_ROOT, c=c)
        count += 1
        if count <= KEPT_FOR_DISPLAY:
            tried.append((c, ratio(value, c.denominator**n)))
    is_short = count <= MOST_COLUMNS and is_small(f, 0)
    horner = [(c, horner_row(f[::-1], c)) for c, _ in tried if is_short]
    return Evidence(without_linear_factor(n), {"tried": tried, "count": count, "horner": horner})
