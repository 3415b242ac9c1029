"""Irreducibility over K = Q[t]/(m), where m is primitive and irreducible of degree d."""

from collections.abc import Sequence
from itertools import combinations
from math import comb

from .._budget import product_cost
from .._frobenius import is_irreducible
from .._integers import least_residue
from .._nodes import Node
from .._polynomials import cleared, degree, derivative, height_bits
from .._refusals import require
from .._rings import Ring, RingPolynomial
from .degrees import modular_factors
from .finite import require_monic
from .lifting import ROWS_KEPT_FOR_DISPLAY, lifted_factors, require_precision
from .reductions import hand_on
from .table import OVER_NUMBER_FIELD, Facts


@OVER_NUMBER_FIELD.rule("prime", "generator", "factors", evidence=True)
def prime_ideal(f: RingPolynomial, node: Node) -> Facts:
    """If u is a simple irreducible factor of m mod p, then (p, u(t)) is a prime ideal at which Z[t]
    is a valuation ring. So Gauss's lemma holds, and factors of f reduce to GF(p)[t]/(u)."""
    p, m = node.prime(), f.ring.modulus or []
    require(m[-1] % p != 0, "p does not divide the leading coefficient of m", p=p)
    require(all(c.denominator % p for a in f for c in a), "p divides no denominator of f", p=p)
    u = node.polynomial("generator", Ring(p, None, node.budget))
    require(u.is_monic() and is_irreducible(u), "u is monic and irreducible mod p", u=u, p=p)
    field = Ring(p, u.coordinates(), node.budget)
    require(field.element(m) == field.zero, "u divides m mod p", u=u, p=p)
    require(field.element(derivative(m)) != field.zero, "u^2 does not divide m mod p", u=u, p=p)
    image = field.polynomial(f)
    require(degree(image) == degree(f), "f keeps its degree modulo the prime ideal", p=p)
    return {"p": p, "u": u} | modular_factors(image, node)


@OVER_NUMBER_FIELD.rule("shift", "norm", "then")
def norm(f: RingPolynomial, node: Node) -> Facts:
    """Trager: f(x) divides N(x + st), where N is irreducible over Q of degree nd. For a root a of
    f, the number a + st of K(a) then has degree nd over Q, so a has degree n over K."""
    require_monic(f)
    field, n, s = f.ring, degree(f), node.integer("shift")
    big = node.polynomial("norm", Ring(0, None, node.budget))
    require(
        degree(big) == n * field.degree, "N has degree n d", found=degree(big), n=n, d=field.degree
    )
    node.budget.spend(3000 * len(big) ** 2)
    x_plus_st, rest = field.polynomial([[0, s], [1]]), field.image([])
    for (a,) in reversed(big):  # Horner's scheme modulo f
        rest = rest.times(x_plus_st).minus(field.polynomial([[-a]]))
        if degree(rest) == n:
            rest = rest.minus(f.times(rest[-1:]))
    require(not rest, "f divides N(x + s t)", s=s)
    return {"s": s} | hand_on([a for (a,) in big], node.child("then"))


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
    require(m[-1] == 1, "m is monic and integral", m=m)
    require(is_irreducible(Ring(p, None, node.budget).image(m)), "m is irreducible mod p", p=p)
    r = len(node.items("lifted"))
    node.budget.spend(20_000 * r * len(f) << r)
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
        require(g.times(h) != target, "no subset of the f_i gives a factor of f", factor=g)
        if 2 ** (r - 1) - 1 <= ROWS_KEPT_FOR_DISPLAY:
            rows.append(([i + 1 for i in chosen], g, h))
    return facts | {"scale": scale, "integral": integral, "bound": bound, "rows": rows}
