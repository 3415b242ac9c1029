"""Forms and conditions as a certificate writes them, and as a person would."""

from typing import Any

from checker._internal import Rational, to_decimal
from checker._internal.families import Condition, Expression, Form, Term


def _combined(operator: str, operands: list[Expression], neutral: str) -> Expression:
    return [operator, *operands] if operands[1:] else operands[0] if operands else neutral


def _number(c: Rational) -> Expression:
    top = to_decimal(c.numerator)
    return top if c.denominator == 1 else ["/", top, to_decimal(c.denominator)]


def _times(c: Rational, factors: list[Expression]) -> Expression:
    size = _combined("*", [*([] if c in (1, -1) else [_number(max(c, -c))]), *factors], "1")
    return ["-", size] if c < 0 else size


def _power(base: Expression, exponent: Expression) -> Expression:
    return base if exponent == "1" else ["^", base, exponent]


def _letters(monomial: tuple[str, ...]) -> list[Expression]:
    return [
        _power(["abs", name.strip("|")] if "|" in name else name, str(monomial.count(name)))
        for name in dict.fromkeys(monomial)
    ]


def written(form: Form) -> Expression:
    terms = form.ordered()
    if len(terms) == 2 and terms[0][1] < 0 < terms[1][1]:  # 1 - a
        terms.reverse()
    return _combined("+", [_times(c, _letters(monomial)) for monomial, c in terms], "0")


def written_terms(terms: list[Term], base: Expression, index: str = "") -> Expression:
    """`index` is a free letter for the blocks."""
    summands = []
    for c, low, high in terms:
        powers = [] if high == 0 else [_power(base, written(high))]
        if low != high:
            powers = [["sum", index, written(low), written(high), ["^", base, index]]]
        if len(c.terms) == 1:
            ((monomial, number),) = c.terms.items()
            summands.append(_times(number, _letters(monomial) + powers))
        elif powers and all(number < 0 for number in c.terms.values()):
            summands.append(["-", ["*", written(-c), *powers]])
        else:
            summands.append(_combined("*", [written(c), *powers], "1"))
    return _combined("+", summands, "0")


def _sides(form: Form) -> tuple[Form, Form]:
    """Letters with a plus sign on the left; the others, and the constant, on the right."""
    left = Form({m: c for m, c in form.terms.items() if m and c > 0}, form.budget)
    return left, left - form


def written_condition(condition: Condition, sequence: str | None) -> list[Any]:
    kind, forms = condition.kind, condition.forms
    if kind == "eq":
        return ["=" if condition.holds else "!=", *map(written, _sides(forms[0]))]
    if kind == "ge":
        left, right = _sides(forms[0])
        if left == 0:
            return ["<=", *map(written, _sides(-forms[0]))]
        is_strict = right.letters and right.constant == 1
        return [">" if is_strict else ">=", written(left), written(right - int(bool(is_strict)))]
    numbers = [to_decimal(number) for number in condition.numbers]
    operands: dict[str, list[Any]] = {
        "mod": [to_decimal(condition.modulus), numbers],
        "set": [sequence, numbers],
        "distinct": [sequence],
    }
    positive = [kind, *map(written, forms), *operands.get(kind, [])]
    return positive if condition.holds else ["not", positive]
