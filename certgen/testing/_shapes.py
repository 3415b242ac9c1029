"""The parts of the rules' shapes and forgeries. Nothing here is certified yet."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol, TypeVar

from flint import fmpz, fmpz_poly

from .._model.problem import Ring
from .._search.integers import prime_factors
from .._search.rationals.subject import Subject

Value = TypeVar("Value")
X = fmpz_poly([0, 1])
SMALL = range(-9, 10)
POSITIVE = range(1, 10)
SIGNS = (1, -1)
NON_ZERO = tuple(sign * size for size in POSITIVE for sign in SIGNS)
PRIMES = (2, 3, 5, 7, 11, 13)


class Draw(Protocol):
    """Random choices. The conformance suite shares files with these, and needs no Hypothesis."""

    def __call__(self, values: Sequence[Value]) -> Value: ...

    def some(
        self, values: Sequence[int], least: int, most: int, unique: bool = False
    ) -> list[int]: ...

    def assume(self, condition: object) -> None: ...


class Shape(NamedTuple):
    least_degree: int
    polynomial: Callable[[Draw, int], fmpz_poly]  # up to a given degree


def between(least: int, most: int) -> range:
    return range(least, most + 1)


def text(f: fmpz_poly) -> str:
    return str(f)


def next_prime(n: int) -> int:
    return next(p for p in range(n + 1, 2 * n + 3) if fmpz(p).is_prime())


def dense(draw: Draw, least: int, most: int) -> fmpz_poly:
    """Of a degree from `least` >= 1 to `most`, with a non-zero constant term."""
    return fmpz_poly([draw(NON_ZERO), *draw.some(SMALL, least - 1, most - 1), draw(POSITIVE)])


def over_ring(draw: Draw, ring: Ring, least: int, most: int) -> str:
    """Monic, except over Z and Q."""
    if not ring.p and not ring.modulus:
        return text(dense(draw, least, most))
    number = between(0, int(fmpz(ring.p)) - 1) if ring.p else between(-3, 3)
    powers = [f"*{ring.generator}^{j}" if j else "" for j in range(ring.degree)]
    x, n = "y" if ring.generator == "x" else "x", draw(between(least, most))
    terms = [f"({fmpz(draw(number))}){t}*{x}^{i}" for i in range(n) for t in powers]
    return " + ".join([f"{x}^{n}", *terms])


def from_terms(exponents: Sequence[int], signs: Sequence[int]) -> fmpz_poly:
    return sum(sign * X**exponent for exponent, sign in zip(exponents, signs, strict=True))


def eisenstein_at(draw: Draw, p: int, least: int, most: int) -> fmpz_poly:
    constant = p * draw(SMALL) + 1
    return fmpz_poly([p * constant, *(p * a for a in draw.some(SMALL, least - 1, most - 1)), 1])


def sparse(count: int) -> Callable[[Draw, int], fmpz_poly]:
    def shape(draw: Draw, most: int) -> fmpz_poly:
        exponents = draw.some(between(1, most), count - 1, count - 1, unique=True)
        return from_terms([0, *sorted(exponents)], [*draw.some(SIGNS, count - 1, count - 1), 1])

    return shape


def dense_up_to(degree: int, least: int = 2) -> Callable[[Draw, int], fmpz_poly]:
    return lambda draw, most: dense(draw, least, min(most, degree))


def reducible(draw: Draw, most: int = 3) -> Subject:
    return Subject(dense(draw, 1, most) * dense(draw, 1, most))


def squarefree_product(draw: Draw) -> Subject:
    f = reducible(draw, 4)
    draw.assume(f.polynomial.discriminant() != 0)
    return f


def two_eisenstein(draw: Draw) -> tuple[fmpz_poly, int]:
    p = draw(PRIMES)
    return eisenstein_at(draw, p, 1, 3) * eisenstein_at(draw, p, 1, 3), p


def primes_of_ends(f: Subject) -> list[int]:
    return prime_factors(f.a[0] * f.a[-1])[0]


def artin_schreier(draw: Draw) -> tuple[list[str], str]:
    """Two distinct irreducibles of the same degree, and their field."""
    p = draw([3, 5, 7])
    constants = draw.some(between(1, p - 1), 2, 2, unique=True)
    return [f"(x^{p} - x + {c})" for c in constants], f"GF({p})"


def few_elements(ring: Ring) -> list[str]:
    generator = [ring.generator, f"1 + {ring.generator}^{ring.degree - 1}"] if ring.modulus else []
    return [f"({a})" for a in ["1", "-1", "2", "-3", "5", "11", *generator]]


def quadratics(ring: Ring, most: int) -> list[str]:
    return [f"x^2 + {b}x + {c}" for b in range(4) for c in few_elements(ring)]
