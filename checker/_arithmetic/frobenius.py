"""The map a -> a^q on GF(q)[x]/(f), for f monic of degree n >= 2, and Rabin's test."""

from operator import mul
from typing import NamedTuple

from .._budget import product_cost
from .integers import bits_after_the_first, prime_divisors
from .packed import Packed, Packing
from .polynomials import degree
from .rings import RingPolynomial


class Frobenius:
    """The map is linear: `rows` are the images x^(iq) mod f of the powers of x."""

    def __init__(self, f: RingPolynomial) -> None:
        field, self.n = f.ring, degree(f)
        self.packing = packing = Packing(field, len(f))
        n, size, q = self.n, packing.size, field.order
        field.budget.hold(n * size)
        full = 3 * product_cost(size, size) + 3 * packing.step_cost
        by_x_to_q = 3 * product_cost(size, min(q, n) * packing.block) + 2 * packing.step_cost
        applications = n * n * product_cost(size, field.degree * packing.slot)
        field.budget.spend(2 * q.bit_length() * full + n * by_x_to_q + applications)
        self.x, self.f = packing.x, packing.pack(f)
        self._minus_f = packing.minus(0, self.f)
        self._reciprocal = packing.divide(1 << ((2 * n - 2) * packing.block), self.f)[0]
        x_to_q = self.x
        for is_set in bits_after_the_first(q):
            x_to_q = self._times(x_to_q, x_to_q)
            if is_set:
                x_to_q = self._times(x_to_q, self.x)
        self.rows = [1, x_to_q]
        while len(self.rows) < n:
            self.rows.append(self._times(self.rows[-1], x_to_q))

    def _times(self, a: Packed, b: Packed) -> Packed:
        """The product modulo f, by Barrett's method."""
        reduce, block = self.packing.reduce, self.packing.block
        product = reduce(a * b)
        high = product >> (self.n * block)
        quotient = reduce((high * self._reciprocal) >> ((self.n - 2) * block))
        return reduce(product + quotient * self._minus_f)

    def apply(self, a: Packed) -> Packed:
        return self.packing.reduce(sum(map(mul, self.packing.blocks(a, self.n), self.rows)))

    def minus_x_is_unit(self, a: Packed) -> bool:
        return self.packing.coprime(self.f, self.packing.minus(a, self.x))

    def unpack(self, a: Packed) -> RingPolynomial:
        return self.packing.unpack(a)


class BinaryFrobenius:
    """The same over GF(2), where a polynomial is a bit mask and the map is squaring."""

    x = 0b10

    def __init__(self, f: RingPolynomial) -> None:
        self.field, self.n = f.ring, degree(f)
        n = self.n
        self.f = int("".join(map(str, reversed(f.coordinates()))), 2)
        self._tail = [i for i in range(n) if f[i][0]]
        folds = len(self._tail) * (n // (n - max(self._tail, default=0)) + 1)
        self._is_sparse = folds <= n // 8
        f.ring.budget.spend(n * (4 * n + (min(folds, n // 8) + 20) * (150 + n // 15)))
        # For each byte, the multiple of f that has it in the places n, ..., n + 7.
        multiples = [0]
        for i in range(min(8, n)):
            multiples += [multiple ^ (self.f << i) for multiple in multiples]
        self._multiples = {multiple >> n: multiple for multiple in multiples}

    def apply(self, a: int) -> int:
        n = self.n
        a = int(f"{a:b}", 4)  # read in base 4, the bit of x^i moves to x^(2i)
        while (excess := a.bit_length() - n) > 0:
            if self._is_sparse:
                high = a >> n
                a ^= high << n
                for i in self._tail:
                    a ^= high << i
            else:
                shift = max(excess - 8, 0)
                a ^= self._multiples[a >> (n + shift)] << shift
        return a

    def minus_x_is_unit(self, a: int) -> bool:
        a, b = a ^ self.x, self.f
        while a and b:
            a, b = max(a, b), min(a, b)
            a ^= b << (a.bit_length() - b.bit_length())
        return max(a, b) == 1  # one of them is 0, and the other is the gcd

    def unpack(self, a: int) -> RingPolynomial:
        return self.field.image([int(bit) for bit in reversed(f"{a:b}")])


class RabinTest(NamedTuple):
    frobenius: Frobenius | BinaryFrobenius
    powers: dict[int, Packed]  # x^(q^k) mod f, for k = n/l with l a prime, and for k = n
    common_factor_at: int | None  # a k = n/l with gcd(x^(q^k) - x, f) != 1
    returns_to_x: bool  # x^(q^n) = x modulo f


def rabin_test(f: RingPolynomial) -> RabinTest:
    n = degree(f)
    frobenius = BinaryFrobenius(f) if f.ring.order == 2 else Frobenius(f)
    stops = {n // prime for prime in prime_divisors(n)}
    power, powers = frobenius.x, {}
    for k in range(1, n + 1):
        power = frobenius.apply(power)
        if k in stops or k == n:
            powers[k] = power
    common = next((k for k in sorted(stops) if not frobenius.minus_x_is_unit(powers[k])), None)
    return RabinTest(frobenius, powers, common, power == frobenius.x)


def is_irreducible(f: RingPolynomial) -> bool:
    """For a monic f over a finite field."""
    if degree(f) < 2:
        return degree(f) == 1
    test = rabin_test(f)
    return test.returns_to_x and test.common_factor_at is None
