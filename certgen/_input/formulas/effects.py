"""People do not write what has no effect. Here the parser says so of what merges or drops out.

A bracket that is multiplied out is plainly meant, and so is a term such as 0x^2 in a full list.
"""

from collections.abc import Iterator
from typing import Any

from flint import fmpz

from ..._model.trees import Tree
from .cursor import Cursor
from .tokens import brief

LARGEST_PLAIN_DENOMINATOR = 20  # of a decimal


def _shape(tree: Tree) -> tuple[Any, ...]:
    return tree.kind, tree.text, *map(_shape, tree.parts)


def _factors(tree: Tree) -> Iterator[tuple[Any, ...]]:
    """Of a term, apart from its sign and its rational coefficient."""
    if tree.kind in ("negative", "product"):
        yield from (each for part in tree.parts for each in _factors(part))
    elif tree.kind == "power" and tree.parts[1].text in ("0", "1"):
        yield from _factors(tree.parts[0]) if tree.parts[1].text == "1" else ()
    elif (tree.parts[0] if tree.kind == "reciprocal" else tree).kind != "number":
        yield _shape(tree)
    elif tree.text == "0":
        yield ("dots", "")


def watch_sum(cursor: Cursor, terms: list[Tree], places: list[int]) -> None:
    """`places` are where each term begins, and where the last one ends."""
    seen = dict[str, int]()
    for i, term in enumerate(terms):
        factors = sorted(map(str, _factors(term)))
        if (j := seen.setdefault("".join(factors), i)) < i and str(("dots", "")) not in factors:
            first, second = (cursor.text[places[k] : places[k + 1]].strip("+ ") for k in (j, i))
            cursor.note("like-terms", first=brief(first), second=brief(second))
            return


def _letter(factor: Tree) -> str:
    base = factor.parts[0] if factor.kind in ("negative", "power") else factor
    return base.text if base.kind == "letter" else ""


def watch_product(cursor: Cursor, factors: list[Tree], is_spelt_out: bool) -> None:
    """Of its last factor. x*x is meant as it stands, but x^3 x and x^2*3x have lost a sign."""
    before = factors[-2].parts[0] if factors[-2].kind == "negative" else factors[-2]
    if not is_spelt_out and factors[-1].kind == before.kind == "number":
        cursor.note("number-in-brackets", n=brief(factors[-1].text))
    x = _letter(factors[-1])
    if x and x in map(_letter, factors[-9:-1]) and not (is_spelt_out and x == _letter(factors[-2])):
        is_doubled = factors[-2].kind == "letter" and factors[-2].text == x
        cursor.note("doubled-letter" if is_doubled else "like-factors", x=x)


def watch_power(cursor: Cursor, base: Tree, exponent: Tree) -> None:
    """The cursor stands just after it."""
    is_bare = cursor.tokens[cursor.index - 1].kind == "number" == exponent.kind
    if base.text == "1" and base.kind == "number":
        cursor.note("power-of-one")
    elif (
        is_bare and cursor.ahead("/", "number") and (exponent.text == "1" or base.kind == "number")
    ):
        below = cursor.tokens[cursor.index + 1].text[:20]
        if cursor.tokens[cursor.index + 2].kind != "!":
            cursor.note("exponent-ends", k=exponent.text[:20], n=below)


def watch_number(cursor: Cursor, digits: str) -> None:
    whole, _, decimals = digits.partition(".")
    if whole.startswith("0") and whole[1:]:
        cursor.note("leading-zero", n=brief(digits))
    elif len(decimals) == 3 and whole.strip("0") and decimals.endswith("0"):
        cursor.note("decimal-point", n=brief(digits))
    elif len((whole + decimals).strip("0")) > 1 and (decimals := decimals.rstrip("0")):
        scale = fmpz(10) ** len(decimals[:99])
        if scale // scale.gcd(fmpz(decimals[:99])) > LARGEST_PLAIN_DENOMINATOR:
            cursor.note("decimal-exact", n=brief(digits))


def reduced_number(tree: Tree, p: str) -> str | None:
    """A coefficient that is written as a number, and is no residue modulo p."""
    if tree.kind == "number" or (tree.kind == "bits" and p != "2"):
        value = int(tree.text, 0) if tree.kind == "bits" else tree.text.partition(".")[0] or "0"
        return tree.text if fmpz(value) >= fmpz(p) else None
    inner = tree.parts[:1] if tree.kind in ("power", "sum-over", "product-over") else tree.parts
    if tree.kind in ("factorial", "sqrt", "cyclotomic", "binomial"):
        return None
    return next(filter(None, (reduced_number(part, p) for part in inner)), None)
