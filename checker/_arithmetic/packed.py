"""Polynomials over a finite field, each packed into one integer so that Python's loops run in C.

Over GF(p^e) a coefficient takes a block of 2e - 1 slots, one for each power of t that a product
can hold. Slots are wide enough for a sum of products never to carry into the next; so `+` and `*`
on the integers add and multiply the polynomials, and `reduce` brings every slot back below p.
"""

from collections.abc import Iterable, Sequence

from .._budget import product_cost
from .polynomials import pack, unpack
from .rings import Element, Ring, RingPolynomial

Packed = int
SHORT = 200  # below this length the time goes on unpacking, which is quicker for 2 or 4 bytes


class Packing:
    """For polynomials of at most `length` coefficients, and products of two of them.

    A slot has room for a sum of `terms` products, by default as many as such a product needs.
    """

    def __init__(self, field: Ring, length: int, terms: int | None = None) -> None:
        self.field = field
        self.p, self.e = p, e = field.characteristic, field.degree
        self.slot_bytes = self.bytes_for(field, terms or length + 2)
        if length < SHORT:
            self.slot_bytes += self.slot_bytes % 2
        self.slot = slot = 8 * self.slot_bytes  # the top bit of a slot is always 0
        self.stride = 2 * e - 1
        self.block = self.stride * slot
        self.x = 1 << self.block
        self.size = length * self.block
        field.budget.hold(16 * self.size)
        # One step of an elimination: two coefficients times a polynomial, and a reduction.
        self.step_cost = 1000 + (6 if e == 1 else 12) * product_cost(self.size, e * slot)
        field.budget.spend(self.step_cost)
        # a // p == (a * reciprocal) >> shift, for every a that a slot can hold.
        self._shift = slot - 1 + p.bit_length()
        self._reciprocal = (1 << self._shift) // p + 1
        pairs = self._repeated(2, length * self.stride + 1)
        self._even_slots = (pairs << slot) - pairs
        self._quotient_bits = (pairs << (2 * slot - self._shift)) - pairs
        if e > 1:
            self._prepare_modulus(field.modulus or [], length)

    @staticmethod
    def bytes_for(field: Ring, terms: int) -> int:
        return (terms * field.degree * field.characteristic**2).bit_length() // 8 + 1

    def _repeated(self, slots: int, count: int) -> int:
        """A 1 in `count` slots that lie `slots` apart."""
        return int.from_bytes((1).to_bytes(slots * self.slot_bytes, "little") * count, "little")

    def _prepare_modulus(self, m: Sequence[int], length: int) -> None:
        e, p = self.e, self.p
        base = Packing(Ring(p, None, self.field.budget), e + 1)
        self.field.budget.spend(e * base.step_cost)
        quotient = base.divide(1 << (base.block * (2 * e - 2)), pack(m, base.slot_bytes))[0]
        self._m_reciprocal = pack(base.blocks(quotient, e - 1), self.slot_bytes)
        self._minus_m = pack([-a % p for a in m], self.slot_bytes)
        blocks = self._repeated(self.stride, 2 * length)
        self._first_slots = (blocks << ((e - 1) * self.slot)) - blocks

    def pack(self, f: Iterable[Element]) -> Packed:
        gap = self.field.zero[1:]
        return pack([int(c) for a in f for c in a + gap], self.slot_bytes)

    def unpack(self, f: Packed) -> RingPolynomial:
        slots = unpack(f, self.slot_bytes, (self.degree(f) + 1) * self.stride)
        if self.e == 1:
            return RingPolynomial(self.field, zip(slots))
        starts = range(0, len(slots), self.stride)
        return RingPolynomial(self.field, [tuple(slots[i : i + self.e]) for i in starts])

    def blocks(self, f: Packed, count: int) -> list[Packed]:
        """The first `count` coefficients, each a packed constant."""
        return unpack(f, self.block // 8, count)

    def degree(self, f: Packed) -> int:
        return (f.bit_length() - 1) // self.block

    def _reduce_mod_p(self, f: Packed) -> Packed:
        """Even and odd slots go apart, which leaves each the room to be multiplied."""
        even, odd = f & self._even_slots, (f >> self.slot) & self._even_slots
        even_quotients = ((even * self._reciprocal) >> self._shift) & self._quotient_bits
        odd_quotients = ((odd * self._reciprocal) >> self._shift) & self._quotient_bits
        return f - self.p * (even_quotients | (odd_quotients << self.slot))

    def reduce(self, f: Packed) -> Packed:
        """Every coefficient modulo p and m. With r = t^(2e-2) div m, Barrett's method gives
        a div m = (a div t^e) r div t^(e-2)."""
        f = self._reduce_mod_p(f)
        if self.e == 1:
            return f
        high = (f >> (self.e * self.slot)) & self._first_slots
        quotient = ((high * self._m_reciprocal) >> ((self.e - 2) * self.slot)) & self._first_slots
        return self._reduce_mod_p(f + self._reduce_mod_p(quotient) * self._minus_m)

    def minus(self, f: Packed, g: Packed) -> Packed:
        return self._reduce_mod_p(f + (self.p - 1) * g)

    def divide(self, f: Packed, g: Packed) -> tuple[Packed, Packed]:
        """Quotient and remainder by a monic g."""
        n, minus_g, quotient = self.degree(g), self.minus(0, g), 0
        lowest_block = self.x - 1
        for k in range(self.degree(f) - n, -1, -1):
            leading = (f >> ((k + n) * self.block)) & lowest_block
            coefficient = leading % self.p if self.e == 1 else self.reduce(leading)
            quotient |= coefficient << (k * self.block)
            f += (coefficient * minus_g) << (k * self.block)
        return quotient, self.reduce(f)

    def _cancel(self, f: Packed, g: Packed) -> Packed:
        """A unit times f, minus a multiple of g, of lower degree than f. Needs deg f >= deg g."""
        f_top, g_top = self.degree(f) * self.block, self.degree(g) * self.block
        minus_lead = self.p - (f >> f_top) if self.e == 1 else self.minus(0, f >> f_top)
        return self.reduce((g >> g_top) * f + ((minus_lead * g) << (f_top - g_top)))

    def coprime(self, f: Packed, g: Packed) -> bool:
        """Euclid's algorithm, one term at a time."""
        self.field.budget.spend((self.degree(f) + self.degree(g) + 2) * self.step_cost)
        while f and g:
            f, g = (self._cancel(f, g), g) if f >= g else (self._cancel(g, f), f)
        return self.degree(f or g) == 0

    def rank(self, rows: Sequence[Packed]) -> int:
        """Gaussian elimination; the pivot of a row is its leading coefficient."""
        self.field.budget.spend(len(rows) ** 2 * self.step_cost // 2)
        pivots: dict[int, Packed] = {}
        for row in rows:
            while row and self.degree(row) in pivots:
                row = self._cancel(row, pivots[self.degree(row)])
            if row:
                pivots[self.degree(row)] = row
        return len(pivots)
