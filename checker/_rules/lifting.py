"""The complete methods over Q. Both start from the factors of f modulo a prime power."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import comb

from .._budget import division_cost, product_cost
from .._frobenius import is_irreducible
from .._integers import least_residue
from .._nodes import Node
from .._packed import Packing
from .._polynomials import (
    Polynomial,
    degree,
    derivative,
    evaluate_mod,
    height_bits,
    multiply,
    norm_ceiling,
)
from .._refusals import require
from .._rings import Ring, RingPolynomial
from .table import OVER_Q, Facts

ROWS_KEPT_FOR_DISPLAY = 15


def lifted_factors(f: RingPolynomial, node: Node) -> tuple[list[RingPolynomial], Facts]:
    """f = a_n f_1 ... f_r modulo P = p^k, with the f_i monic, and irreducible and distinct mod p.

    By Hensel's lemma a factor of f is then, mod P, its leading coefficient times some of the f_i.
    f has integer coordinates; over a number field, its modulus is monic and irreducible mod p.
    """
    p, k, budget = node.prime(), node.integer("exponent"), node.budget
    require(k >= 1, "k >= 1", k=k)
    budget.spend(len(f) * f.ring.degree * division_cost(k * p.bit_length(), k * p.bit_length()))
    m = f.ring.modulus
    ring, field = Ring(p**k, m, budget), Ring(p, m and [a % p for a in m], budget)
    require(any(a % p for a in f[-1]), "p does not divide a_n", p=p, a_n=f[-1][0])
    listed = node.polynomials("lifted", f.ring)
    for g in listed:
        is_integral = all(c.denominator == 1 for a in g for c in a)
        require(is_integral and g.is_monic(), "each f_i is monic and integral", f_i=g)
    factors, target = [ring.polynomial(g) for g in listed], ring.polynomial(f)
    is_product = (
        sum(map(degree, factors)) == degree(f)
        and ring.product(factors).times(target[-1:]) == target
    )
    require(is_product, "f = a_n f_1 ... f_r mod p^k", p=p, k=k)
    residues = [field.polynomial(g) for g in listed]
    require(len(set(map(tuple, residues))) == len(residues), "the f_i are distinct mod p", p=p)
    for i, g in enumerate(residues, 1):
        require(is_irreducible(g), "each f_i is irreducible mod p", i=i, p=p)
    return factors, {
        "p": p,
        "k": k,
        "P": ring.characteristic,
        "lifted": listed,
        "residues": residues,
    }


def lifted_over_z(f: Polynomial, node: Node) -> tuple[list[RingPolynomial], Facts]:
    return lifted_factors(Ring(0, None, node.budget).image(f), node)


def require_precision(modulus: int, bound: int) -> None:
    require(modulus > 2 * bound, "p^k is more than twice the bound", modulus=modulus, bound=bound)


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
    require(f[0] != 0, "a_0 is not 0")
    node.budget.foresee(1000 << len(node.items("lifted")))
    factors, facts = lifted_over_z(f, node)
    facts |= coefficient_bound(f, node)
    modulus, lead, size = facts["P"], f[-1], facts["P"].bit_length()
    require_precision(modulus, facts["bound"])
    node.budget.spend(1500 + 3 * division_cost(size, size) << len(factors) - 1)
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
            require(not splits, "no subset of the f_i gives a factor of f", factor=g)
        reasons[reason] += 1
        if 2 ** (len(factors) - 1) - 1 <= ROWS_KEPT_FOR_DISPLAY:
            g = candidate(lead, [factors[i] for i in chosen])
            rows.append(([i + 1 for i in chosen], g, reason))
    return facts | {"rows": sorted(rows, key=lambda row: len(row[0])), "reasons": reasons}


@OVER_Q.rule("prime", "exponent", "lifted", "at", "multipliers", "rank-prime")
def lattice(f: Polynomial, node: Node) -> Facts:
    """Let f = gh with f_r on the side of h, and let e_i say whether f_i is on the side of g.

    The integer z = g'(c) h(c) has |z| <= B, and z = sum e_i A_i mod P, where A_i is a_n f_i'(c)
    times the other f_j(c). So lambda z = sum e_i w_i mod P, where w_i = lambda A_i mod P. If both
    sides are small they are equal, and r independent equations force e = 0: g is constant.
    """
    c, multipliers, budget = node.integer("at"), node.integers("multipliers"), node.budget
    n, r = degree(f), len(node.items("lifted"))
    require(len(multipliers) == r, "there is one multiplier for each f_i", r=r)
    packing = Packing(Ring(node.prime("rank-prime"), None, budget), r)
    budget.foresee(r * r * packing.step_cost // 2)
    factors, facts = lifted_over_z(f, node)
    modulus, size = facts["P"], facts["P"].bit_length()
    budget.hold(n * c.bit_length())
    budget.spend(product_cost(n * c.bit_length(), n * c.bit_length()))
    norm = norm_ceiling(f, budget)
    bound = n * norm * (1 + abs(c)) ** (n - 1)
    each = 500 + 2 * division_cost(size, height_bits(multipliers))
    budget.spend(r * r * each + 8 * r * division_cost(size, size))
    values = [evaluate_mod(g.coordinates(), c, modulus, budget) for g in factors]
    slopes = [evaluate_mod(derivative(g.coordinates()), c, modulus, budget) for g in factors]
    before = accumulate(values, lambda x, y: x * y % modulus, initial=f[-1])
    after = list(accumulate(reversed(values), lambda x, y: x * y % modulus, initial=1))
    a = [next(before) * slopes[i] * after[r - 1 - i] % modulus for i in range(r - 1)]
    rows, sums = [], []
    for j, multiplier in enumerate(multipliers, 1):
        w = [least_residue(multiplier * a_i, modulus) for a_i in a]
        total = abs(multiplier) * bound + sum(map(abs, w))
        require(total < modulus, "|lambda_j| B + sum |w_ji| < p^k", j=j, left=total, right=modulus)
        rows.append(packing.pack(packing.field.image([*w, multiplier])))
        sums.append((multiplier, w if r <= 4 else None, total))
    rank = packing.rank(rows)
    require(rank == r, "the matrix is non-singular mod l", rank=rank, r=r, l=packing.p)
    return facts | {"c": c, "norm": norm, "bound": bound, "A": a, "sums": sums, "l": packing.p}
