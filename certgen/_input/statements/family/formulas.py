"""From text to the expression that a certificate holds."""

import re
from fractions import Fraction
from itertools import accumulate

from checker._internal.families import Expression, operator_of, parts

from ...._model.trees import Tree
from ...formulas.functions import CYCLOTOMIC_LETTERS
from ...formulas.parser import Parser
from ...formulas.tokens import GREEK, Span, Token, brief

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾ᵃᵇᶜᵈᵉⁱʲᵏˡᵐⁿᵖʳˢᵗ", "0123456789-+()abcdeijklmnprst")
RAISED_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾]*[ᵃᵇᶜᵈᵉⁱʲᵏˡᵐⁿᵖʳˢᵗ][⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾ᵃᵇᶜᵈᵉⁱʲᵏˡᵐⁿᵖʳˢᵗ]*")
LOWERED = str.maketrans({"ᵢ": "_i", "ⱼ": "_j", "ₖ": "_k", "ₘ": "_m", "ₙ": "_n", "ₚ": "_p"})
WORD = re.compile(r"(?<![\\A-Za-z])[A-Za-z]{3,6}(?![A-Za-z(\[])")
DOTS = ["dots"]


def prepared(text: str, letters: set[str]) -> str:
    """Raised and lowered letters are spelt out, and a word of known letters is their product."""
    text = RAISED_RUN.sub(lambda run: f"^({run[0].translate(RAISED)})", text.translate(LOWERED))
    return WORD.sub(
        lambda word: (
            " ".join(word[0]) if set(word[0]) <= letters and word[0] not in GREEK else word[0]
        ),
        text,
    )


def parser_for(span: Span, sequence: str | None = None) -> Parser:
    parser = Parser(span)
    parser.has_parameters, parser.sequence = True, sequence
    return parser


def _group(tokens: list[Token]) -> list[Token]:
    """The first token, or all of the bracket that it opens or closes."""
    depths = accumulate((token.kind in "([{") - (token.kind in ")]}") for token in tokens)
    return tokens[: next((i for i, depth in enumerate(depths, 1) if not depth), None)]


def refuse_loose_exponents(parser: Parser, variable: str) -> None:
    """x^2n is x^2 times n to a program, and x^(2n) to most people; a^2b is a product to all."""
    tokens = parser.tokens
    for i, (mark, exponent, after) in enumerate(zip(tokens, tokens[1:], tokens[2:], strict=False)):
        is_touching = exponent.kind in ("number", "letter") and after.start <= exponent.end
        if not (i and mark.kind in "^_" and is_touching and after.kind in ("letter", "(")):
            continue
        base, factor = _group(tokens[i - 1 :: -1])[::-1], _group(tokens[i + 2 :])
        in_base, in_factor = ({token.text for token in each} for each in (base, factor))
        if mark.kind == "_":
            is_loose = base[0].text in CYCLOTOMIC_LETTERS and variable not in in_factor
        elif variable in in_factor:
            is_loose = in_base == in_factor == {variable}
        else:
            is_loose = variable in in_base or base[0].kind == "number"
        if is_loose:
            x, second = (brief("".join(token.text for token in each)) for each in (base, factor))
            values = {"x": x + mark.kind, "first": exponent.text[:20], "second": second}
            raise parser.error("loose-exponent", after.start, **values)


def _number(digits: str) -> Expression:
    if digits.isdigit():
        return digits.lstrip("0") or "0"
    value = Fraction(digits)
    return str(value) if value.denominator == 1 else ["/", *str(value).split("/")]


def negated(expression: Expression) -> Expression:
    return expression[1] if operator_of(expression) == "-" else ["-", expression]


def _product(factors: list[tuple[bool, Expression]]) -> Expression:
    """Each factor says whether it divides. A sign in front is that of the whole."""
    if operator_of(factors[0][1]) == "-":
        return negated(_product([(False, factors[0][1][1]), *factors[1:]]))
    above: list[Expression] = []
    for is_divisor, factor in factors:
        if is_divisor:
            above = [["/", above[0] if len(above) == 1 else ["*", *above], factor]]
        else:
            above.append(factor)
    return above[0] if len(above) == 1 else ["*", *above]


def expression_of(tree: Tree, parser: Parser) -> Expression:
    """Dots are left in, and the argument of Phi too."""
    kind = tree.kind
    if kind == "number":
        return _number(tree.text)
    if kind == "letter":
        return tree.text
    if kind == "dots":
        return DOTS
    if kind == "product":
        inner = [
            (p.kind == "reciprocal", p.parts[0] if p.kind == "reciprocal" else p)
            for p in tree.parts
        ]
        return _product([(is_divisor, expression_of(part, parser)) for is_divisor, part in inner])
    operands = [expression_of(part, parser) for part in tree.parts]
    if kind in ("sum-over", "product-over"):
        return ["sum" if kind == "sum-over" else "prod", tree.text, *operands[1:], operands[0]]
    if kind == "indexed":
        return ["at", tree.text, *operands]
    operators = {
        "sum": "+",
        "negative": "-",
        "power": "^",
        "factorial": "!",
        "cyclotomic": "Phi",
        "size": "abs",
    }
    if kind not in operators:
        raise parser.error("not-in-a-family", tree.position)
    return [operators[kind], *operands]


def free_letters(expression: Expression) -> list[str]:
    """In the order of their first use; neither indices nor a sequence."""
    if isinstance(expression, str):
        return [expression] if expression[0].isalpha() else []
    operator, *operands = expression
    if operator in ("sum", "prod"):
        inner = [name for name in free_letters(operands[3]) if name != operands[0]]
        return list(dict.fromkeys([*free_letters(["+", *operands[1:3]]), *inner]))
    found = (name for operand in operands[operator == "at" :] for name in free_letters(operand))
    return list(dict.fromkeys(found))


def operators_in(expression: Expression) -> set[str]:
    return set(map(operator_of, parts(expression))) - {""}
