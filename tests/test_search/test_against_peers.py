"""Random polynomials and products, against SymPy and PARI."""

from math import prod

import pytest
import sympy
from flint import fmpz_poly
from hypothesis import assume, given
from hypothesis import strategies as st

import certgen
from tests import oracle
from tests.support import factor_degrees, more_examples

X = sympy.Symbol("x")
COEFFICIENTS = st.integers(-4, 4) | st.integers(-1000, 1000) | st.integers(-(10**30), 10**30)
DENSE = st.lists(COEFFICIENTS, min_size=2, max_size=16).filter(lambda f: f[-1]).map(fmpz_poly)
SMALL = st.lists(st.integers(-6, 6), min_size=2, max_size=5).filter(lambda f: f[-1]).map(fmpz_poly)
PRODUCTS = st.lists(SMALL, min_size=2, max_size=4).map(prod)
IN_A_POWER = st.builds(fmpz_poly.inflate, SMALL, st.integers(2, 6))


def agrees_with_pari(polynomial, over):
    certificate = certgen.prove(polynomial, over)
    claim = certificate.to_dict()["claim"]
    ring = oracle.Ring(claim["ring"])
    assert certificate.verdict == ring.verdict(claim["polynomial"])
    if claim["polynomial"]:
        factorization = certgen.factor(polynomial, over)
        assert factor_degrees(factorization) == ring.degrees(claim["polynomial"])
        assert oracle.is_true(factorization.to_dict()["claim"])


@pytest.mark.parametrize(
    "family", [DENSE, PRODUCTS, IN_A_POWER], ids=["dense", "products", "powers"]
)
@more_examples(4)
@given(data=st.data())
def test_over_q(family, data):
    f = data.draw(family)
    agrees_with_pari(f, "Q")
    factors = sympy.Poly([int(a) for a in reversed(f.coeffs())], X).factor_list()[1]
    degrees = sorted(g.degree() for g, count in factors for _ in range(count))
    assert factor_degrees(certgen.factor(f)) == degrees


@pytest.mark.parametrize("over", ["Z", "R", "C"])
@given(f=SMALL, content=st.integers(-6, 6))
def test_over_z_r_and_c(over, f, content):
    claim = certgen.prove(f * content, over).to_dict()["claim"]
    assert oracle.is_true(claim)


@st.composite
def in_extension(draw, d):
    element = st.lists(st.integers(-3, 3), min_size=d, max_size=d)
    factor = st.tuples(st.lists(element, min_size=2, max_size=4), st.sampled_from([1, 1, 1, 2]))

    def text(g):
        return "+".join(f"({c})*t^{j}*x^{i}" for i, a in enumerate(g) for j, c in enumerate(a))

    return "*".join(f"({text(g)})^{k}" for g, k in draw(st.lists(factor, min_size=1, max_size=2)))


@more_examples(4)
@given(st.sampled_from([2, 3, 5, 7, 101]), st.integers(1, 3), st.data())
def test_over_finite_fields(p, e, data):
    f = data.draw(in_extension(e))
    f = f.replace("x", f"(x^{p})") if p < 5 and data.draw(st.booleans()) else f
    agrees_with_pari(f if e > 1 else f.replace("t", "1"), f"GF({p}^{e})")


@more_examples(4)
@given(SMALL, st.booleans(), st.integers(1, 3), st.data())
def test_over_number_fields(m, is_rational, denominator, data):
    assume([g.degree() for g, _ in m.factor()[1]] == [m.degree()])
    f = f"({m})({data.draw(SMALL)})" if is_rational else data.draw(in_extension(m.degree()))
    agrees_with_pari(f"{f}/{denominator}", f"Q[t]/({m.str(var='t')})")


@more_examples(3)
@given(SMALL, st.integers(1, 3), st.data())
def test_the_lattice_rule_proves_every_factor_over_a_number_field(m, denominator, data):
    assume([g.degree() for g, _ in m.factor()[1]] == [m.degree()])
    f = data.draw(in_extension(m.degree())).replace("x", data.draw(st.sampled_from(["x", "(x^2)"])))
    over = f"Q[t]/({m.str(var='t')})"
    assert oracle.is_true(
        certgen.factor(f"{f}/{denominator}", over, method="lattice").to_dict()["claim"]
    )


@more_examples(2)
@given(SMALL.filter(lambda f: f.degree() > 1))
def test_shifted_eisenstein_is_decided(f):
    """Against trying every residue of every prime of the resultant."""
    f /= f.content()
    primes = [int(p) for p, _ in f.resultant(f.derivative()).factor() if p < 5000]
    candidates = [(f(fmpz_poly([k, 1])).coeffs(), p) for p in primes for k in range(p)]
    candidates += [(f.coeffs()[::-1], p) for p in (2, 3, 5)]
    exists = any(g[0] % p**2 and not any(a % p for a in g[:-1]) for g, p in candidates)
    try:
        found = bool(certgen.prove(f, method="eisenstein"))
    except certgen.Undecided as undecided:
        found = False
        assert "does not apply" in str(undecided)
    assert found == exists


@given(st.lists(st.integers(-6, 6), min_size=1, max_size=8), st.integers(-(10**9), 10**9))
def test_a_distant_shift_is_found(middle, c):
    p = 2**31 - 1
    f = fmpz_poly([p, *(p * a for a in middle), 1])(fmpz_poly([c, 1]))
    assert certgen.prove(f, method="eisenstein").verdict == "irreducible"
