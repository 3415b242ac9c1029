"""The commonest row of a table, a sum of distinct powers, read without building a tree.

It only saves time: whatever it reads, the grammar reads in the same way.
"""

import re

from ..._model.coefficients import Coefficient

NUMBER = "[1-9][0-9]{0,499}"
POWER = r"(?P<x>[xyztX])(?:(?:\^|\*\*)(?P<brace>\{)?(?P<exponent>[1-9][0-9]{0,3})(?(brace)\}))?"
# FLINT writes a negative coefficient in brackets.
TERM = re.compile(
    rf"(?P<sign>^-?| ?[-+] ?)(?P<number>{NUMBER}|\(-{NUMBER}\)(?=\*|$))?(?:(?(number)\*?){POWER})?"
)


def integer_coefficients(text: str) -> tuple[list[Coefficient], str] | None:
    """Constant term first, and the variable. None for any other text, and for a constant."""
    terms, letters, place = dict[int, str](), set[str](), 0
    while place < len(text):
        if not (term := TERM.match(text, place)) or not (term["number"] or term["x"]):
            return None
        exponent, number = int(term["exponent"] or bool(term["x"])), term["number"] or "1"
        if exponent in terms:
            return None
        letters.update(term["x"] or "")
        is_negative = ("-" in term["sign"]) != ("-" in number)
        terms[exponent], place = "-" * is_negative + number.strip("(-)"), term.end()
    if len(letters) != 1:
        return None
    return [terms.get(i, "0") for i in range(max(terms) + 1)], letters.pop()
