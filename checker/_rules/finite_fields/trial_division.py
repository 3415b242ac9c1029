"""Trial division."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from ..._arithmetic.packed import Packed, Packing
from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import Element, Ring, RingPolynomial
from ..._budget import Budget
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import require_monic
from ..table import OVER_FINITE_FIELD

LONGEST_LIST_REMEMBERED = 1000

NO_SMALL_DIVISOR = hypothesis("no-small-divisor", "no irreducible of degree <= n/2 divides f")


def irreducibles(p: int, modulus: tuple[int, ...], most: int) -> Iterator[tuple[Element, ...]]:
    """The monic ones up to this degree, by a sieve. The caller has paid for it."""
    field = Ring(p, list(modulus) or None, Budget())
    packing = Packing(field, most + 1)
    elements = [e[::-1] for e in product(range(p), repeat=field.degree)]
    found: dict[int, list[Packed]] = {}
    for d in range(1, most + 1):
        smaller = [g for k in range(1, d // 2 + 1) for g in found[k]]
        monics = (packing.pack([*tail[::-1], field.one]) for tail in product(elements, repeat=d))
        found[d] = [g for g in monics if all(packing.divide(g, h)[1] for h in smaller)]
        yield from (tuple(packing.unpack(g)) for g in found[d])


@lru_cache(maxsize=64)
def _remembered(p: int, modulus: tuple[int, ...], most: int) -> tuple[tuple[Element, ...], ...]:
    """The rows of a table ask for the same few lists again and again."""
    return tuple(irreducibles(p, modulus, most))


@OVER_FINITE_FIELD.rule()
def trial_division(f: RingPolynomial, node: Node) -> Facts:
    """No monic irreducible polynomial of degree at most n/2 divides f."""
    require_monic(f)
    field, n = f.ring, degree(f)
    packing = Packing(field, len(f))
    q = min(field.order, 2**128)  # the caps keep the estimate itself small
    tried, sieve = q ** min(n // 2, 128), q ** min(n // 4, 64)
    node.budget.spend(tried * (20_000 + (1 + sieve) * n * packing.step_cost))
    node.budget.keep(tried * (5000 + 200 * field.degree * n))
    listed = _remembered if tried <= LONGEST_LIST_REMEMBERED else irreducibles
    packed, divisions = packing.pack(f), []
    for coefficients in listed(field.characteristic, tuple(field.modulus or ()), n // 2):
        divisor = RingPolynomial(field, coefficients)
        remainder = packing.unpack(packing.divide(packed, packing.pack(divisor))[1])
        require(bool(remainder), NO_SMALL_DIVISOR, factor=divisor)
        divisions.append((divisor, remainder))
    p = field.characteristic  # the remainder on division by x - c is the value at c
    values = [(tuple(-c % p for c in g[0]), *rest) for g, rest in divisions if degree(g) == 1]
    return {"divisions": divisions, "values": sorted(values, key=lambda pair: pair[0][::-1])}
