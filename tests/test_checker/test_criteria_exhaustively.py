"""Each criterion, on every small polynomial of its shape, against an independent factorizer.

A rule that decides must accept exactly the irreducibles. One that is only sufficient must accept
exactly those that its textbook statement covers, and these must be irreducible.
"""

from itertools import combinations, product
from math import gcd

import pytest
from cypari import pari
from flint import fmpz, fmpz_poly

import checker
from certgen._search.finite_fields.field import FiniteField
from certgen.testing._drafts import node

SLOW = pytest.mark.slow
X = fmpz_poly([0, 1])
PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]


def accepts(f, proof, ring=None):
    polynomial = [a if isinstance(a, list) else str(a) for a in f]
    claim = {"kind": "irreducible", "ring": ring or {"kind": "Q"}, "polynomial": polynomial}
    try:
        checker.check({"format": "certgen/2", "claim": claim, "proof": proof})
    except checker.Rejected as rejection:
        assert type(rejection) is checker.Rejected
        return False
    return True


def is_irreducible(f):
    return bool(pari(f"polisirreducible(Polrev({[int(a) for a in f]}))"))


def small(degrees, height, leads=(1,)):
    for n, lead in product(degrees, leads):
        for lower in product(range(-height, height + 1), repeat=n):
            if gcd(*lower, lead) == 1:
                yield [*lower, lead]


def covers(polynomials, proof, statement):
    covered = 0
    for f in polynomials:
        assert accepts(f, proof(f)) == bool(statement(f)), f
        if statement(f):
            covered += 1
            assert is_irreducible(f), f
    return covered


@SLOW
@pytest.mark.thorough
def test_eisenstein():
    def statement(f):
        return all(a % 2 == 0 for a in f[:-1]) and f[0] % 4

    assert covers(small([1, 2, 3], 6, (1, 2, 3)), lambda _: node("eisenstein", prime=2), statement)


@SLOW
@pytest.mark.thorough
def test_perron():
    def statement(f):
        excess, g = abs(f[-2]) - 1 - sum(map(abs, f[:-2])), fmpz_poly(f)
        return f[0] and (excess > 0 or (excess == 0 and g(1) * g(-1)))

    assert covers(small([2, 3, 4], 4), lambda _: node("perron"), statement)


@SLOW
@pytest.mark.thorough
def test_brauer():
    def statement(f):
        return f[0] < 0 and all(f[i] >= f[i + 1] for i in range(len(f) - 2))

    assert covers(small([2, 3, 4], 3), lambda _: node("brauer"), statement)


@SLOW
@pytest.mark.thorough
def test_osada():
    def statement(f):
        excess = abs(f[0]) - sum(map(abs, f[1:]))
        return excess > 0 or (excess == 0 and fmpz_poly(f).gcd(fmpz_poly(f[::-1])) == 1)

    shapes = [[c, *g] for g in small([1, 2, 3, 4], 2) for c in (2, -2, 3, -3, 5, -5)]
    shapes += [[c, *g] for g in small([5, 7], 1) for c in (3, -3)]
    assert covers(shapes, lambda f: node("osada", prime=abs(f[0])), statement)


@SLOW
@pytest.mark.thorough
def test_polya():
    for n in range(2, 10):
        for points in combinations(range(n + 2), n):
            for constant in (-4, -3, -2, -1, 0, 1, 2, 3):
                f = fmpz_poly([1])
                for c in points:
                    f *= X - c
                f = (f + constant).coeffs()
                expected = 0 < abs(constant) <= {7: 1, 8: 1, 9: 3}.get(n, 0)
                assert accepts(f, node("polya", points=points)) == expected
                assert not expected or is_irreducible(f)


@SLOW
@pytest.mark.thorough
def test_prime_value():
    accepted = 0
    for f in small([2, 3], 2, (1, 2)):
        for rho, c in product((1, 2), (-5, -4, -3, 2, 3, 4, 5)):
            value = abs(int(fmpz_poly(f)(c)))
            for p, _ in fmpz(value).factor():
                s = value // int(p)
                bounds = sum(abs(a) * rho**i for i, a in enumerate(f)) <= 2 * f[-1] * rho ** len(
                    f[1:]
                )
                found = accepts(f, node("prime-value", radius=rho, at=c, cofactor=s, prime=p))
                assert found == (bounds and abs(c) > rho + s)
                assert not found or is_irreducible(f)
                accepted += found
    assert accepted


@pytest.mark.parametrize(
    ("proof", "degrees", "height"),
    [
        pytest.param(node("discriminant"), [2], 12, marks=SLOW),
        pytest.param(node("rational-root", primes=PRIMES[:3]), [2, 3], 4, marks=SLOW),
        pytest.param(node("quartic", primes=PRIMES[:2]), [4], 3, marks=SLOW),
        (node("quartic", primes=PRIMES[:2]), [4], 1),
    ],
    ids=["discriminant", "rational-root", "quartic", "smallest quartics"],
)
@pytest.mark.thorough
def test_a_rule_that_decides(proof, degrees, height):
    assert covers(small(degrees, height, (1, 2, 4, 6)), lambda _: proof, is_irreducible)


@SLOW
@pytest.mark.thorough
def test_kronecker():
    def proof(f):
        return node("kronecker", points=[1, 0, -1][: (len(f) + 1) // 2], primes=PRIMES[:6])

    shapes = [*small([2, 3, 4], 2, (1, 2)), *small([5], 1, (1, 2))]
    assert covers(shapes, proof, is_irreducible)


@pytest.mark.parametrize("p", [2, 3])
@SLOW
@pytest.mark.thorough
def test_newton(p):
    accepted = 0
    for n in (2, 3, 4):
        for f in product([0, 1, -p, p * p, -(p**3)], repeat=n + 1):
            if f[-1] and gcd(*f) == 1:
                v = [next(k for k in range(9) if a % p ** (k + 1)) if a else 99 for a in f]
                is_above = all(n * v[i] >= (n - i) * v[0] + i * v[n] for i in range(n))
                expected = bool(f[0]) and is_above and gcd(v[0] - v[n], n) == 1
                assert accepts(f, node("newton", prime=p)) == expected
                assert not expected or is_irreducible(f)
                accepted += expected
    assert accepted


@SLOW
@pytest.mark.thorough
def test_capelli():
    for q, a, b in product((2, 3), range(-6, 7), range(-8, 10)):
        f = fmpz_poly([b, a, 1]).inflate(q).coeffs()
        witnesses = [
            (p, c)
            for p in range(2, 200)
            for c in range(p)
            if (c * c + a * c + b) % p == 0 and fmpz(p).is_prime()
        ]
        nodes = (
            node("capelli", power=q, prime=p, root=c, then=node("discriminant"))
            for p, c in witnesses
        )
        assert any(accepts(f, each) for each in nodes) == is_irreducible(f), f


@pytest.mark.parametrize("most", [30, pytest.param(220, marks=SLOW)])
@pytest.mark.thorough
def test_cyclotomic(most):
    for m in range(1, most):
        f = fmpz_poly.cyclotomic(m).coeffs()
        assert [k for k in (m - 1, m, m + 1, 2 * m) if accepts(f, node("cyclotomic", order=k))] == [
            m
        ]
        assert is_irreducible(f)


@pytest.mark.parametrize(
    ("rule", "terms", "most"),
    [
        ("trinomial", 3, 10),
        ("quadrinomial", 4, 8),
        pytest.param("trinomial", 3, 30, marks=SLOW),
        pytest.param("quadrinomial", 4, 16, marks=SLOW),
    ],
)
@pytest.mark.thorough
def test_sparse(rule, terms, most):
    exceptions = 0
    for exponents in combinations(range(most, 0, -1), terms - 1):
        for signs in product((1, -1), repeat=terms - 1):
            whole = sum(s * X**e for e, s in zip((*exponents, 0), (1, *signs), strict=True))
            rest = [
                g for g, count in whole.factor()[1] for _ in range(count) if not g.is_cyclotomic()
            ]
            proof = node(rule, exponents=(*exponents, 0), signs=(1, *signs))
            if len(rest) == 1:
                assert accepts(rest[0].coeffs(), proof), whole
            elif rest:
                exceptions += 1
                assert not accepts((rest[0] * rest[1]).coeffs(), proof), whole
            assert accepts(whole.coeffs(), proof) == (rest == [whole]), whole
    assert exceptions == {"trinomial": 0, "quadrinomial": 4 * (most // 8)}[rule]


@pytest.mark.parametrize("sign", [1, -1])
@SLOW
@pytest.mark.thorough
def test_rabinowitz(sign):
    def proof(f):
        return node("rabinowitz", near=max(k for k in range(-25, 25) if k**5 + sign * k + f[0] < 0))

    constants = [
        *range(-1100, 1101),
        *(s * c + d for c in (22440, 2759640) for s in (1, -1) for d in (0, 1)),
    ]
    assert covers(([c, sign, 0, 0, 0, 1] for c in constants), proof, is_irreducible)


@pytest.mark.parametrize("rule", ["trial-division", "rabin", "petr"])
@pytest.mark.parametrize(
    ("p", "m", "most"),
    [(2, None, 9), (3, None, 5), (5, None, 4), (2, [1, 1, 1], 4), (3, [1, 0, 1], 2)],
)
@SLOW
@pytest.mark.thorough
def test_finite_fields(rule, p, m, most):
    field, proof, ring = FiniteField(p, m), node(rule), {"kind": "GF", "p": str(p)}
    if m:
        proof = node("setting", modulus=node("rabin"), then=proof)
        ring["modulus"] = [str(c) for c in m]
    elements = [field.element(c) for c in product(range(p), repeat=field.e)]
    for n in range(2, most + 1):
        for lower in product(elements, repeat=n):
            f = field.polynomials([*lower, 1])
            assert accepts(field.write(f), proof, ring) == f.is_irreducible(), f
