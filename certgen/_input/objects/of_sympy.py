"""SymPy's expressions, polynomials and domains."""

from typing import Any

from checker._internal import MAX_NESTING

from ..._model.wording import refusal
from ..formulas.sizes import require_within_limits
from ..formulas.tokens import brief
from .given import Element, Given, extension, letter_for, number_text, residues

OPERATORS = {"Add": "+", "Mul": "*", "Pow": "^"}
CONSTANTS = {"Pi": "pi", "Exp1": "e", "GoldenRatio": "((1 + sqrt(5))/2)"}
DOMAINS = {"is_ZZ": "Z", "is_QQ": "Q", "is_RR": "R", "is_CC": "C", "is_QQ_I": "Q(i)"}


def polynomial(value: Any) -> Given | None:
    if getattr(value, "is_Poly", False):
        return _from_poly(value)
    if getattr(value, "is_Matrix", False) or not hasattr(value, "free_symbols"):
        return None
    return Given(_text(value))


def _from_poly(value: Any) -> Given:
    """SymPy picks ZZ by itself and ignores the content when it factors, so ZZ means Q here."""
    domain = value.domain
    if len(value.gens) != 1:
        raise refusal("several-variables")
    if not value.gen.is_Symbol:
        raise refusal("generator-not-symbol")
    if domain.is_Composite or value.free_symbols - {value.gen}:
        raise refusal("domain-has-variable", domain=brief(domain))
    variable = letter_for(value.gen.name)
    require_within_limits([], 0 if value.is_zero else value.degree())
    ascending = value.rep.to_list()[::-1]
    if domain.is_FiniteField:
        return Given([number_text(int(c)) for c in ascending], ring(domain), "ascending", variable)
    if domain.is_ZZ or domain.is_QQ:
        return Given([number_text(c) for c in ascending], None, "ascending", variable)
    if domain.is_AlgebraicField:
        rows = [[number_text(c) for c in a.to_list()[::-1]] for a in ascending]
        in_radicals = _text_or_none(value.as_expr())
        other = Given(in_radicals, None, None, variable) if in_radicals else None
        return Given([*rows], _algebraic_field(domain), "ascending", variable, other)
    formula = Given(_text(value.as_expr()), None, None, variable)
    is_gaussian = domain.is_GaussianRing or domain.is_GaussianField
    return formula._replace(ring="Q(i)", yields=formula) if is_gaussian else formula


def element(value: Any) -> Element | None:
    if hasattr(value, "mod") and hasattr(value, "val"):
        return Element(number_text(int(value)), residues(value.mod))
    return Element(_text(value).strip()) if hasattr(value, "free_symbols") else None


def ring(value: Any) -> str | None:
    if getattr(value, "is_FiniteField", False):
        return residues(value.mod)
    if getattr(value, "is_AlgebraicField", False):
        roots = value.orig_ext
        is_radical = all((root**2).is_Rational and root.as_coeff_Mul()[0] == 1 for root in roots)
        return f"Q({', '.join(map(str, roots))})" if is_radical else _algebraic_field(value)
    if getattr(value, "is_ZZ_I", False):
        return "Z[i]"
    return next((name for test, name in DOMAINS.items() if getattr(value, test, False)), None)


def _algebraic_field(domain: Any) -> str:
    return extension("Q", domain.mod.to_list()[::-1])


def algebraic_number(value: Any) -> str:
    """A CRootOf becomes a letter, which then stands for any root of its polynomial."""
    import sympy

    roots = sorted(value.atoms(sympy.CRootOf), key=str)
    letters = dict(zip(roots, sympy.symbols("a:h"), strict=False))
    clauses = [
        f"{a} is a root of {_text(root.poly.as_expr(sympy.Symbol('x')))}"
        for root, a in letters.items()
    ]
    return " where ".join(
        [_written(value.xreplace(letters), 0, True), *filter(None, [" and ".join(clauses)])]
    )


def _text_or_none(expression: Any) -> str | None:
    try:
        return _text(expression)
    except ValueError:
        return None


def _text(expression: Any) -> str:
    """The expression as text for our own parser, which sizes it up before expanding it."""
    symbols = expression.free_symbols
    if len({letter_for(symbol.name) for symbol in symbols}) < len(symbols):
        raise refusal("several-variables")
    return _written(expression, 0)


def _written(expression: Any, depth: int, is_number: bool = False) -> str:
    """Outside a number or an angle, pi and e would be taken for variables."""
    if depth > MAX_NESTING:
        raise refusal("too-deep", limit=MAX_NESTING)
    kind = type(expression).__name__
    if getattr(expression, "is_Rational", False):
        return f"({number_text(expression)})" if depth else number_text(expression)
    if getattr(expression, "is_Symbol", False):
        return letter_for(expression.name)
    if kind == "ImaginaryUnit":
        return "sqrt(-1)"
    if kind == "Float":
        raise refusal("float")
    if kind in CONSTANTS and is_number:
        return CONSTANTS[kind]
    if kind == "AlgebraicNumber":
        return _written(expression.as_expr(), depth + 1)
    if kind in ("cos", "sin", "tan", "exp"):
        return f"{kind}({_written(expression.args[0], depth + 1, True).replace('sqrt(-1)', 'i')})"
    if kind == "Pow" and expression.base.is_negative and getattr(expression.exp, "q", 1) > 2:
        # For SymPy, the cube root of -8 is not -2.
        size, exponent = (
            _written(part, depth + 1, is_number) for part in (-expression.base, expression.exp)
        )
        turn = f"exp({exponent}*pi*i)"
        return turn if expression.base == -1 else f"(({size})^{exponent}*{turn})"
    if kind not in OPERATORS:
        raise refusal("contains", kind=kind)
    operands = (_written(part, depth + 1, is_number) for part in expression.args)
    return f"({OPERATORS[kind].join(operands)})"
