"""The commonest row of a table, a sum of distinct powers of x, read without building a tree.

It only saves time: whatever it reads, the grammar reads in the same way.
"""

import re

from ..._model.coefficients import Coefficient

NUMBER = "[1-9][0-9]{0,499}"
POWER = r"(?P<x>x)(?:(?:\^|\*\*)(?P<exponent>[1-9][0-9]{0,3}))?"
# FLINT writes a negative coefficient in brackets.
TERM = re.compile(
    rf"(?P<sign>^-?| ?[-+] ?)(?P<number>{NUMBER}|\(-{NUMBER}\)(?=\*|$))?(?:(?(number)\*?){POWER})?"
)


def integer_coefficients(text: str) -> list[Coefficient] | None:
    """Constant term first. None for any other text, and for a constant."""
    terms, place = dict[int, str](), 0
    while place < len(text):
        if not (term := TERM.match(text, place)) or not (term["number"] or term["x"]):
            return None
        exponent, number = int(term["exponent"] or bool(term["x"])), term["number"] or "1"
        if exponent in terms:
            return None
        is_negative = ("-" in term["sign"]) != ("-" in number)
        terms[exponent], place = "-" * is_negative + number.strip("(-)"), term.end()
    return [terms.get(i, "0") for i in range(max(terms) + 1)] if any(terms) else None
