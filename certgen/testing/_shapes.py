"""Polynomials, as text, that are likely to suit a method. Nothing here is certified yet."""

from collections.abc import Callable, Sequence
from math import prod

from flint import fmpz, fmpz_poly
from hypothesis import strategies as st

from .._problem import Ring

Draw = st.DrawFn
X = fmpz_poly([0, 1])
SMALL = st.integers(-9, 9)
POSITIVE = st.integers(1, 9)
SIGNS = st.sampled_from([1, -1])
NON_ZERO = st.builds(int.__mul__, POSITIVE, SIGNS)
PRIMES = st.sampled_from([2, 3, 5, 7, 11, 13])


def text(f: fmpz_poly) -> str:
    return str(f)


def next_prime(n: int) -> int:
    return next(p for p in range(n + 1, 2 * n + 3) if fmpz(p).is_prime())


def some(draw: Draw, values: st.SearchStrategy[int], least: int, most: int) -> list[int]:
    return draw(st.lists(values, min_size=least, max_size=most))


def dense(draw: Draw, least: int, most: int) -> fmpz_poly:
    """Of a degree from `least` >= 1 to `most`, with a non-zero constant term."""
    return fmpz_poly([draw(NON_ZERO), *some(draw, SMALL, least - 1, most - 1), draw(POSITIVE)])


def over_ring(draw: Draw, ring: Ring, least: int, most: int) -> str:
    """Monic, except over Z and Q."""
    if not ring.p and not ring.modulus:
        return text(dense(draw, least, most))
    number = st.integers(0, int(fmpz(ring.p)) - 1) if ring.p else st.integers(-3, 3)
    powers = [f"*{ring.generator}^{j}" if j else "" for j in range(ring.degree)]
    x, n = "y" if ring.generator == "x" else "x", draw(st.integers(least, most))
    terms = [f"({fmpz(draw(number))}){t}*{x}^{i}" for i in range(n) for t in powers]
    return " + ".join([f"{x}^{n}", *terms])


def from_terms(exponents: Sequence[int], signs: Sequence[int]) -> fmpz_poly:
    return sum(sign * X**exponent for exponent, sign in zip(exponents, signs, strict=True))


def eisenstein_at(draw: Draw, p: int, least: int, most: int) -> fmpz_poly:
    constant = p * draw(SMALL) + 1
    return fmpz_poly([p * constant, *(p * a for a in some(draw, SMALL, least - 1, most - 1)), 1])


def _eisenstein(draw: Draw, most: int) -> fmpz_poly:
    f = eisenstein_at(draw, draw(PRIMES), 2, most)
    return fmpz_poly(f.coeffs()[::-1]) if draw(st.booleans()) else f(X + draw(SMALL))


def _newton(draw: Draw, most: int) -> fmpz_poly:
    n, p = draw(st.integers(2, most)), draw(PRIMES)
    height = draw(st.sampled_from([n - 1, n + 1]))
    above = [draw(SMALL) * p ** (height * (n - i) // n + 1) for i in range(1, n)]
    return fmpz_poly([p**height, *above, 1])


def _perron(draw: Draw, most: int) -> fmpz_poly:
    low = [draw(NON_ZERO), *some(draw, SMALL, 0, most - 2)]
    return fmpz_poly([*low, draw(SIGNS) * (sum(map(abs, low)) + draw(POSITIVE)), 1])


def brauer(draw: Draw, most: int) -> fmpz_poly:
    return fmpz_poly([*(-b for b in sorted(some(draw, POSITIVE, 2, most))), 1])


def _osada(draw: Draw, most: int) -> fmpz_poly:
    middle = some(draw, SMALL, 1, most - 1)
    return fmpz_poly([draw(SIGNS) * next_prime(sum(map(abs, middle))), *middle, 1])


def _polya(draw: Draw, most: int) -> fmpz_poly:
    points = draw(st.lists(SMALL, min_size=7, max_size=most, unique=True))
    return prod(X - c for c in points) + draw(SIGNS)


def _cyclotomic(draw: Draw, most: int) -> fmpz_poly:
    orders = [m for m in range(3, 6 * most + 1) if fmpz(m).euler_phi() <= most]
    return fmpz_poly.cyclotomic(draw(st.sampled_from(orders)))


def _sparse(count: int) -> Callable[[Draw, int], fmpz_poly]:
    def shape(draw: Draw, most: int) -> fmpz_poly:
        exponents = st.sets(st.integers(1, most), min_size=count - 1, max_size=count - 1)
        return from_terms([0, *sorted(draw(exponents))], [*some(draw, SIGNS, *[count - 1] * 2), 1])

    return shape


def _capelli(draw: Draw, most: int) -> fmpz_poly:
    q = draw(st.sampled_from([q for q in (2, 3, 5) if q <= most]))
    return dense(draw, 1, most // q).inflate(q)


def _dense_up_to(degree: int, least: int = 2) -> Callable[[Draw, int], fmpz_poly]:
    return lambda draw, most: dense(draw, least, min(most, degree))


# For each method over Q: the least degree that it needs, and its shape up to a given degree.
SHAPES: dict[str, tuple[int, Callable[[Draw, int], fmpz_poly]]] = {
    "eisenstein": (2, _eisenstein),
    "newton": (2, _newton),
    "perron": (2, _perron),
    "brauer": (2, brauer),
    "osada": (2, _osada),
    "polya": (7, _polya),
    "cyclotomic": (2, _cyclotomic),
    "trinomial": (2, _sparse(3)),
    "quadrinomial": (4, _sparse(4)),
    "rabinowitz": (5, lambda draw, _: X**5 + draw(SIGNS) * X + draw(st.integers(-9999, 9999))),
    "capelli": (2, _capelli),
    "discriminant": (2, _dense_up_to(2)),
    "rational-root": (2, _dense_up_to(3)),
    "quartic": (4, _dense_up_to(4, 4)),
    "kronecker": (2, _dense_up_to(6)),
    "prime-value": (2, _dense_up_to(12)),
    **dict.fromkeys(("mod-p", "degree-analysis", "hensel", "lattice"), (2, _dense_up_to(1000))),
}
