"""The lattice rule: one system of equations rules out every subset of the lifted factors."""

from ..._arithmetic.integers import least_residue
from ..._arithmetic.polynomials import Polynomial, degree, height_bits, norm_ceiling
from ..._budget import division_cost, product_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..knapsack import SquareMatrix, knapsack
from ..lifting import lifted_over_z
from ..table import OVER_Q

MULTIPLIER_COUNT = hypothesis("multiplier-count", "there is one multiplier for each f_i")
ROWS_SHORT = hypothesis("rows-short", "|lambda_j| B + sum |w_ji| < p^k")


@OVER_Q.rule("prime", "exponent", "lifted", "at", "multipliers", "rank-prime")
def lattice(f: Polynomial, node: Node) -> Facts:
    """Let f = gh with f_r on the side of h, and let e_i say whether f_i is on the side of g.

    The integer z = g'(c) h(c) has |z| <= B, and z = sum e_i A_i mod P, where A_i is a_n f_i'(c)
    times the other f_j(c). So lambda z = sum e_i w_i mod P, where w_i = lambda A_i mod P. If both
    sides are small they are equal, and r independent equations force e = 0: g is constant.
    """
    c, multipliers, budget = node.integer("at"), node.integers("multipliers"), node.budget
    n, r = degree(f), len(node.items("lifted"))
    require(len(multipliers) == r, MULTIPLIER_COUNT, r=r)
    matrix = SquareMatrix(node, r)
    factors, facts = lifted_over_z(f, node)
    modulus, size = facts["P"], facts["P"].bit_length()
    budget.hold(n * c.bit_length())
    budget.spend(product_cost(n * c.bit_length(), n * c.bit_length()))
    norm = norm_ceiling(f, budget)
    bound = n * norm * (1 + abs(c)) ** (n - 1)
    each = 500 + 2 * division_cost(size, height_bits(multipliers))
    budget.spend(r * r * each + 8 * r * division_cost(size, size))
    a = knapsack(f[-1], factors, c)
    sums = []
    for j, multiplier in enumerate(multipliers, 1):
        w = [least_residue(multiplier * a_i, modulus) for a_i in a]
        total = abs(multiplier) * bound + sum(map(abs, w))
        require(total < modulus, ROWS_SHORT, j=j, left=total, right=modulus)
        matrix.append([*w, multiplier])
        sums.append((multiplier, w if r <= 4 else None, total))
    matrix.require_non_singular()
    return facts | {"c": c, "norm": norm, "bound": bound, "A": a, "sums": sums, "l": matrix.prime}
