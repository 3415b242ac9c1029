"""Methods that look at the values of f at a few points, or at the divisors of a few numbers."""

from fractions import Fraction
from math import factorial

from flint import fmpq, fmpz, fmpz_poly

from checker._integers import square_root

from .._problem import Json
from . import effort
from .integers import divisor_count, is_provable, prime_factors, primes, text, texts
from .outcomes import Found, Miss, Outcome, cannot, easiest, not_found
from .subject import Subject, Variant

LARGEST_DEGREE = 200  # for the methods that need about n values of f
PRIME_VALUE_POINTS = {False: 12, True: 600}
LONGEST_PRIME_VALUE = 400  # bits


def checked(f: Subject, node: Json, cost: float, thorough: bool) -> Outcome:
    """The default search asks only about irreducible polynomials, where these rules must hold."""
    return (thorough and f.obstacle(node)) or Found(node, cost)


def discriminant(f: Subject, thorough: bool) -> Outcome | None:
    if not thorough and (f.n != 2 or square_root(f.a[1] ** 2 - 4 * f.a[0] * f.a[2]) is not None):
        return None
    cost = effort.THEOREM["discriminant"] + effort.arithmetic(0.5, 2 * f.bits)
    return checked(f, {"rule": "discriminant"}, cost, thorough)


def _ends(f: Subject, thorough: bool) -> tuple[list[str], int] | None:
    """The primes of a_0 a_n, and the number of pairs of positive divisors."""
    if not f.a[0]:
        return [], 0
    (low, is_low_done), (high, is_high_done) = (prime_factors(f.a[i], thorough) for i in (0, -1))
    pairs = divisor_count(f.a[0], low) * divisor_count(f.a[-1], high)
    return (texts(sorted({*low, *high})), pairs) if is_low_done and is_high_done else None


def _root_test_effort(f: Subject, its_primes: list[str]) -> float:
    """Only the candidates in lowest terms are tried."""
    fractions = divisor_count(f.a[0] * f.a[-1], [int(fmpz(p)) for p in its_primes])
    bits = f.bits + f.n * (max(abs(f.a[0]), f.a[-1]).bit_length() - 1) / 2
    return effort.THEOREM["rational-root"] + effort.arithmetic(min(fractions, 10**9) * f.n, bits)


def root_test(f: Subject, thorough: bool) -> Found | None:
    """The node alone, whether or not it proves anything."""
    ends = _ends(f, thorough)
    return ends and Found(
        {"rule": "rational-root", "primes": ends[0]}, _root_test_effort(f, ends[0])
    )


def rational_root(f: Subject, thorough: bool) -> Outcome | None:
    if not thorough and f.n > 3:
        return None
    found = root_test(f, thorough)
    return checked(f, *found, thorough) if found else not_found("unfactored")


def quartic(f: Subject, thorough: bool) -> Outcome | None:
    if f.n != 4:
        return f.obstacle({"rule": "quartic", "primes": []}) if thorough else None
    ends = _ends(f, thorough)
    if ends is None:
        return not_found("unfactored")
    cases = effort.arithmetic(4 * min(ends[1], 10**9), f.bits)
    cost = effort.THEOREM["quartic"] + _root_test_effort(f, ends[0]) + cases
    return checked(f, {"rule": "quartic", "primes": ends[0]}, cost, thorough)


def kronecker_points(f: Subject) -> list[tuple[int, int, list[int]]] | None:
    """(divisors, point, primes) for the floor(n/2) + 1 nearby points with the fewest divisors."""
    choices, reach = [], f.n + 6
    for c in range(-reach, reach + 1):
        value = int(f.polynomial(c))
        found, is_complete = prime_factors(value) if value else ([], False)
        if is_complete:
            choices.append((divisor_count(value, found), c, found))
    best = sorted(choices, key=lambda choice: (choice[0], abs(choice[1]), -choice[1]))[
        : f.n // 2 + 1
    ]
    return sorted(best, key=lambda choice: choice[1]) if len(best) > f.n // 2 else None


def kronecker(f: Subject, thorough: bool) -> Outcome:
    if f.n > LARGEST_DEGREE:
        return not_found("too-costly")
    chosen = kronecker_points(f)
    if chosen is None:
        return not_found("unfactored")
    used = sorted({p for _, _, found in chosen for p in found})
    node = {"rule": "kronecker", "points": texts([c for _, c, _ in chosen]), "primes": texts(used)}
    return checked(f, node, effort.MACHINE, True)


def polya(f: Subject, thorough: bool) -> Outcome | None:
    m = (f.n + 1) // 2
    if m < 4:
        return cannot("polya-bound", m=m)
    if f.n > LARGEST_DEGREE:
        return not_found("too-costly")
    limit = (factorial(m) - 1) >> m
    centre = -f.a[-2] // (f.n * f.a[-1])
    starts = set(range(centre - 2 * f.n, centre + 2 * f.n + 1))
    if thorough:  # every stretch where |f| is small holds a real root of f or of f'
        for g in (f.polynomial, f.polynomial.derivative()):
            for root, _ in g.complex_roots():
                near = int(root.real.mid().floor().unique_fmpz() or 0)
                starts.update(range(near - f.n, near + f.n + 1))
    values = {c: abs(f.polynomial(c)) for c in starts}
    small = sorted(
        (c for c in starts if 0 < values[c] <= limit), key=lambda c: (values[c], abs(c), c)
    )
    if len(small) < f.n:
        return not_found("polya-points", count=len(small), n=f.n, m=m)
    cost = effort.THEOREM["polya"] + effort.arithmetic(0.3 * f.n * f.n, f.bits)
    return Found({"rule": "polya", "points": texts(sorted(small[: f.n]))}, cost)


def root_radius(f: Subject) -> Fraction:
    """The least multiple of 1/2 that Cauchy's bound allows, or a good one if that is very large."""
    cauchy = fmpz_poly([-abs(a) for a in f.a[:-1]] + [f.a[-1]])
    low, high = 0, 1
    while cauchy(fmpq(high, 2)) < 0:
        low, high = high, 2 * high
    while high - low > 1 + (high >> 20):
        middle = (low + high) // 2
        low, high = (middle, high) if cauchy(fmpq(middle, 2)) < 0 else (low, middle)
    return Fraction(high, 2)


def prime_value_at(f: Subject, rho: Fraction, c: int) -> Json:
    """The node for the point c, with as many small primes in the cofactor as are allowed."""
    value, s = abs(int(f.polynomial(c))), 1
    for p in primes():
        if p > 50 or s * p >= abs(c) - rho:
            break
        while value > p and value % p == 0 and s * p < abs(c) - rho:
            value, s = value // p, s * p
    if abs(c) > rho + s + Fraction(1, 2):
        rho = Fraction(-(-rho // 1))  # a whole radius reads better
    radius = str(fmpq(rho.numerator, rho.denominator))
    return {
        "rule": "prime-value",
        "radius": radius,
        "at": text(c),
        "cofactor": text(s),
        "prime": text(value),
    }


def _prime_value(variant: Variant, thorough: bool) -> Found | None:
    f = variant.subject
    if f.n + f.bits > LONGEST_PRIME_VALUE:
        return None
    rho = root_radius(f)
    first = int(rho) + 2
    for c in (
        sign * k for k in range(first, first + PRIME_VALUE_POINTS[thorough]) for sign in (1, -1)
    ):
        node = prime_value_at(f, rho, c)
        p = int(fmpz(node["prime"]))
        if is_provable(p):
            work = effort.arithmetic(2 * f.n, p.bit_length()) + 3 * effort.prime(p)
            return variant.wrap(Found(node, effort.THEOREM["prime-value"] + work))
    return None


def prime_value(f: Subject, thorough: bool) -> Found | Miss:
    variants = [Variant(f), *([Variant(f).then("reverse")] if thorough and f.a[0] else [])]
    best = easiest(_prime_value(variant, thorough) for variant in variants)
    return best or not_found(
        "no-prime-value", count=PRIME_VALUE_POINTS[thorough], bits=LONGEST_PRIME_VALUE
    )
