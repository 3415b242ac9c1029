"""Estimates of work, charged before the work is done. They never make a certificate pass.

Costs are in ticks of about a nanosecond; one unit of the budget is 10^9 ticks. There are two
accounts, and each may use the whole budget. What is spent on the first must never rise, since a
stored certificate may be just within it. So any further charge to a released rule goes aside.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from ._refusals import TooCostly, hypothesis

DEFAULT_BUDGET = 30
TICKS_PER_UNIT = 10**9
MEMORY_BITS_PER_UNIT = 6 * 10**7

WORK_WITHIN_BUDGET = hypothesis("work-within-budget", "the work is within the budget")
MEMORY_WITHIN_BUDGET = hypothesis("memory-within-budget", "the memory is within the budget")


class Budget:
    def __init__(self, units: int = DEFAULT_BUDGET) -> None:
        self.units = units
        self.spent = 0
        self.spent_aside = 0
        self.kept = 0
        self.printed = 0

    def spend(self, ticks: int) -> None:
        self.spent += ticks
        if self.spent > self.units * TICKS_PER_UNIT:
            raise self._exhausted(self.spent)

    def spend_aside(self, ticks: int) -> None:
        """For handling: reading, walking, sorting, hashing and printing."""
        self.spent_aside += ticks
        if self.spent_aside > self.units * TICKS_PER_UNIT:
            raise self._exhausted(self.spent_aside)

    @contextmanager
    def aside(self) -> Iterator[None]:
        """Within it, `spend` charges the second account."""
        self.spent, self.spent_aside = self.spent_aside, self.spent
        try:
            yield
        finally:
            self.spent, self.spent_aside = self.spent_aside, self.spent

    def _exhausted(self, ticks: int) -> TooCostly:
        needed = ticks // TICKS_PER_UNIT + 1
        return TooCostly._of(WORK_WITHIN_BUDGET, work=needed, budget=self.units)

    def foresee(self, ticks: int) -> None:
        """Refuse now a loop whose steps, charged one by one, would run out later."""
        self.spend(ticks)
        self.spent -= ticks

    def hold(self, bits: int) -> None:
        """Refuse a single object that would take too much memory."""
        if bits > max(self.units, DEFAULT_BUDGET) * MEMORY_BITS_PER_UNIT:
            needed = bits // MEMORY_BITS_PER_UNIT + 1
            raise TooCostly._of(MEMORY_WITHIN_BUDGET, work=needed, budget=self.units)

    def keep(self, bits: int) -> None:
        """The same for all that stays in memory until the check ends."""
        self.kept += bits
        self.hold(self.kept // 2)

    def print(self, characters: int) -> None:
        """For what a statement repeats of the certificate. It is copied a few times."""
        self.printed += characters
        self.hold(48 * self.printed)
        self.spend_aside(10 * characters)


def product_cost(a_bits: int, b_bits: int) -> int:
    """Python multiplies 30-bit words: by the school method up to 70 words, then by Karatsuba's."""
    short, long = sorted((a_bits // 30 + 1, b_bits // 30 + 1))
    halvings = (short // 70).bit_length()
    return 50 + 2 * long * short * int(3**halvings) // int(4**halvings)


def division_cost(a_bits: int, b_bits: int) -> int:
    """A division or a gcd, which are quadratic."""
    return 50 + 2 * (a_bits // 30 + 1) * (b_bits // 30 + 1)


def power_cost(exponent_bits: int, modulus_bits: int) -> int:
    return 2 * exponent_bits * division_cost(modulus_bits, modulus_bits)
