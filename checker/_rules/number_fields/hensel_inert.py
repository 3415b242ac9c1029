"""Hensel lifting at a prime that stays prime in the field."""

from collections.abc import Sequence
from itertools import combinations
from math import comb

from ..._arithmetic.frobenius import is_irreducible
from ..._arithmetic.integers import least_residue
from ..._arithmetic.polynomials import cleared, degree, derivative, height_bits
from ..._arithmetic.rings import Ring, RingPolynomial
from ..._budget import product_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import NO_SUBSET_DIVIDES, require_monic
from ..lifting import ROWS_KEPT_FOR_DISPLAY, lifted_factors, require_precision
from ..table import OVER_NUMBER_FIELD

MODULUS_INTEGRAL = hypothesis("modulus-integral", "m is monic and integral")
P_INERT = hypothesis("p-inert", "m is irreducible mod p")


def integral_form(f: RingPolynomial) -> tuple[int, RingPolynomial]:
    """(D, D^n f(x/D)) for a monic f, where D is the common denominator of its coordinates."""
    n, budget = degree(f), f.ring.budget
    scale = cleared([c for a in f for c in a], budget)[1]
    size = n * (scale - 1).bit_length()
    budget.hold(n * f.ring.degree * size)
    budget.spend(4 * n * f.ring.degree * product_cost(size, size))
    return scale, f.ring.polynomial([c * scale ** (n - i) for c in a] for i, a in enumerate(f))


def coordinate_bound(f: RingPolynomial) -> int:
    """Bounds the coordinates of m'(t) times a coefficient of a monic factor, which are integers."""
    m, n = f.ring.modulus or [], degree(f)
    size = degree(m) * height_bits(m) + height_bits(int(c) for a in f for c in a) + n
    f.ring.budget.spend(4 * n * degree(m) * product_cost(size, size))
    rho = 1 + max(map(abs, m))
    everywhere = comb(n, n // 2) * sum(abs(c) * rho**j for a in f for j, c in enumerate(a))
    return int(degree(m) * everywhere * sum(map(abs, m)))


@OVER_NUMBER_FIELD.rule("prime", "exponent", "lifted")
def hensel_inert(f: RingPolynomial, node: Node) -> Facts:
    """Schwarz: m is monic and irreducible mod p. If f = gh with g and h monic, then m'(t) g and
    m'(t) h are the least residues of m'(t) times the products of complementary subsets."""
    require_monic(f)
    field, m, p = f.ring, f.ring.modulus or [], node.prime()
    require(m[-1] == 1, MODULUS_INTEGRAL, m=m)
    require(is_irreducible(Ring(p, None, node.budget).image(m)), P_INERT, p=p)
    r = len(node.items("lifted"))
    node.budget.spend((20_000 * r * len(f)) << r)
    scale, integral = integral_form(f)
    factors, facts = lifted_factors(integral, node)
    bound, ring, slope = coordinate_bound(integral), factors[0].ring, derivative(m)
    require_precision(ring.characteristic, bound)

    def candidate(chosen: Sequence[int]) -> RingPolynomial:
        product = ring.product([ring.polynomial([slope]), *(factors[i] for i in chosen)])
        modulus = ring.characteristic
        return field.polynomial([least_residue(int(c), modulus) for c in a] for a in product)

    target, rows = integral.times(field.polynomial([slope]).power(2)), []
    for chosen in (chosen for size in range(1, r) for chosen in combinations(range(r - 1), size)):
        g, h = candidate(chosen), candidate([i for i in range(r) if i not in chosen])
        require(g.times(h) != target, NO_SUBSET_DIVIDES, factor=g)
        if 2 ** (r - 1) - 1 <= ROWS_KEPT_FOR_DISPLAY:
            rows.append(([i + 1 for i in chosen], g, h))
    height = sum(map(abs, m))
    facts |= {"radius": 1 + max(map(abs, m)), "height": height, "C": bound // (degree(m) * height)}
    return facts | {"scale": scale, "integral": integral, "bound": bound, "rows": rows}
