"""Estimates of work, charged before the work is done. They never make a certificate pass.

Costs are in ticks of about a nanosecond; one unit of the budget is 10^9 ticks.
"""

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
        self.kept = 0

    def spend(self, ticks: int) -> None:
        self.spent += ticks
        if self.spent > self.units * TICKS_PER_UNIT:
            needed = self.spent // TICKS_PER_UNIT + 1
            raise TooCostly._of(WORK_WITHIN_BUDGET, work=needed, budget=self.units)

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
