"""The checker's own arithmetic, against FLINT's."""

import random
import sys
from fractions import Fraction
from itertools import product

import pytest
from flint import fmpq, fmpq_poly, fmpz, fmpz_poly, nmod_mat
from hypothesis import given
from hypothesis import strategies as st

from certgen._search.finite_fields.field import FiniteField
from checker._arithmetic import frobenius, integers, polynomials
from checker._arithmetic.frobenius import is_irreducible, rabin_test
from checker._arithmetic.packed import Packing
from checker._arithmetic.quotient import Quotient
from checker._arithmetic.rings import Ring
from checker._arithmetic.spreading import Spreading
from checker._budget import Budget
from tests.support import more_examples

INTEGERS = st.integers(-9, 9) | st.integers(-(2**200), 2**200)
POLYNOMIALS = st.lists(INTEGERS, min_size=1, max_size=12).filter(lambda f: f[-1])
FIELDS = [
    (2, None), (3, None), (127, None), (251, None), (65537, None), (2**127 - 1, None),
    (2, [1, 1, 1]), (2, [1, 1, 0, 1, 1, 0, 0, 0, 1]), (3, [1, 2, 0, 1]), (2**31 - 1, [1, 0, 1]),
]  # fmt: skip


def test_primality_below_20000():
    numbers = range(-3, 20_000)
    assert [n for n in numbers if integers.is_small_prime(n)] == [
        n for n in numbers if n > 1 and fmpz(n).is_prime()
    ]


@given(st.integers(2, integers.MILLER_RABIN_LIMIT - 1000))
def test_primality_of_long_numbers(start):
    for n in range(start, start + 200):
        assert integers.is_small_prime(n) == bool(fmpz(n).is_prime())


@pytest.mark.parametrize("digits", [1, 599, 600, 601, 641, 4301, 30_000])
@pytest.mark.parametrize("sign", [1, -1])
def test_decimal_text_of_any_length_under_the_lowest_cap(digits, sign):
    cap = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    try:
        for n in (sign * 10 ** (digits - 1), sign * random.Random(digits).randrange(10**digits)):
            assert integers.to_decimal(n) == str(fmpz(n))
            assert integers.from_decimal(str(fmpz(n))) == n
    finally:
        sys.set_int_max_str_digits(cap)


def test_small_number_theory():
    for n in range(1, 400):
        factors = sorted((int(p), e) for p, e in fmpz(n).factor())
        assert integers.prime_divisors(n) == [p for p, _ in factors]
        assert all(integers.split_power(-n, p) == (e, -n // p**e) for p, e in factors)
    assert [integers.least_residue(a, 4) for a in range(-1, 5)] == [-1, 0, 1, 2, -1, 0]
    assert [integers.least_residue(a, 5) for a in range(5)] == [0, 1, 2, -2, -1]
    assert [integers.square_root(n) for n in (-1, 0, 1, 2, 49)] == [None, 0, 1, None, 7]


@more_examples(4)
@given(POLYNOMIALS, POLYNOMIALS)
def test_the_three_multiplications(f, g):
    expected = (fmpz_poly(f) * fmpz_poly(g)).coeffs()
    slot = int(max(map(abs, expected + f + g))).bit_length() + 1
    assert polynomials.multiply_by_terms(f, g) == expected
    assert polynomials.multiply_in_binary(f, g, slot) == expected
    assert polynomials.multiply_in_decimal(f, g, slot) == expected


@pytest.mark.parametrize(("length", "bits"), [(127, 7), (128, 8), (255, 12), (300, 3), (3000, 200)])
@pytest.mark.parametrize("sign", [1, -1])
def test_multiplication_with_the_largest_coefficients(length, bits, sign):
    f, g = [2**bits - 1] * length, [sign * (2**bits - 1)] * length
    assert polynomials.multiply(f, g, Budget()) == (fmpz_poly(f) * fmpz_poly(g)).coeffs()


@given(POLYNOMIALS, st.fractions(max_denominator=50))
def test_shift_value_and_primitive_part(f, c):
    exact = fmpq(c.numerator, c.denominator)
    expected = fmpq_poly(f)(fmpq_poly([exact, 1]))
    shifted = polynomials.shifted(f, c, Budget())
    assert shifted == [Fraction(int(a.p), int(a.q)) for a in expected.coeffs()]
    assert polynomials.evaluate(f, c, Budget()) == shifted[0] * c.denominator ** (len(f) - 1)
    content, part = polynomials.primitive_part(shifted, Budget())
    assert [content * a for a in part] == shifted
    assert fmpz_poly(part).content() == 1 and part[-1] > 0
    norm = polynomials.norm_ceiling(f, Budget())
    assert (norm - 1) ** 2 < sum(a * a for a in f) <= norm**2


@given(POLYNOMIALS, POLYNOMIALS, st.integers(-1, 1))
def test_divisibility(g, h, change):
    f = fmpz_poly(g) * fmpz_poly(h) * 3 + change
    quotient, rest = divmod(fmpq_poly(f), fmpq_poly(g))
    expected = rest == 0 and quotient.denom() == 1
    assert polynomials.divides(g, [int(a) for a in f.coeffs()]) == expected


@given(st.data())
def test_products_in_a_number_field_whose_modulus_is_not_monic(data):
    m, numbers = [3, 1, 0, 2], st.fractions(-9, 9, max_denominator=4)
    f, g = (
        data.draw(st.lists(st.lists(numbers, min_size=1, max_size=5), min_size=1, max_size=3))
        for _ in range(2)
    )

    def in_flint(a):
        return fmpq_poly([fmpq(c.numerator, c.denominator) for c in a])

    ring = Ring(0, m, Budget())
    found = [in_flint(a) for a in ring.polynomial(f).times(ring.polynomial(g))]
    expected = [fmpq_poly(0)] * (len(f) + len(g) - 1)
    for (i, a), (j, b) in product(enumerate(f), enumerate(g)):
        expected[i + j] = (expected[i + j] + in_flint(a) * in_flint(b)) % fmpq_poly(m)
    assert found + [0] * (len(expected) - len(found)) == expected


@pytest.mark.parametrize(("p", "m"), FIELDS)
def test_rabin_in_many_fields(p, m):
    field, ring, rng = FiniteField(p, m), Ring(p, m, Budget(1000)), random.Random(p)
    for n in [1, 2, 2, 3, 4, 6] + [5, 8, 9, 12] * (p < 999) + [17, 40, 70] * (field.order < 4):
        for pick in (lambda: p - 1, lambda: rng.randrange(p), lambda: int(rng.random() < 0.05)):
            lower = [field.element([pick() for _ in range(field.e)]) for _ in range(n)]
            f = field.polynomials([*lower, 1])
            for g in (f, max((g for g, _ in f.factor()[1]), key=lambda g: g.degree())):
                ours = ring.polynomial([int(c) for c in a.to_list()] for a in g.coeffs())
                assert is_irreducible(ours) == g.is_irreducible()
                if g.degree() > 1:
                    test = rabin_test(ours)
                    power = field.polynomials.gen().pow_mod(field.order ** g.degree(), g)
                    found = test.arithmetic.unpack(test.powers[g.degree()])
                    assert found == [tuple(map(int, a.to_list())) for a in power.coeffs()]


@pytest.mark.parametrize("p", [2, 3, 181, 1_000_003])
@given(data=st.data())
def test_rank(p, data):
    n = data.draw(st.integers(1, 7))
    row = st.lists(st.sampled_from([0, 1, p - 1, p // 2]), min_size=n, max_size=n)
    rows = data.draw(st.lists(row, min_size=n, max_size=n))
    packing = Packing(Ring(p, None, Budget()), n)
    packed = [packing.pack((a,) for a in each) for each in rows]
    assert packing.rank(packed) == nmod_mat(rows, p).rank()


@pytest.mark.parametrize(("p", "m"), [*FIELDS, (5, None), (11, None), (31, None)])
@pytest.mark.parametrize(("n", "terms"), [(2, 2), (13, 13), (30, 2), (47, 3), (48, 48), (210, 2)])
@pytest.mark.thorough
def test_every_way_to_the_powers_of_x_agrees_with_flint(p, m, n, terms):
    field, rng = FiniteField(p, m), random.Random(p + n)
    n = min(n, 30) if field.order > 40 else n
    places = {0, *rng.sample(range(n), min(terms, n) - 1)}
    largest = field.element([p - 1] * field.e)  # which fills the slots most
    g = field.polynomials([*(largest if i in places else 0 for i in range(n)), 1])
    f = Ring(p, m, Budget(1000)).polynomial([int(c) for c in a.to_list()] for a in g.coeffs())
    ring, ks = Quotient(f), sorted({1, n // 2, n})
    ways = [(ring, way(ring, ks)) for way in (frobenius.by_matrix, frobenius.by_doubling)]
    if not m and p <= 31:
        spreading = Spreading(f)
        ways.append((spreading, frobenius.stepwise(spreading.apply, spreading.x, ks)))
    for k in ks:
        power = field.polynomials.gen().pow_mod(field.order**k, g)
        is_unit = (power - field.polynomials.gen()).gcd(g).degree() == 0
        for arithmetic, powers in ways:
            assert arithmetic.unpack(powers[k]) == [
                tuple(map(int, a.to_list())) for a in power.coeffs()
            ]
            assert arithmetic.minus_x_is_unit(powers[k]) == is_unit


@pytest.mark.slow
@pytest.mark.parametrize(
    ("p", "terms"), [(3, {0: 2, 75: 1, 10000: 1}), (7879, {0: -1, 1: -1, 1277: 1})]
)
@pytest.mark.thorough
def test_a_sparse_polynomial_of_large_degree_fits_a_third_of_the_budget(p, terms):
    f = Ring(p, None, Budget(10)).image([terms.get(i, 0) for i in range(max(terms) + 1)])
    assert is_irreducible(f)
