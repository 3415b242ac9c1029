"""The lattice rule over a number field, at a prime of degree one."""

from itertools import accumulate

from ..._arithmetic.integers import Rational, least_residue, ratio
from ..._arithmetic.polynomials import (
    Polynomial,
    cleared,
    degree,
    derivative,
    evaluate,
    evaluate_mod,
    height_bits,
    shifted,
)
from ..._arithmetic.rings import RingPolynomial
from ..._budget import Budget, division_cost, product_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..knapsack import SquareMatrix, knapsack
from ..lifting import lifted_over_z, prime_and_exponent
from ..table import OVER_NUMBER_FIELD

MULTIPLIERS_FILL_MATRIX = hypothesis("multipliers-fill-matrix", "there are d + r - 1 multipliers")
TAU_IS_ROOT = hypothesis("tau-is-root", "m(tau) = 0 mod p^k")
TAU_IS_SIMPLE = hypothesis("tau-is-simple", "p does not divide m'(tau)")
IMAGE_KEEPS_DEGREE = hypothesis("image-keeps-degree", "p does not divide the image of a_n")
RADIUS_BOUNDS_GENERATOR = hypothesis(
    "radius-bounds-generator", "rho > 0 and rho^d >= sum |m_j| rho^j"
)
EMBEDDED_ROWS_SHORT = hypothesis("embedded-rows-short", "B sum |u_j| + sum |w_i| < p^k")


def over_monic_generator(f: RingPolynomial) -> tuple[Polynomial, list[Polynomial], int]:
    """In terms of lc(m) t: its monic minimal polynomial, and the coefficients of f times the least
    number that makes their coordinates integers, which comes third."""
    m, d, budget = f.ring.modulus or [], f.ring.degree, f.ring.budget
    size = d * (m[-1] - 1).bit_length()
    longest = height_bits(part for a in f for c in a for part in (c.numerator, c.denominator))
    budget.hold(len(f) * d * size)
    budget.spend((len(f) + 1) * d * (2000 + division_cost(size + longest + height_bits(m), size)))
    powers = [m[-1] ** j for j in range(d)]
    monic = [a * power for a, power in zip(m[:-1], reversed(powers), strict=True)] + [1]
    rescaled = [
        ratio(c.numerator, c.denominator * power)
        for a in f
        for c, power in zip(a, powers, strict=True)
    ]
    flat, scale = cleared(rescaled, budget)
    return monic, [flat[i : i + d] for i in range(0, len(flat), d)], scale


def value_bound(m: Polynomial, f: list[Polynomial], c: int, rho: Rational, budget: Budget) -> int:
    """B = d |m| n sum |b_ij| rho^j, rounded up, where f(x + c) = sum b_ij t^j x^i."""
    d = degree(m)
    columns = [shifted([a[j] for a in f], c, budget) for j in range(d)]
    sums = [sum(abs(int(b)) for b in column) for column in columns]
    total = d * sum(map(abs, m)) * degree(f) * evaluate(sums, rho, budget)
    budget.spend(2 * division_cost(total.bit_length(), d * rho.denominator.bit_length()))
    return -(-total // int(rho.denominator ** (d - 1)))


@OVER_NUMBER_FIELD.rule(
    "prime", "exponent", "root", "lifted", "radius", "at", "multipliers", "rank-prime", since=2
)
def lattice_algebraic(f: RingPolynomial, node: Node) -> Facts:
    """The simple root tau of m embeds K in Q_p. Let f = a_n gh with f_r on the side of h, and let
    e_i say whether f_i is on the side of g.

    The number m'(t) a_n g'(c) h(c) has integer coordinates z_j with |z_j| <= B, and modulo P
    sum z_j tau^j = sum e_i A_i. A multiplier makes both sides small, and so equal. Then d + r - 1
    independent equations force e = 0: g is constant.
    """
    tau, c, rho = node.integer("root"), node.integer("at"), node.rational("radius")
    multipliers, budget = node.integers("multipliers"), node.budget
    d, r = f.ring.degree, len(node.items("lifted"))
    require(len(multipliers) == d + r - 1, MULTIPLIERS_FILL_MATRIX, d=d, r=r)
    matrix = SquareMatrix(node, d + r - 1)
    m, integral, scale = over_monic_generator(f)
    p, k = prime_and_exponent(node, len(f))
    modulus = p**k
    require(evaluate_mod(m, tau, modulus, budget) == 0, TAU_IS_ROOT, tau=tau)
    slope = evaluate_mod(derivative(m), tau, modulus, budget)
    require(slope % p != 0, TAU_IS_SIMPLE, p=p, tau=tau)
    image = [evaluate_mod(a, tau, modulus, budget) for a in integral]
    require(image[-1] % p != 0, IMAGE_KEEPS_DEGREE, p=p)
    factors, facts = lifted_over_z(image, node)
    cauchy = [-abs(a) for a in m[:-1]] + [1]
    require(rho > 0 and evaluate(cauchy, rho, budget) >= 0, RADIUS_BOUNDS_GENERATOR, rho=rho)
    bound, size = value_bound(m, integral, c, rho, budget), modulus.bit_length()
    each = 500 + 3 * division_cost(size, max(size, height_bits(multipliers), tau.bit_length()))
    budget.spend((matrix.size + 8) * matrix.size * each)
    budget.spend(matrix.size * product_cost(bound.bit_length(), size))
    powers = list(accumulate([tau] * (d - 1), lambda x, y: x * y % modulus, initial=1))
    a = knapsack(slope * image[-1], factors, c)
    for j, multiplier in enumerate(multipliers, 1):
        u = [least_residue(multiplier * power, modulus) for power in powers]
        w = [least_residue(multiplier * a_i, modulus) for a_i in a]
        total = bound * sum(map(abs, u)) + sum(map(abs, w))
        require(total < modulus, EMBEDDED_ROWS_SHORT, j=j, left=total, right=modulus)
        matrix.append(u + w)
    matrix.require_non_singular()
    facts |= {"minimal": m, "scale": scale, "root": tau % p, "lead": image[-1]}
    return facts | {"c": c, "rho": rho, "bound": bound, "size": matrix.size, "l": matrix.prime}
