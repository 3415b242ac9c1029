"""Arithmetic in GF(q)[x]/(f), for a monic f of degree n >= 2. Elements are packed."""

from functools import cached_property
from operator import mul

from .._budget import product_cost
from .integers import bits_after_the_first
from .packed import Packed, Packing
from .polynomials import degree
from .rings import RingPolynomial


def folds_needed(f: RingPolynomial, length: int) -> int:
    """How often x^n must be replaced by the lower terms of f, in a polynomial of this length."""
    n = degree(f)
    gap = next((k for k in range(1, n) if any(f[n - k])), n)
    return (length - n) // gap + 1


class SparseModulus:
    def __init__(self, f: RingPolynomial, packing: Packing) -> None:
        self._packing, self._top = packing, degree(f) * packing.block
        self._below_top = (1 << self._top) - 1
        lower = ((i, packing.pack([a])) for i, a in enumerate(f[:-1]) if any(a))
        self._minus_lower = [(i * packing.block, packing.minus(0, a)) for i, a in lower]

    def remainder(self, a: Packed) -> Packed:
        """The slots of `a` are reduced."""
        while high := a >> self._top:
            folded = sum((high * c) << place for place, c in self._minus_lower)
            a = self._packing.reduce((a & self._below_top) + folded)
        return a


class Quotient:
    """Its users charge the budget: `times_cost` for a product of any two elements."""

    def __init__(self, f: RingPolynomial) -> None:
        self.n, self.q = degree(f), f.ring.order
        self.packing = packing = Packing(f.ring, len(f))
        self.x, self.f = packing.x, packing.pack(f)
        self._minus_f = packing.minus(0, self.f)
        product, step = product_cost(packing.size, packing.size), packing.step_cost
        by_barrett = 2 * product + 2 * step
        by_folding = folds_needed(f, 2 * self.n) * (sum(map(any, f)) + 3) * step // 3
        self._sparse = SparseModulus(f, packing) if 2 * by_folding < by_barrett else None
        self.times_cost = product + step + (by_folding if self._sparse else by_barrett)
        self.scaling_cost = product_cost(packing.size, f.ring.degree * packing.slot)

    @cached_property
    def _reciprocal(self) -> Packed:
        return self.packing.divide(1 << ((2 * self.n - 2) * self.packing.block), self.f)[0]

    def times(self, a: Packed, b: Packed) -> Packed:
        """A dense f divides by Barrett's method."""
        reduce, block = self.packing.reduce, self.packing.block
        product = reduce(a * b)
        if self._sparse:
            return self._sparse.remainder(product)
        high = product >> (self.n * block)
        quotient = reduce((high * self._reciprocal) >> ((self.n - 2) * block))
        return reduce(product + quotient * self._minus_f)

    def x_to_q(self) -> Packed:
        power = self.x
        for is_set in bits_after_the_first(self.q):
            power = self.times(power, power)
            if is_set:
                power = self.times(power, self.x)
        return power

    def powers(self, h: Packed, count: int) -> list[Packed]:
        """1, h, ..., h^(count - 1), for a count of at least 2."""
        table = [1, h]
        while len(table) < count:
            table.append(self.times(table[-1], h))
        return table

    def combination(self, coefficients: list[Packed], elements: list[Packed]) -> Packed:
        return self.packing.reduce(sum(map(mul, coefficients, elements)))

    def substituted(self, a: Packed, table: list[Packed]) -> Packed:
        """a(h), from the powers 1, ..., h^m: Horner's scheme in h^m (Brent and Kung, 1978)."""
        coefficients, m, value = self.packing.blocks(a, self.n), len(table) - 1, 0
        for start in reversed(range(0, self.n, m)):
            piece = self.combination(coefficients[start : start + m], table)
            value = self.packing.reduce(self.times(value, table[m]) + piece)
        return value

    def minus_x_is_unit(self, a: Packed) -> bool:
        return self.packing.coprime(self.f, self.packing.minus(a, self.x))

    def unpack(self, a: Packed) -> RingPolynomial:
        return self.packing.unpack(a)
