"""Expressions, as a certificate writes them: a number, a letter, or a list with its operator."""

import re
from collections.abc import Iterator, Set
from typing import Any

from .._reading.nodes import Node
from .._refusals import hypothesis, require

Expression = Any

NAME = re.compile("[A-Za-z\u0391-\u03a1\u03a3-\u03a9\u03b1-\u03c9](_[0-9]{1,3})?")
OPERANDS = {"-": 1, "/": 2, "^": 2, "!": 1, "Phi": 1, "abs": 1, "at": 2, "sum": 4, "prod": 4}
SUM, PRODUCT, POWER, ATOM = range(4)

WELL_FORMED = hypothesis("well-formed", "an expression is well formed")
LETTER_DECLARED = hypothesis("letter-declared", "every letter is declared, once")


def operator_of(expression: Expression) -> str:
    return expression[0] if isinstance(expression, list) else ""


def is_name(value: object) -> bool:
    return isinstance(value, str) and bool(NAME.fullmatch(value))


def parts(expression: Expression) -> Iterator[Expression]:
    """Itself, and then the parts of each operand in turn."""
    waiting = [expression]
    while waiting:
        yield (part := waiting.pop())
        waiting += part[:0:-1] if isinstance(part, list) else ()


def require_expression(value: object, letters: Set[str], operators: Set[str], node: Node) -> None:
    """The first operand of "at" is left to the claim, which knows its sequence."""
    node.budget.spend(5000)
    if is_name(value):
        require(value in letters, LETTER_DECLARED, found=value)
        return
    if not isinstance(value, list):
        node.as_integer(value)
        return
    operator, operands = (value or [""])[0], value[1:]
    is_known = isinstance(operator, str) and operator in operators
    has_operands = is_known and len(operands) == OPERANDS.get(operator, max(2, len(operands)))
    takes_name = operator in ("abs", "at", "sum", "prod")
    require(has_operands and (not takes_name or is_name(operands[0])), WELL_FORMED, found=operator)
    if operator in ("sum", "prod"):
        index, *operands, body = operands
        require(index not in letters, LETTER_DECLARED, found=index)
        require_expression(body, letters | {index}, operators, node)
    for operand in operands[1:] if operator == "at" else operands:
        require_expression(operand, letters, operators, node)


def precedence(expression: Expression) -> int:
    if isinstance(expression, str):
        return SUM if expression.startswith("-") else ATOM
    levels = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER, "!": POWER}
    return levels.get(expression[0], ATOM)


def expression_text(expression: Expression, variable: str = "x", member: str = "{}_{}") -> str:
    def text(part: Expression, least: int = SUM) -> str:
        inner = expression_text(part, variable, member)
        return inner if precedence(part) >= least else f"({inner})"

    if isinstance(expression, str):
        return expression
    operator, first, *rest = expression
    if operator == "+":
        return " + ".join(map(text, [first, *rest])).replace("+ -", "- ")
    if operator == "*":
        return "*".join(text(part, POWER) for part in [first, *rest])
    if operator == "/":
        return f"{text(first, PRODUCT)}/{text(rest[0], POWER)}"
    if operator == "^":
        return f"{text(first, ATOM)}^{text(rest[0], ATOM)}"
    if operator in ("sum", "prod"):
        return f"{operator}({text(rest[2])}, {first}={text(rest[0])}..{text(rest[1])})"
    if operator == "at":
        return member.format(first, text(rest[0], ATOM))
    patterns = {"-": "-{}", "!": "{}!", "abs": "|{}|", "Phi": f"Phi_{{}}({variable})"}
    return patterns[operator].format(text(first, PRODUCT if operator == "-" else ATOM))


def product_over(sequence: str | None, expression: Expression) -> list[Any]:
    """The one product whose index is that of the sequence, unless it stands in another series."""
    series = [part for part in parts(expression) if operator_of(part) in ("sum", "prod")]
    if len(series) != 1 or series[0][0] != "prod":
        return []
    return list(series[0]) if ["at", sequence, series[0][1]] in parts(series[0][4]) else []
