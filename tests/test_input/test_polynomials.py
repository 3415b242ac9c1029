import sys
from fractions import Fraction

import pytest
import sympy
from cypari import pari
from hypothesis import given
from hypothesis import strategies as st

import certgen
from certgen._input.statements.polynomial.reading import read_problem
from tests.support import more_examples

x = sympy.Symbol("x")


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
        ("Poly(x**2 + 1, x, domain='ZZ')", "x^2 + 1"),
        ("%3 = 1/2*x^2 + 1", "1/2*x^2 + 1"),
        ("Out[1]= 1 + (2 x^2)/3", "2/3*x^2 + 1"),
        ("p := x^2-(1/2)*x;", "x^2 - 1/2*x"),
        ("x |--> x^2", "x^2"),
        ("x^2 +\n 1\n", "x^2 + 1"),
        ("Eq(x**2 - 2, 0)", "x^2 - 2"),
        ("(2)x^2", "2*x^2"),
        ("(2)*x^2", "2*x^2"),
        ("(2) * x^2", "2*x^2"),
        ("(2) + x^2", "x^2 + 2"),
        ("(x) (x + 1)", "x^2 + x"),
        ("x^2 + (4)", "x^2 + 4"),
        ("- x^2 + 1", "-x^2 + 1"),
        ("4 x^4 + 1", "4*x^4 + 1"),
        ("$.5x + 1$", "1/2*x + 1"),
        ("x^2 + 0x + 1", "x^2 + 1"),
        ("Φ^2 + Φ(Φ + 1)", "2*Φ^2 + Φ"),
        ("Z(Z + 1)", "Z^2 + Z"),
        (r"f(x) &= x^2 \\ &\quad + 1 \label{f}", "x^2 + 1"),
        (r"\begin{equation} x^2 + 1 \tag{3} \end{equation}", "x^2 + 1"),
        (r"\item[b)] $x^2 - 2$;", "x^2 - 2"),
        ("iii) x^2 - 2", "x^2 - 2"),
        ("• x^2 - 2", "x^2 - 2"),
        ("2) x^2 - 2", "x^2 - 2"),
        ("Let P_{12}(y) = y^2 - 2.", "y^2 - 2"),
        ("f[x_] := x^2 - 2", "x^2 - 2"),
        ("f := x -> x^2 - 2:", "x^2 - 2"),
        ("poly = x^2 - 2", "x^2 - 2"),
        (r"\Phi_4(x) = x^2 + 1", "x^2 + 1"),
        ("0 = x^2 - 2", "x^2 - 2"),
        ("x₁² + x₁", "x^2 + x"),
        ("_Z^2 + 1", "Z^2 + 1"),
        ("$.1^2 + 2*$.1", "x^2 + 2*x"),
        ("Phi_12", "x^4 - x^2 + 1"),
        (r"\Phi_{3}(y + 1)", "y^2 + 3*y + 3"),
        ("Φ₁Φ₂", "x^2 - 1"),
        ("Phi(4)(t)", "t^2 + 1"),
        ("Cyclotomic[6, z]", "z^2 - z + 1"),
        (r"\sum_{k=0}^{3} x^k/k! + 1", "1/6*x^3 + 1/2*x^2 + x + 2"),
        (r"\sum\limits^2_{i=1} (-1)^i \binom{3}{i} x^i", "3*x^2 - 3*x"),
        (r"\prod_{k=1}^2 (x - k) - 1", "x^2 - 3*x + 1"),
        ("Σ_{k=9}^10 x^k", "x^10 + x^9"),
        ("sum(k=0, 2, prod(j=1, k, x - j))", "x^2 - 2*x + 2"),
        ("add(k*x^k, k=1..2)", "2*x^2 + x"),
        ("Sum[x^k, {k, 2}]", "x^2 + x"),
        ("Sum(x**k/factorial(k), (k, 0, 2))", "1/2*x^2 + x + 1"),
        ("sum(x**k for k in range(3))", "x^2 + x + 1"),
        ("x^4 + x^3 + ... + 1", "x^4 + x^3 + x^2 + x + 1"),
        (r"x^5 + \cdots + x + 1", "x^5 + x^4 + x^3 + x^2 + x + 1"),
        ("x^4 - x^3 + … + 1", "x^4 - x^3 + x^2 - x + 1"),
        ("x^5 - x^4 - ... - x - 1", "x^5 - x^4 - x^3 - x^2 - x - 1"),
        ("x^8 + x^6 + ... + 1", "x^8 + x^6 + x^4 + x^2 + 1"),
        ("1 + 2x + ... + 5x^4", "5*x^4 + 4*x^3 + 3*x^2 + 2*x + 1"),
        ("1 + 2x + ... + 16x^4", "16*x^4 + 8*x^3 + 4*x^2 + 2*x + 1"),
        ("1 + x + x^2/2! + ... + x^4/4!", "1/24*x^4 + 1/6*x^3 + 1/2*x^2 + x + 1"),
        ("1 + x + x^2/2 + ... + x^4/4", "1/4*x^4 + 1/3*x^3 + 1/2*x^2 + x + 1"),
        (r"2x(x - 1)\cdots(x - 3)", "2*x^4 - 12*x^3 + 22*x^2 - 12*x"),
        ("(x^3 - 1)/(x - 1)", "x^2 + x + 1"),
        (r"\frac{(x^6 - 1)(x - 1)}{(x^3 - 1)(2x^2 - 2)}", "1/2*x^2 - 1/2*x + 1/2"),
    ],
)
def test_as_people_type_it(typed, meant):
    problem = read_problem(typed)
    assert (str(problem), problem.notes) == (meant, ())


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("x5+9x4", "write x^5 or 5*x"),
        ("X^2 + x", "two variables, X and x"),
        ("1/2x", "ambiguous"),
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
        ("x = 2", "move every term"),
        ("x^2 - 1 = (x - 1)(x + 1)", "with verify"),
        ("x2 = x + 1", "write x^2"),
        ("x^4 + 1 (4)", "number of an equation"),
        ("4 & $x^4 + x + 1$", "next column"),
        ("4\tx^4 + 1", "next column"),
        ("-23  x^3 - x - 1", "next column"),
        ("x^2 + 1\t-4", "next column"),
        ("x^2 + 1 & x^3", "next column"),
        ("T(5)", "function's value"),
        ("phi(12)", "function's value"),
        ("T_5", "subscripts"),
        ("x_1 + x_2", "two variables"),
        ("$.1 + $.2", "two variables"),
        ("Phi_3 (x + 1)", "argument of the cyclotomic"),
        ("Phi_0", "too small"),
        ("Phi_1000003", "degree is above the limit"),
        ("x^16 + x^8 + ... + x^2 + x + 1", "the dots leave open"),
        ("x^2 + x^4 + ... + x^16", "the dots leave open"),
        ("1 + x + x^4 + ... + x^25", "the dots leave open"),
        ("x + x^4 + ... + x^25", "the dots leave open"),
        ("x^7 + 7x^6 + ... + 7x + 1", "the dots leave open"),
        ("x^4 + x^3 + ... + 2", "the dots leave open"),
        ("x^8 + x^4 + ... + 1", "the dots leave open"),
        ("1 + x + x^2 + ...", "the dots leave open"),
        ("(x - 2)(x - 4)...(x - 16)", "the dots leave open"),
        ("(x - 1)...(x - 9)", "the dots leave open"),
        ("...", "the dots leave open"),
        ("sum(x^k, k, 0, n)", "two variables"),
        (r"\sum_{k=0}^{3} x^k + k", "two variables"),
        ("sum(x^k, k, 3, 0)", "below the lower"),
        ("sum(x, k, 0, 10^9)", "more terms"),
        ("(x^7 - 1)/(x + 1)", "leaves a remainder"),
        ("x^99999/(x - 10^999)", "leaves a remainder"),
        ("0x11B", "--over GF(2)"),
        (r"x^2 + \bar{1}", "give the ring"),
        ("x^2 + i", '--over "Q(i)"'),
        ("x^2 + 1 mod 4", "not a field"),
        ("x^2 mod 2 + 1", "unknown ring"),
        ("x^2 + 1 over H", "unknown ring 'H'"),
        ("x^2 + 1 over Q mod 3", "the ring given"),
        ("x^2 + 1 in Q[t]", "two variables"),
        ("Poly(y**2 - 1, x)", "two variables"),
        ("Poly(x**2 + 1, x, domain='GF(2)[y]')", "variable of its own"),
        ("1 -1 -1", "order of a list"),
        ("x^3 - 2 is irreducible by Eisenstein", "with verify"),
        ("1 000x", "two numbers"),
        ("0,5x", "decimals take a point"),
        ("(x+1)2", "lost superscript"),
        ("x^5 + … + 1", "write every term"),
        ("a_1 x", "subscripts"),
        ("sin(x)", "not a polynomial"),
        ("log(x)", "unknown word"),
        ("__import__('os')", "unknown word"),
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


@given(st.lists(st.fractions(max_denominator=9), min_size=2, max_size=6).filter(lambda f: f[-1]))
def test_what_algebra_systems_print(f):
    expression = sum(sympy.Rational(a) * x**i for i, a in enumerate(f))
    printed = [str(expression), sympy.latex(expression), sympy.mathematica_code(expression)]
    printed += [sympy.maple_code(expression), str(pari(str(expression).replace("**", "^")))]
    printed += [str(sympy.Poly(expression)), sympy.latex(sympy.factor(expression))]
    for text in printed:
        assert read_problem(text).coefficients == [str(a) for a in f], text


PIECES = [*"xyti0129+-*/^()[]{}!=.,²½ ", "\\frac", "sqrt", "Mod(", "**", "\\left(", "99999"]
PIECES += ["...", "Phi_", "sum(", "0x", "Z(2)", " mod ", " in ", "$.1", "_", "\\bar", "\t", "&"]


@more_examples(40)
@given(st.lists(st.sampled_from(PIECES), max_size=9), st.sampled_from(["Q", "GF(4)", "Q(i)"]))
def test_any_text_is_read_or_refused(pieces, over):
    try:
        problem = read_problem("".join(pieces), over, "ascending")
    except certgen.InputError:
        return
    if problem.degree < 100:
        assert read_problem(str(problem), str(problem.ring)).coefficients == problem.coefficients


@pytest.mark.parametrize("over", ["GF(2^521 - 1)", "GF(2^521 - 1)[t]/(t^2 + 1)"])
@pytest.mark.parametrize(
    "text",
    [
        "(x - 3)^5 - x^5 - 1/7",
        "-(2x)^9 + (x^6 - 64)/(3x - 6)",
        "x^2 + 2^521 x - x",
        "x/(2 + x - x)",
    ],
)
def test_a_large_prime_is_computed_with_like_a_small_one(text, over, monkeypatch):
    text = text.replace("3", "(3 + t)") if "t" in over and "/(3" not in text else text
    found = read_problem(text, over).coefficients
    monkeypatch.setattr("certgen._input.formulas.multiplying_out.LONGEST_PRIME_IN_A_CONTEXT", 1000)
    assert found == read_problem(text, over).coefficients
