"""Trial division."""

from itertools import product

from ..._arithmetic.packed import Packed, Packing
from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import require_monic
from ..table import OVER_FINITE_FIELD

NO_SMALL_DIVISOR = hypothesis("no-small-divisor", "no irreducible of degree <= n/2 divides f")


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
            require(bool(remainder), NO_SMALL_DIVISOR, factor=divisor)
            divisions.append((divisor, remainder))
    p = field.characteristic  # the remainder on division by x - c is the value at c
    values = [(tuple(-c % p for c in g[0]), *rest) for g, rest in divisions if degree(g) == 1]
    return {"divisions": divisions, "values": sorted(values, key=lambda pair: pair[0][::-1])}
