"""Hensel lifting of a factorization modulo p, on FLINT's arithmetic."""

from math import log2, prod
from typing import Any

from flint import fmpz, fmpz_mod_poly_ctx, fmpz_poly, nmod_poly

from .._problem import Json
from .subject import Subject

WORD_BITS = 63
# Below this size a step costs less than moving its polynomials to a ring with a smaller modulus.
SMALLEST_BIG_RING_BITS = 256


class Rung:
    """A ring Z/p^k to work in, and the number of doublings of the precision to make there."""

    def __init__(self, modulus: fmpz, doublings: int) -> None:
        self.modulus, self.doublings = modulus, doublings
        self._context = fmpz_mod_poly_ctx(modulus) if modulus.bit_length() > WORD_BITS else None

    def __call__(self, coefficients: list[int]) -> Any:
        if self._context is None:
            return nmod_poly(coefficients, int(self.modulus))
        return self._context(coefficients)


def _ladder(p: int, k: int) -> list[Rung]:
    exponents = [k]
    while exponents[-1] > 1:
        exponents.append((exponents[-1] + 1) // 2)
    rungs: list[Rung] = []
    for exponent in exponents[:-1]:
        modulus = fmpz(p) ** exponent
        above = rungs[-1].modulus.bit_length() if rungs else None
        stays = above is not None and (
            above <= WORD_BITS
            or WORD_BITS < modulus.bit_length() <= above <= SMALLEST_BIG_RING_BITS
        )
        if stays:
            rungs[-1].doublings += 1
        else:
            rungs.append(Rung(modulus, 1))
    return rungs[::-1]


def _integers(g: Any) -> list[int]:
    return list(map(int, g.coeffs()))


def _lift_pair(f: list[int], g: Any, h: Any, ladder: list[Rung]) -> tuple[list[int], list[int]]:
    """Newton's iteration on h, the factor of lower degree, with s = 1/g modulo h kept alongside."""
    s = g.xgcd(h)[1]
    for rung in ladder:
        whole, h, s = rung(f), rung(_integers(h)), rung(_integers(s))
        for _ in range(rung.doublings):
            g, rest = divmod(whole, h)
            s = s * (2 - s * (g % h) % h) % h
            h += s * rest % h
    return (_integers(whole // h) if ladder else _integers(g)), _integers(h)


def _lift_all(f: list[int], factors: list[nmod_poly], ladder: list[Rung]) -> list[list[int]]:
    if len(factors) == 1:
        return [f]
    total, middle, low = len(f) - 1, 1, factors[0].degree()
    while 2 * (low + factors[middle].degree()) <= total:
        low, middle = low + factors[middle].degree(), middle + 1
    small, large = factors[:middle], factors[middle:]
    g, h = _lift_pair(f, prod(large), prod(small), ladder)
    return _lift_all(h, small, ladder) + _lift_all(g, large, ladder)


def lift(f: Subject, p: int, k: int) -> list[fmpz_poly]:
    """The monic factors of f modulo p^k, in least absolute residues. f is squarefree modulo p."""
    factors = sorted(
        (g for g, _ in f.factors_modulo(p)), key=lambda g: (g.degree(), _integers(g)[::-1])
    )
    modulus = p**k
    inverse, half = pow(f.a[-1], -1, modulus), modulus // 2
    lifted = _lift_all([a * inverse % modulus for a in f.a], factors, _ladder(p, k))
    return [fmpz_poly([a - modulus if a > half else a for a in g]) for g in lifted]


def exponent_above(p: int, bound: int) -> int:
    """The least k >= 1 with p^k > bound."""
    k = max(1, int((bound.bit_length() - 1) / log2(p)) - 1)
    while fmpz(p) ** k <= bound:
        k += 1
    return k


def lifted_fields(p: int, k: int, lifted: list[fmpz_poly]) -> Json:
    texts = [[str(c) for c in g.coeffs()] for g in lifted]
    return {"prime": str(p), "exponent": str(k), "lifted": texts}
