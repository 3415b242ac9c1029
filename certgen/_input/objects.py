"""Python objects as polynomials: numbers, SymPy's and python-flint's."""

from fractions import Fraction
from typing import Any

import flint

from checker._internal import MAX_NESTING

from .._errors import InputError
from .._problem import Problem, Ring
from .limits import require_within_limits
from .lists import from_list, number_text
from .reading import chosen_ring
from .rings import Q, extension, read_ring
from .text import from_text
from .tokens import GREEK, is_letter


def from_object(polynomial: Any, over: str | None) -> Problem:
    if isinstance(polynomial, int | Fraction | flint.fmpz | flint.fmpq):
        return _from_coefficients([polynomial], over, None)
    if isinstance(polynomial, flint.fmpz_poly | flint.fmpq_poly):
        return _from_coefficients(polynomial.coeffs(), over, None)
    if isinstance(polynomial, flint.nmod_poly | flint.fmpz_mod_poly):
        field = read_ring(f"Z/{flint.fmpz(polynomial.modulus())}Z")
        return _from_coefficients(polynomial.coeffs(), over, field)
    if isinstance(polynomial, flint.fq_default_poly):
        context = polynomial.context().base_field()
        field = read_ring(f"GF({context.prime()})")
        elements = [c.to_list() for c in polynomial.coeffs()]
        if context.degree() == 1:
            return _from_coefficients([c[0] for c in elements], over, field)
        field = extension(field, [str(c) for c in context.modulus().coeffs()])
        return _from_coefficients(elements, over, field)
    if type(polynomial).__module__.partition(".")[0] == "sympy":
        if getattr(polynomial, "is_Poly", False):
            return _from_sympy_poly(polynomial, over)
        return from_text(_sympy_text(polynomial, 0), over, None)
    raise InputError(
        "a polynomial is text, a list of coefficients, or a SymPy or python-flint polynomial, "
        f"not {type(polynomial).__name__}"
    )


def _from_coefficients(ascending: list[Any], over: str | None, own: Ring | None) -> Problem:
    return from_list(ascending, chosen_ring(over, own), "ascending")


def _from_sympy_poly(polynomial: Any, over: str | None) -> Problem:
    """SymPy picks ZZ by itself and ignores the content when it factors, so ZZ means Q here."""
    domain = polynomial.domain
    if len(polynomial.gens) != 1:
        raise InputError(f"the polynomial has {len(polynomial.gens)} variables: give it one")
    variable = _letter(polynomial.gen)
    if polynomial.is_zero:
        ascending = []
    else:
        require_within_limits([], polynomial.degree())
        ascending = polynomial.rep.to_list()[::-1]
    if domain.is_FiniteField:
        field = read_ring(f"Z/{flint.fmpz(int(domain.mod))}Z")
        problem = _from_coefficients([int(c) for c in ascending], over, field)
    elif domain.is_ZZ or domain.is_QQ:
        problem = _from_coefficients(ascending, over, None)
    elif domain.is_AlgebraicField and not over:
        modulus = [number_text(c) for c in reversed(domain.mod.to_list())]
        field = extension(Q, modulus, "θ" if variable == "t" else "t")
        problem = _from_coefficients([c.to_list()[::-1] for c in ascending], None, field)
    else:
        is_gaussian = domain.is_GaussianRing or domain.is_GaussianField
        text = _sympy_text(polynomial.as_expr(), 0)
        problem = from_text(text, over or ("Q(i)" if is_gaussian else None), None)
    if variable == problem.ring.generator:
        raise InputError(f"the variable {variable} is also the generator of {problem.ring}")
    return problem._replace(variable=variable)


def _letter(symbol: Any) -> str:
    if not symbol.is_Symbol:
        raise InputError("the generator of the SymPy polynomial is not a symbol")
    letter = GREEK.get(symbol.name, symbol.name)
    return letter if is_letter(letter) else "x"


def _sympy_text(expression: Any, depth: int) -> str:
    """The expression as text for our own parser, which sizes it up before expanding it."""
    if depth == 0:
        symbols = getattr(expression, "free_symbols", ())
        if len({_letter(symbol) for symbol in symbols}) < len(symbols):
            raise InputError("the expression has more than one variable")
    if depth > MAX_NESTING:
        raise InputError(f"the nesting is deeper than the limit of {MAX_NESTING} levels")
    kind = type(expression).__name__
    if getattr(expression, "is_Rational", False):
        return f"({number_text(expression)})"
    if getattr(expression, "is_Symbol", False):
        return _letter(expression)
    if kind == "ImaginaryUnit":
        return "sqrt(-1)"
    if kind == "Float":
        raise InputError("a coefficient is a float, which may be rounded: use Rational")
    if kind not in ("Add", "Mul", "Pow"):
        raise InputError(f"this is not a polynomial: it contains {kind}")
    operator = {"Add": "+", "Mul": "*", "Pow": "^"}[kind]
    text = operator.join(_sympy_text(part, depth + 1) for part in expression.args)
    return f"({text})"
