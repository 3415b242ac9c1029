"""What the lattice rules over Q and over a number field have in common."""

from collections.abc import Sequence
from itertools import accumulate

from .._arithmetic.packed import Packing
from .._arithmetic.polynomials import derivative, evaluate_mod
from .._arithmetic.rings import Ring, RingPolynomial
from .._reading.nodes import Node
from .._refusals import hypothesis, require

ROWS_INDEPENDENT = hypothesis("rows-independent", "the matrix is non-singular mod l")


def knapsack(lead: int, factors: Sequence[RingPolynomial], c: int) -> list[int]:
    """For each lifted factor but the last: `lead` times f_i'(c) times the other f_j(c)."""
    modulus, budget, r = factors[0].ring.characteristic, factors[0].ring.budget, len(factors)
    values = [evaluate_mod(g.coordinates(), c, modulus, budget) for g in factors]
    slopes = [evaluate_mod(derivative(g.coordinates()), c, modulus, budget) for g in factors]
    before = accumulate(values, lambda x, y: x * y % modulus, initial=lead)
    after = list(accumulate(reversed(values), lambda x, y: x * y % modulus, initial=1))
    return [next(before) * slopes[i] * after[r - 1 - i] % modulus for i in range(r - 1)]


class SquareMatrix:
    """Modulo the node's `rank-prime`, built row by row."""

    def __init__(self, node: Node, size: int) -> None:
        self.prime, self.size = node.prime("rank-prime"), size
        self._packing = Packing(Ring(self.prime, None, node.budget), size)
        node.budget.foresee(size * size * self._packing.step_cost // 2)
        self._rows: list[int] = []

    def append(self, row: list[int]) -> None:
        self._rows.append(self._packing.pack(self._packing.field.image(row)))

    def require_non_singular(self) -> None:
        rank = self._packing.rank(self._rows)
        require(rank == self.size, ROWS_INDEPENDENT, rank=rank, r=self.size, l=self.prime)
