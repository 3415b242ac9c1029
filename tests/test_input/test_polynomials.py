import sys
from fractions import Fraction

import flint
import pytest
import sympy
from cypari import pari
from hypothesis import given
from hypothesis import strategies as st

import certgen
from certgen._input.polynomials import read_problem
from tests.support import more_examples

GF4 = flint.fq_default_ctx(2, 2)
x, t = sympy.symbols("x t")


def error(polynomial, over=None, order=None):
    with pytest.raises(certgen.InputError) as caught:
        read_problem(polynomial, over, order)
    return str(caught.value)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2x(x+1)(x-1)", "2*x^3 - 2*x"),
        ("-x**2", "-x^2"),
        ("x^2^3", "x^8"),
        ("2^-1 x", "1/2*x"),
        ("x^{10} + 1", "x^10 + 1"),
        (r"\frac{2}{3} x", "2/3*x"),
        (r"\tfrac13 x^2", "1/3*x^2"),
        (r"$2 \cdot \left(x + 1\right)^2$", "2*x^2 + 4*x + 2"),
        ("x^2/2! + x^3/3!", "1/6*x^3 + 1/2*x^2"),
        (r"\[ \frac{x^2}{2}\,-\,1 \]", "1/2*x^2 - 1"),
        ("x⁴ − 2·x¹² + 3×x", "-2*x^12 + x^4 + 3*x"),
        ("x\xa0+\u202f1", "x + 1"),
        ("x^2+-x", "x^2 - x"),
        ("f(x) = x + 1", "x + 1"),
        ("x^2 + 1 = 0", "x^2 + 1"),
        ("x^2 + 1.", "x^2 + 1"),
        ("λ^2 - 2", "λ^2 - 2"),
        (r"\alpha^2 + 1", "α^2 + 1"),
        ("0.5x + .25", "1/2*x + 1/4"),
        ("𝑥² + ½", "x^2 + 1/2"),
        ("X^3+6X^2+17+3", "X^3 + 6*X^2 + 20"),
        ("Poly(x**2 + 1, x, domain='ZZ')", "x^2 + 1"),
        ("%3 = 1/2*x^2 + 1", "1/2*x^2 + 1"),
        ("Out[1]= 1 + (2 x^2)/3", "2/3*x^2 + 1"),
        ("p := x^2-(1/2)*x;", "x^2 - 1/2*x"),
        ("x |--> x^2", "x^2"),
        ("x^2 +\n 1\n", "x^2 + 1"),
        ("Eq(x**2 - 2, 0)", "x^2 - 2"),
        ("x - x", "0"),
        ("007x", "7*x"),
    ],
)
def test_as_people_type_it(typed, meant):
    assert str(read_problem(typed)) == meant


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("x5+9x4", "write x^5 or 5*x"),
        ("X^2 + x", "two variables, X and x"),
        ("1/2x", "ambiguous"),
        (r"x \in \mathbb{Z}[x]", "its ring with --over"),
        ("x ∈ Q[x]", "its ring with --over"),
        ("1/x", "not a polynomial"),
        ("x^-1", "negative exponent"),
        ("x⁻¹", "negative exponent"),
        ("x^2.5", "fractional exponent"),
        ("1.23E+15 + x", "rounded"),
        ("2^x", "exponent must be"),
        ("", "empty"),
        ("x +", "found the end"),
        ("(x + 1", "expected ')'"),
        ("x/0", "division by zero"),
        ("x^2 = 2", "move every term"),
        ("1 000x", "two numbers"),
        ("0,5x", "decimals take a point"),
        ("(x+1)2", "lost superscript"),
        ("x^5 + … + 1", "write every term"),
        ("a_1 x", "subscripts"),
        ("sin(x)", "unknown word"),
        ("__import__('os')", "subscripts"),
        ("x + ١٢", "arabic-indic"),
        (r"2\frac12 x", "mixed number"),
        ("x^2\nx + 1", "give one polynomial"),
        ("x + sqrt(2)", "give a ring"),
        ("[1, 0, 2]", "order of a list"),
        ("x\x1b[2J", "\\x1b"),
        (r"\input{x}", "unknown command"),
        ("x^100001", "degree is above the limit"),
        ("(x+1)^9999999", "degree is above the limit"),
        ("9^9^9^9", "100,000 digits"),
        ("10^100000", "100,000 digits"),
        ("99999999!", "100,000 digits"),
        ("(x+1)^100000", "would not fit"),
        ("(" * 102 + "x" + ")" * 102, "nesting"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_never_a_silent_misreading(typed, cause):
    assert cause in error(typed)


def test_an_error_points_at_the_place():
    assert error("x^2 + * 1").splitlines()[1:] == ["  x^2 + * 1", "        ^"]


def test_the_limits_themselves_are_allowed():
    assert read_problem("x^100000 + 10^99999").degree == 100_000
    assert str(read_problem("(" * 100 + "x" + ")" * 100)) == "x"


def test_the_cap_on_digits_neither_shows_nor_is_lifted():
    cap, digits = sys.get_int_max_str_digits(), "2" * 5001
    for over in ("Q", "Q(i)", "GF(7)"):
        certificate = certgen.prove(f"x^3 + {digits}/3", over)
        assert certificate.summary() and certificate.latex("hu") and repr(certificate)
    assert digits in certgen.factor(f"x^3 + {digits}").statement
    assert certgen.prove([10**5000, 1], order="ascending").verdict == "irreducible"
    assert "x^2 + 3" in certgen.explain("x^2 + 3 * 10^5000").summary()
    assert sys.get_int_max_str_digits() == cap


@pytest.mark.parametrize("listed", ["[1, 0, -2/3]", "(1, 0, -2/3)", [1, "0", Fraction(-2, 3)]])
def test_a_list_in_either_order(listed):
    assert str(read_problem(listed, order="ascending")) == "-2/3*x^2 + 1"
    assert str(read_problem(listed, order="descending")) == "x^2 - 2/3"


@pytest.mark.parametrize(
    ("given_as", "meant", "ring"),
    [
        ((t + 1) ** 2 / 2, "1/2*t^2 + t + 1/2", "Q"),
        (sympy.Poly(2 * x + 2), "2*x + 2", "Q"),
        (sympy.Poly(x**2 + 6, modulus=7), "x^2 + 6", "GF(7)"),
        (sympy.Poly(x + sympy.I), "x + i", "Q(i)"),
        (sympy.Poly(x + sympy.sqrt(2), x, extension=True), "x + t", "Q[t]/(t^2 - 2)"),
        (flint.fmpz_poly([1, 2]), "2*x + 1", "Q"),
        (flint.fmpq_poly([1, 2], 3), "2/3*x + 1/3", "Q"),
        (flint.nmod_poly([1, 9], 7), "2*x + 1", "GF(7)"),
        (flint.fq_default_poly_ctx(GF4)([GF4.gen(), 1]), "x + t", "GF(2)[t]/(t^2 + t + 1)"),
        ("Mod(1, 7)*x + Mod(3, 7)", "x + 3", "GF(7)"),
        ("x + Mod(y, y^2 + 2)", "x + y", "Q[y]/(y^2 + 2)"),
        ("Poly(x**2 - 1, x, modulus=5)", "x^2 + 4", "GF(5)"),
    ],
    ids=str,
)
def test_objects_bring_their_own_ring(given_as, meant, ring):
    problem = read_problem(given_as)
    assert (str(problem), str(problem.ring)) == (meant, ring)


@pytest.mark.parametrize(
    ("given_as", "over", "cause"),
    [
        (x * t, None, "two variables"),
        (x + 0.1, None, "float"),
        (sympy.sin(x), None, "contains sin"),
        (sympy.Poly(x + 0.1), None, "float"),
        (1 / x, None, "negative exponent"),
        (None, None, "NoneType"),
        (flint.nmod_poly([1, 1], 7), "GF(5)", "given over GF(7)"),
        ("X + \u03a7", "Q[\u03a7]/(\u03a7^2 - 2)", "looks like the generator"),
        ("x/2", "Z", "not an integer"),
        (flint.nmod_poly([1, 1], 8), None, "not a field"),
        ("x/7", "GF(7)", "division by zero"),
    ],
    ids=str,
)
def test_objects_that_are_refused(given_as, over, cause):
    assert cause in error(given_as, over)


@given(st.lists(st.fractions(max_denominator=9), min_size=2, max_size=6).filter(lambda f: f[-1]))
def test_what_algebra_systems_print(f):
    expression = sum(sympy.Rational(a) * x**i for i, a in enumerate(f))
    printed = [str(expression), sympy.latex(expression), sympy.mathematica_code(expression)]
    printed += [sympy.maple_code(expression), str(pari(str(expression).replace("**", "^")))]
    printed += [str(sympy.Poly(expression)), sympy.latex(sympy.factor(expression))]
    for text in printed:
        assert read_problem(text).coefficients == [str(a) for a in f], text


PIECES = [*"xyti0129+-*/^()[]{}!=.,²½ ", "\\frac", "sqrt", "Mod(", "**", "\\left(", "99999"]


@more_examples(40)
@given(st.lists(st.sampled_from(PIECES), max_size=9), st.sampled_from(["Q", "GF(4)", "Q(i)"]))
def test_any_text_is_read_or_refused(pieces, over):
    try:
        problem = read_problem("".join(pieces), over, "ascending")
    except certgen.InputError:
        return
    if problem.degree < 100:
        assert read_problem(str(problem), str(problem.ring)).coefficients == problem.coefficients
