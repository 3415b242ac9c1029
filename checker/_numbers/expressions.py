"""The grammar of a number, and how it reads.

A number is a rational, "i", or a list that starts with its operator.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from .._arithmetic.integers import Rational, rational_text
from .._reading.nodes import Node
from .._reading.text import polynomial_text
from .._refusals import hypothesis, require

Number = Any

# The operands: n is a number, k an integer, r a rational, l a letter and f a polynomial.
OPERANDS = {"-": "n", "/": "nn", "^": "nk", "root": "nk", "zeta": "k", "root-of": "lf"}
OPERANDS |= dict.fromkeys(["cos", "sin", "tan"], "r")
OPERANDS |= dict.fromkeys("+*", "nn")  # or more
LEAST_INTEGER = {"root": 2, "zeta": 1}
SUM, PRODUCT, POWER, ATOM = range(4)

NUMBER_WELL_FORMED = hypothesis("number-well-formed", "a number is well formed")
ROOT_INDEX_FITS = hypothesis(
    "root-index-fits", "a root has an index of at least 2, and a root of unity an order"
)


def operator_of(number: Number) -> str:
    return number[0] if isinstance(number, list) else ""


def _kinds(number: Number) -> str:
    is_chain = operator_of(number) in ("+", "*")
    return "n" * max(len(number) - 1, 2) if is_chain else OPERANDS.get(operator_of(number), "")


def parts(number: Number) -> Iterator[Number]:
    """Itself and every number in it, inner ones first."""
    for kind, operand in zip(_kinds(number), number[1:], strict=False):
        yield from parts(operand) if kind == "n" else ()
    yield number


def require_number(value: Any, node: Node) -> None:
    """The letter and the polynomial of a `root-of` are read where the ring is known."""
    node.budget.spend(200_000)
    if not isinstance(value, list):
        node.as_rational("0" if value == "i" else value)
        return
    is_known = bool(value) and isinstance(value[0], str) and value[0] in OPERANDS
    require(is_known and len(value) == 1 + len(_kinds(value)), NUMBER_WELL_FORMED, found=value)
    for kind, operand in zip(_kinds(value), value[1:], strict=False):
        if kind == "n":
            require_number(operand, node)
        elif kind == "r":
            node.as_rational(operand)
        elif kind == "k":
            k = node.as_integer(operand)
            require(k >= LEAST_INTEGER.get(value[0], k), ROOT_INDEX_FITS, k=k)


def combination(terms: Sequence[tuple[Rational, Number]]) -> Number:
    """The sum of these multiples, as a person would write it."""
    summands = []
    for c, number in (term for term in terms if term[0]):
        factors = [] if number == "1" else number[1:] if operator_of(number) == "*" else [number]
        size = product([rational_text(max(c, -c))] * (abs(c) != 1) + factors)
        summands.append(["-", size] if c < 0 else size)
    return ["+", *summands] if summands[1:] else summands[0] if summands else "0"


def product(factors: list[Number]) -> Number:
    return ["*", *factors] if factors[1:] else factors[0] if factors else "1"


def raised(number: Number, k: int) -> list[Number]:
    """As a list of factors."""
    return [] if k == 0 else [number] if k == 1 else [["^", number, str(k)]]


def precedence(number: Number) -> int:
    operator = operator_of(number)
    if not operator:
        return SUM if number.startswith("-") else PRODUCT if "/" in number else ATOM
    if operator == "root" and number[2] == "2":
        return ATOM
    levels = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER, "root": POWER}
    return levels.get(operator, ATOM)


def number_text(number: Number, least: int = SUM) -> str:
    """In brackets, if it binds less tightly than `least`."""
    return _text(number) if precedence(number) >= least else f"({_text(number)})"


def _text(number: Number) -> str:
    if not operator_of(number):
        return str(number)
    operator, first, *rest = number
    if operator == "+":
        return " + ".join(map(number_text, number[1:])).replace("+ -", "- ")
    if operator == "-":
        return "-" + number_text(first, PRODUCT)
    if operator in ("*", "/"):
        texts = [number_text(first, PRODUCT), *(number_text(each, POWER) for each in rest)]
        return str(operator.join(texts))
    if operator == "^":
        return f"{number_text(first, ATOM)}^{number_text(rest[0], ATOM)}"
    if operator == "root":
        is_square = rest == ["2"]
        return f"sqrt({_text(first)})" if is_square else f"{number_text(first, ATOM)}^(1/{rest[0]})"
    if operator in ("zeta", "root-of"):
        return f"zeta_{first}" if operator == "zeta" else str(first)
    top, slash, bottom = first.partition("/")
    times = {"1": "", "-1": "-"}.get(top, f"{top}*")
    return f"{operator}({times}pi{slash}{bottom})"


def stated_roots(number: Number) -> dict[str, list[str]]:
    return {part[1]: part[2] for part in parts(number) if operator_of(part) == "root-of"}


def stated_roots_clauses(number: Number, variable: str) -> list[str]:
    roots = stated_roots(number).items()
    return [f"{letter} is a root of {polynomial_text(g, variable)}" for letter, g in roots]


def angle(number: Number, node: Node) -> Fraction:
    """r, where a cosine or a sine is the real part of exp(2 pi i r)."""
    turns = Fraction(node.as_rational(number[1]), 2)
    return turns if number[0] == "cos" else Fraction(1, 4) - turns
