"""A polynomial from text."""

import re

from .._errors import InputError
from .._problem import Problem
from .lists import in_order
from .reading import Reading
from .syntax import Parser

PROMPT = re.compile(r"\s*(%[0-9]+ =|Out\[[0-9]+\][=:])")
SYMPY_POLY = re.compile(
    r"(\s*(?:Pure)?Poly\()(.*)(, *(\w+), *(?:modulus=([0-9]+)|domain='([^']*)')\)\s*)", re.DOTALL
)
SYMPY_DOMAINS = {"ZZ": None, "QQ": None, "RR": None, "ZZ_I": "Q(i)", "QQ_I": "Q(i)", "EX": None}


def from_text(text: str, over: str | None, order: str | None) -> Problem:
    if not text.strip():
        raise InputError("the polynomial is empty")
    text, own_ring = _unwrapped(text)
    parser = Parser(text)
    items = parser.list_items()
    tree = None if items else parser.polynomial()
    reading = Reading(parser, over, own_ring)
    if tree:
        return reading.problem(tree)
    for item in items or ():
        if reading.expander.sizer.size(item).degree:
            raise parser.error("a list of coefficients holds no variable", item.position)
    constants = [reading.expander.coefficients(item) for item in items or ()]
    zero = reading.ring.coefficient([])
    return in_order([c[0] if c else zero for c in constants], reading.ring, order)


def _unwrapped(text: str) -> tuple[str, str | None]:
    """Blank out a prompt or SymPy's Poly(..., x, domain=...), and return the ring that it names."""
    if prompt := PROMPT.match(text):
        text = " " * prompt.end() + text[prompt.end() :]
    match = SYMPY_POLY.fullmatch(text) if "Poly(" in text else None
    if not match:
        return text, None
    opening, body, _, _, modulus, domain = match.groups()
    if domain and domain.startswith("QQ<"):
        domain = f"Q({domain[3:-1]})"
    return " " * len(opening) + body, f"GF({modulus})" if modulus else SYMPY_DOMAINS.get(
        domain, domain
    )
