"""Polynomials over Z[t]/(m) modulo a prime power, for Hensel lifting. FLINT has no such ring."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import zip_longest
from typing import Any, NamedTuple

from flint import fmpq_poly, fmpz

from .arithmetic import ONE, ZERO, KPolynomial, NumberField, trimmed


class Residue:
    def __init__(
        self, field: NumberField, modulus: fmpz, coefficients: Iterable[fmpq_poly]
    ) -> None:
        self.field, self.modulus = field, modulus
        self.a = trimmed(
            [fmpq_poly([c % modulus for c in a.numer().coeffs()]) for a in coefficients]
        )

    def _like(self, coefficients: Iterable[fmpq_poly]) -> "Residue":
        return Residue(self.field, self.modulus, coefficients)

    def __add__(self, other: "Residue") -> "Residue":
        return self._like(a + b for a, b in zip_longest(self.a, other.a, fillvalue=ZERO))

    def __rsub__(self, number: int) -> "Residue":
        return self._like([ONE * number]) + self._like(-a for a in self.a)

    def __mul__(self, other: "Residue") -> "Residue":
        return self._like(self.field.times(self.a, other.a))

    def __divmod__(self, monic: "Residue") -> tuple["Residue", "Residue"]:
        quotient, rest = self.field.divide(self.a, monic.a)
        return self._like(quotient), self._like(rest)

    def __mod__(self, monic: "Residue") -> "Residue":
        return divmod(self, monic)[1]


class AlgebraicIntegers(NamedTuple):
    """Z[t]/(m), for a field whose m is monic and integral."""

    field: NumberField

    def polynomials_modulo(self, modulus: fmpz) -> Callable[[KPolynomial], Residue]:
        return partial(Residue, self.field, modulus)

    def of(self, polynomial: Any) -> KPolynomial:
        if isinstance(polynomial, Residue):
            return polynomial.a
        return [fmpq_poly(a.to_list()) for a in polynomial.coeffs()]
