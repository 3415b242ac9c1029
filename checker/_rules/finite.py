"""Irreducibility over a finite field of q elements."""

from itertools import product

from .._frobenius import Frobenius, rabin_test
from .._nodes import Node
from .._packed import Packed, Packing
from .._polynomials import degree
from .._refusals import require
from .._rings import RingPolynomial
from .table import OVER_FINITE_FIELD, Facts


def require_monic(f: RingPolynomial) -> None:
    require(degree(f) >= 2, "n >= 2", n=degree(f))
    require(f.is_monic(), "f is monic", a_n=f[-1])


@OVER_FINITE_FIELD.rule()
def trial_division(f: RingPolynomial, node: Node) -> Facts:
    """No monic irreducible polynomial of degree at most n/2 divides f. A sieve lists them."""
    require_monic(f)
    field, n = f.ring, degree(f)
    packing = Packing(field, len(f))
    q = min(field.order, 2**128)  # the caps keep the estimate itself small
    tried, sieve = q ** min(n // 2, 128), q ** min(n // 4, 64)
    node.budget.spend(tried * (20_000 + (1 + sieve) * n * packing.step_cost))
    node.budget.keep(tried * (5000 + 200 * field.degree * n))
    elements = [e[::-1] for e in product(range(field.characteristic), repeat=field.degree)]
    packed = packing.pack(f)
    irreducibles: dict[int, list[Packed]] = {}
    divisions = []
    for d in range(1, n // 2 + 1):
        smaller = [g for k in range(1, d // 2 + 1) for g in irreducibles[k]]
        monics = (packing.pack([*tail[::-1], field.one]) for tail in product(elements, repeat=d))
        irreducibles[d] = [g for g in monics if all(packing.divide(g, h)[1] for h in smaller)]
        for g in irreducibles[d]:
            divisor, remainder = packing.unpack(g), packing.unpack(packing.divide(packed, g)[1])
            require(bool(remainder), "no irreducible of degree <= n/2 divides f", factor=divisor)
            divisions.append((divisor, remainder))
    return {"divisions": divisions}


@OVER_FINITE_FIELD.rule()
def rabin(f: RingPolynomial, node: Node) -> Facts:
    """f divides x^(q^n) - x, and is coprime to x^(q^(n/l)) - x for every prime l dividing n."""
    require_monic(f)
    test, q = rabin_test(f), f.ring.order
    k = test.common_factor_at
    require(k is None, "f is coprime to x^(q^k) - x for k = n/l", q=q, k=k)
    require(test.returns_to_x, "f divides x^(q^n) - x", q=q, n=degree(f))
    return {"powers": {k: test.frobenius.unpack(power) for k, power in test.powers.items()}}


@OVER_FINITE_FIELD.rule()
def petr(f: RingPolynomial, node: Node) -> Facts:
    """Petr, Schwarz: let the rows of M be x^(iq) mod f. A squarefree f has n - rank(M - I)
    irreducible factors."""
    require_monic(f)
    n, frobenius = degree(f), Frobenius(f)
    packing = frobenius.packing
    slope = f.ring.polynomial([i * c for c in a] for i, a in enumerate(f) if i)
    require(packing.coprime(frobenius.f, packing.pack(slope)), "f is squarefree")
    rows = frobenius.rows
    rank = packing.rank([packing.minus(row, 1 << i * packing.block) for i, row in enumerate(rows)])
    require(rank == n - 1, "M - I has rank n - 1", rank=rank, n=n)
    return {"derivative": slope, "rows": [packing.unpack(row) for row in rows[:12]]}
