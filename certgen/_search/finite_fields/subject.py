"""A monic irreducible polynomial over a finite field, as the choice of its proof sees it."""

from collections.abc import Callable
from typing import NamedTuple

from checker._internal import from_decimal

from ..._model.coefficients import Coefficient
from ..outcomes import Found


class Irreducible(NamedTuple):
    p: int
    e: int  # the degree of the field
    a: list[tuple[int, ...]]  # the coefficients, by their coordinates

    @classmethod
    def from_text(cls, p: int, coefficients: list[Coefficient]) -> "Irreducible":
        a = [
            tuple(from_decimal(c) for c in ([x] if isinstance(x, str) else x)) for x in coefficients
        ]
        return cls(p, len(a[0]), a)

    @property
    def q(self) -> int:
        return int(self.p**self.e)

    @property
    def n(self) -> int:
        return len(self.a) - 1

    def in_prime_field(self) -> "Irreducible | None":
        if any(any(a[1:]) for a in self.a):
            return None
        return Irreducible(self.p, 1, [a[:1] for a in self.a])

    def operations(self, count: float) -> float:
        """The effort of so many products of two elements."""
        return count * self.e**2 * max(1.0, self.p.bit_length() / 5)


# The proof by one method, if the polynomial has the shape for it. As it is known to be
# irreducible, the rest of the method's hypotheses hold.
ShortCut = Callable[[Irreducible], Found | None]
