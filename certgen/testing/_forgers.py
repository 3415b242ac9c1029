"""For each rule, reducible polynomials with a proof in which just one hypothesis is false."""

from collections.abc import Callable
from itertools import count, islice
from math import prod
from typing import NamedTuple

from flint import fmpz, fmpz_mat, fmpz_poly
from hypothesis import assume
from hypothesis import strategies as st

from .._problem import Json
from .._search import complete, lattice, lifting, modular, values
from .._search.integers import prime_factors
from .._search.subject import Subject
from ._cases.evidence import LEFT
from ._cases.lifting import SUBSET
from ._drafts import coefficients, node
from ._shapes import (
    NON_ZERO,
    POSITIVE,
    PRIMES,
    SIGNS,
    SMALL,
    Draw,
    X,
    brauer,
    dense,
    eisenstein_at,
    from_terms,
    next_prime,
    some,
    text,
)


class Forgery(NamedTuple):
    polynomial: str
    proof: Json
    hypothesis: str
    over: str = "Q"


FORGERS: dict[str, Callable[[Draw], Forgery]] = {}


def forger(function: Callable[[Draw], Forgery]) -> Callable[[Draw], Forgery]:
    FORGERS[function.__name__.strip("_").replace("_", "-")] = function
    return function


def _product(draw: Draw, most: int = 3) -> Subject:
    return Subject(dense(draw, 1, most) * dense(draw, 1, most))


def _squarefree_product(draw: Draw) -> Subject:
    f = _product(draw, 4)
    assume(f.polynomial.discriminant() != 0)
    return f


def _two_eisenstein(draw: Draw) -> tuple[fmpz_poly, int]:
    p = draw(PRIMES)
    return eisenstein_at(draw, p, 1, 3) * eisenstein_at(draw, p, 1, 3), p


def _primes_of_ends(f: Subject) -> list[int]:
    return prime_factors(f.a[0] * f.a[-1])[0]


@forger
def _linear(draw: Draw) -> Forgery:
    return Forgery(_product(draw).text(), node("linear"), "n = 1")


@forger
def _eisenstein(draw: Draw) -> Forgery:
    f, p = _two_eisenstein(draw)
    return Forgery(text(f), node("eisenstein", prime=p), "p^2 does not divide a_0")


@forger
def _shift(draw: Draw) -> Forgery:
    forged, c = _eisenstein(draw), draw(NON_ZERO)
    f = forged.polynomial.replace("x", f"(x - {c})")
    return Forgery(f, node("shift", by=c, then=forged.proof), forged.hypothesis)


@forger
def _negate(draw: Draw) -> Forgery:
    forged = _eisenstein(draw)
    return forged._replace(proof=node("negate", then=forged.proof))


@forger
def _reverse(draw: Draw) -> Forgery:
    p = draw(PRIMES)
    f = X * fmpz_poly(eisenstein_at(draw, p, 1, 4).coeffs()[::-1])
    return Forgery(text(f), node("reverse", then=node("eisenstein", prime=p)), "a_0 is not 0")


@forger
def _capelli(draw: Draw) -> Forgery:
    q, a = draw(st.sampled_from([2, 3, 5])), draw(POSITIVE)
    p = next(p for p in count(10 * q + 1, q) if fmpz(p).is_prime())
    proof = node("capelli", power=q, prime=p, root=a**q % p, then=node("linear"))
    return Forgery(text(X**q - a**q), proof, "c is no q-th power mod p")


@forger
def _newton(draw: Draw) -> Forgery:
    f, p = _two_eisenstein(draw)
    return Forgery(text(f), node("newton", prime=p), LEFT)


@forger
def _mod_p(draw: Draw) -> Forgery:
    p = draw(PRIMES)
    f = prod(1 + p * X * dense(draw, 1, 2) for _ in range(2))
    return Forgery(text(f), node("mod-p", prime=p, factors=[]), "p does not divide a_n")


@forger
def _degree_analysis(draw: Draw) -> Forgery:
    f = _product(draw)
    evidence = [modular.mod_p_node(f, p) for p in islice(modular.usable_primes(f), 5)]
    return Forgery(f.text(), node("degree-analysis", evidence=evidence), LEFT)


@forger
def _discriminant(draw: Draw) -> Forgery:
    f = _product(draw, 1)
    return Forgery(f.text(), node("discriminant"), "the discriminant is not a square")


@forger
def _no_real_root(draw: Draw) -> Forgery:
    f = _product(draw, 1)
    return Forgery(f.text(), node("no-real-root"), "the discriminant is negative", "R")


@forger
def _prime_constant(draw: Draw) -> Forgery:
    n = prod(next_prime(draw(st.integers(1, 10**12))) for _ in range(2))
    return Forgery(str(n), node("prime-constant", prime=n), "p is prime", "Z")


@forger
def _rational_root(draw: Draw) -> Forgery:
    f = Subject(dense(draw, 1, 1) * dense(draw, 1, 2))
    proof = node("rational-root", primes=_primes_of_ends(f))
    return Forgery(f.text(), proof, "no candidate is a root")


@forger
def _quartic(draw: Draw) -> Forgery:
    f = Subject(dense(draw, 2, 2) * dense(draw, 2, 2))
    assume(all(g.degree() == 2 for g, _ in f.polynomial.factor()[1]))
    proof = node("quartic", primes=_primes_of_ends(f))
    return Forgery(f.text(), proof, "f has no quadratic factor")


@forger
def _kronecker(draw: Draw) -> Forgery:
    f = _product(draw)
    chosen = values.kronecker_points(f) or []
    primes = sorted({p for _, _, found in chosen for p in found})
    proof = node("kronecker", points=[c for _, c, _ in chosen], primes=primes)
    return Forgery(f.text(), proof, "no interpolating polynomial divides f")


@forger
def _perron(draw: Draw) -> Forgery:
    low = some(draw, POSITIVE, 1, 6)
    f = fmpz_poly([*low, -1 - sum(low), 1])
    return Forgery(text(f), node("perron"), "with equality, f(1) and f(-1) are not 0")


@forger
def _brauer(draw: Draw) -> Forgery:
    return Forgery(text(X * brauer(draw, 6)), node("brauer"), "b_n >= 1")


@forger
def _osada(draw: Draw) -> Forgery:
    middle = some(draw, POSITIVE, 1, 4)
    p = next_prime(sum(middle))
    middle[0] += p - 1 - sum(middle)
    f = fmpz_poly([-p, *middle, 1])(draw(SIGNS) * X).inflate(draw(st.integers(1, 3)))
    return Forgery(
        text(f), node("osada", prime=p), "with equality, no root lies on the unit circle"
    )


@forger
def _polya(draw: Draw) -> Forgery:
    points = draw(st.lists(SMALL, min_size=7, max_size=9, unique=True))
    return Forgery(text(prod(X - c for c in points)), node("polya", points=points), "f(c) is not 0")


@forger
def _prime_value(draw: Draw) -> Forgery:
    c, g = draw(st.integers(3, 30)), X * dense(draw, 1, 3)
    p = next_prime(abs(int(g(c))))
    f = Subject((X - c + 1) * (g - g(c) + p))
    assume(abs(f.polynomial(c)) == p)
    proof = node("prime-value", radius=values.root_radius(f), at=c, cofactor=1, prime=p)
    return Forgery(f.text(), proof, "|c| > rho + s")


@forger
def _cyclotomic(draw: Draw) -> Forgery:
    length = draw(st.integers(2, 5)) * draw(st.integers(2, 5))
    proof = node("cyclotomic", order=next_prime(length))
    return Forgery(text(fmpz_poly([1] * length)), proof, "n = phi(m)")


@forger
def _trinomial(draw: Draw) -> Forgery:
    exponents = [*sorted([3 * draw(POSITIVE) + 1, 3 * draw(POSITIVE) - 1], reverse=True), 0]
    assume(exponents[0] != 2 * exponents[1])
    proof = node("trinomial", exponents=exponents, signs=[1, 1, 1])
    return Forgery(
        text(from_terms(exponents, [1, 1, 1])), proof, "f is F without its cyclotomic part"
    )


@forger
def _quadrinomial(draw: Draw) -> Forgery:
    r = draw(POSITIVE)
    m, k, sign = draw(st.sampled_from([(7, 1, 1), (7, 1, -1), (4, 2, 1), (6, 4, -1)]))
    exponents, signs = [8 * r, m * r, k * r, 0], [1, sign, sign, -1]
    f = from_terms(exponents, signs) / (X ** (2 * r) + 1)
    proof = node("quadrinomial", exponents=exponents, signs=signs)
    return Forgery(text(f), proof, "F is none of the exceptions of Mills")


@forger
def _rabinowitz(draw: Draw) -> Forgery:
    k, g = draw(st.integers(-99, 99)), X**5 + draw(SIGNS) * X
    return Forgery(text(g - g(k)), node("rabinowitz", near=k), "f(k) < 0 < f(k + 1)")


@forger
def _hensel(draw: Draw) -> Forgery:
    f = _squarefree_product(draw)
    return Forgery(f.text(), complete.hensel_at(f, complete.fewest_factors(f)).node, SUBSET)


def best_lattice_node(f: Subject, p: int) -> Json:
    """The rows of a reduced basis that are short enough, repeated until there are r."""
    c, r = 3, len(f.factors_modulo(p))
    bound = f.n * complete.norm_ceiling(f) * (1 + c) ** (f.n - 1)
    k = lifting.exponent_above(p, bound << 2 * lattice.spare_bits(r))
    lifted, modulus = lifting.lift(f, p, k), fmpz(p) ** k
    a = lattice.knapsack_of(f.a[-1], lifted, c, modulus)
    basis = [[bound, *a], *([modulus * (i == j) for j in range(r)] for i in range(1, r))]
    short = [
        row[0] // bound for row in fmpz_mat(basis).lll().tolist() if sum(map(abs, row)) < modulus
    ]
    witness = node("lattice", at=c, multipliers=((short or [0]) * r)[:r], rank_prime=1_000_003)
    return witness | lifting.lifted_fields(p, k, lifted)


@forger
def _lattice(draw: Draw) -> Forgery:
    f = _squarefree_product(draw)
    proof = best_lattice_node(f, complete.fewest_factors(f))
    return Forgery(f.text(), proof, "the matrix is non-singular mod l")


def _artin_schreier(draw: Draw) -> tuple[list[str], str]:
    """Two distinct irreducibles of the same degree, and their field."""
    p = draw(st.sampled_from([3, 5, 7]))
    constants = draw(st.lists(st.integers(1, p - 1), min_size=2, max_size=2, unique=True))
    return [f"(x^{p} - x + {c})" for c in constants], f"GF({p})"


@forger
def _trial_division(draw: Draw) -> Forgery:
    f = "".join(f"({fmpz_poly([*some(draw, SMALL, 1, 3), 1])})" for _ in range(2))
    divisor = "no irreducible of degree <= n/2 divides f"
    return Forgery(f, node("trial-division"), divisor, f"GF({draw(st.sampled_from([2, 3, 4, 5]))})")


@forger
def _rabin(draw: Draw) -> Forgery:
    factors, over = _artin_schreier(draw)
    return Forgery("".join(factors), node("rabin"), "f is coprime to x^(q^k) - x for k = n/l", over)


@forger
def _petr(draw: Draw) -> Forgery:
    factors, over = _artin_schreier(draw)
    return Forgery(f"{factors[0]}^{draw(st.integers(2, 3))}", node("petr"), "f is squarefree", over)


@forger
def _monic(draw: Draw) -> Forgery:
    forged = _rabin(draw)
    proof = node("monic", inverse=coefficients("-1", forged.over)[0], then=forged.proof)
    return forged._replace(polynomial=f"-{forged.polynomial}", proof=proof)


@forger
def _prime_ideal(draw: Draw) -> Forgery:
    k = draw(SMALL)
    image = {"polynomial": [["1"]] * 3, "multiplicity": 1, "proof": node("rabin")}
    proof = node("prime-ideal", prime=2, generator=[1, 1], factors=[image])
    over = f"Q(sqrt({8 * k + 5}))"
    return Forgery(f"x^2 - x - {2 * k + 1}", proof, "u^2 does not divide m mod p", over)


@forger
def _norm(draw: Draw) -> Forgery:
    d = 4 * draw(SMALL) + 2
    proof = node("norm", shift=0, norm=[-d, 0, 1], then=node("eisenstein", prime=2))
    return Forgery(f"x^2 - {d}", proof, "N has degree n d", f"Q(sqrt({d}))")


@forger
def _hensel_inert(draw: Draw) -> Forgery:
    roots = [f"(x + {3 * draw(SMALL) + c} + {draw(SMALL)}*i)" for c in (0, 1)]
    lifted = [coefficients(g, "Q(i)") for g in roots]
    proof = node("hensel-inert", prime=3, exponent=20, lifted=lifted)
    return Forgery("".join(roots), proof, SUBSET, "Q(i)")
