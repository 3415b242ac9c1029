"""Hensel lifting with Zassenhaus's recombination."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import comb

from ..._arithmetic.integers import least_residue
from ..._arithmetic.polynomials import Polynomial, degree, multiply, norm_ceiling
from ..._arithmetic.rings import RingPolynomial
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import require
from ..degrees import Facts
from ..hypotheses import CONSTANT_NOT_ZERO, NO_SUBSET_DIVIDES
from ..lifting import ROWS_KEPT_FOR_DISPLAY, lifted_over_z, require_precision
from ..table import OVER_Q


def coefficient_bound(f: Polynomial, node: Node) -> Facts:
    """Mignotte: for a factor g of degree d, coefficient i of a_n g/lc(g) is <= C(d, i) ||f||."""
    n, norm = degree(f), norm_ceiling(f, node.budget)
    node.budget.spend(division_cost(4 * n, 4 * n))
    return {"norm": norm, "bound": comb(n - 1, (n - 1) // 2) * norm}


def candidate(lead: int, factors: Sequence[RingPolynomial]) -> Polynomial:
    """a_n times the product of some lifted factors, in least absolute residues."""
    ring = factors[0].ring
    product = ring.product([ring.image([lead]), *factors])
    return [least_residue(a, ring.characteristic) for a in product.coordinates()]


def subsets(
    factors: Sequence[Polynomial], modulus: int, chosen: tuple[int, ...], constant: int, second: int
) -> Iterator[tuple[tuple[int, ...], int, int]]:
    """Each way to add later factors to those chosen, with the constant term of the product and
    the sum of the second coefficients."""
    for i in range(chosen[-1] + 1 if chosen else 0, len(factors)):
        larger = (*chosen, i), constant * factors[i][0] % modulus, second + factors[i][-2]
        yield larger
        yield from subsets(factors, modulus, *larger)


@OVER_Q.rule("prime", "exponent", "lifted")
def hensel(f: Polynomial, node: Node) -> Facts:
    """If f = gh with f_r on the side of h, then the candidates of a non-empty subset of f_1, ...,
    f_(r-1) and of its complement multiply to a_n f. Most subsets fail by one coefficient."""
    require(f[0] != 0, CONSTANT_NOT_ZERO)
    node.budget.foresee(1000 << len(node.items("lifted")))
    factors, facts = lifted_over_z(f, node)
    facts |= coefficient_bound(f, node)
    modulus, lead, size = facts["P"], f[-1], facts["P"].bit_length()
    require_precision(modulus, facts["bound"])
    node.budget.spend((1500 + 3 * division_cost(size, size)) * 2 ** (len(factors) - 1))
    rows, reasons = [], Counter[str]()
    all_but_last = [g.coordinates() for g in factors[:-1]]
    ends, largest_second = lead * f[0], degree(f) * facts["norm"]
    for chosen, constant, second in subsets(all_but_last, modulus, (), lead, 0):
        constant = least_residue(constant, modulus)
        if constant == 0 or ends % constant != 0:
            reason = "constant"
        elif abs(least_residue(lead * second, modulus)) > largest_second:
            reason = "size"
        else:
            reason = "product"
            node.budget.spend(30_000 * len(factors))
            g = candidate(lead, [factors[i] for i in chosen])
            h = candidate(lead, [factor for i, factor in enumerate(factors) if i not in chosen])
            splits = multiply(g, h, node.budget) == [lead * a for a in f]
            require(not splits, NO_SUBSET_DIVIDES, factor=g)
        reasons[reason] += 1
        if 2 ** (len(factors) - 1) - 1 <= ROWS_KEPT_FOR_DISPLAY:
            g = candidate(lead, [factors[i] for i in chosen])
            rows.append(([i + 1 for i in chosen], g, reason))
    facts |= {"ends": ends, "largest_second": largest_second, "count": reasons.total()}
    return facts | {"rows": sorted(rows, key=lambda row: len(row[0])), "reasons": reasons}
