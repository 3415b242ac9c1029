"""The grammar of what has a name: sums, products, cyclotomic polynomials, residues.

Each function is called just after the token that it is listed under in `NAMED`.
"""

from collections.abc import Callable

from ..._model.trees import Tree, fraction, numeral
from .cursor import CLOSING, Cursor
from .irrationals import IRRATIONAL, named_by_letter
from .tokens import Token

CYCLOTOMIC_LETTERS = ("Φ", "φ")
BIG_LETTERS = {"Σ": "big-sum", "Π": "big-product"}
MAY_HAVE_INDEX = ("x", "y", "z", "t", "X")


def _arguments(cursor: Cursor, least: int, most: int) -> list[Tree]:
    closing, found = CLOSING[cursor.expect("(", "[").kind], [cursor.sum()]
    while len(found) < least or (len(found) < most and cursor.token.kind == ","):
        cursor.expect(",")
        found.append(cursor.sum())
    cursor.expect(closing)
    return found


def _series(cursor: Cursor, token: Token, index: Token, *parts: Tree) -> Tree:
    """The parts are the general term and the two bounds. The index is no free letter."""
    if index.text in cursor.letters and cursor.letters[index.text].start > token.start:
        del cursor.letters[index.text]
    kind = "sum-over" if "sum" in token.kind else "product-over"
    return cursor.shorthand(kind, token, *parts, text=index.text)


def _big_operator(cursor: Cursor, token: Token) -> Tree:
    """\\sum_{k=0}^{6} binds as far as a product goes."""
    high = cursor.tex_argument() if cursor.take("^") else None
    cursor.expect("_")
    closing = CLOSING[cursor.expect("{", "(").kind]
    index = cursor.expect("letter")
    cursor.expect("=")
    low = cursor.sum()
    cursor.expect(closing)
    if high is None:
        cursor.expect("^")
        is_bare = cursor.token.kind == "number"  # ^10, as plain text has it
        high = numeral(cursor.expect("number").text, 0) if is_bare else cursor.tex_argument()
    return _series(cursor, token, index, cursor.product(), low, high)


def _up_to(cursor: Cursor, mark: str) -> Tree:
    outer, cursor.closing_mark = cursor.closing_mark, mark
    tree, cursor.closing_mark = cursor.sum(), outer
    return tree


def _size(cursor: Cursor, token: Token) -> Tree:
    """|a| or abs(a), in a condition."""
    if not cursor.has_parameters:
        raise cursor.error("character", token.start, text=token.text, name="absolute value")
    tree = _up_to(cursor, "|") if token.kind == "|" else _arguments(cursor, 1, 1)[0]
    if token.kind == "|":
        cursor.expect("|")
    return Tree("size", token.start, (tree,))


def _index_and_bounds(cursor: Cursor) -> tuple[Token, Tree, Tree]:
    """k, 0, 6 or k=0, 6 or k=0..6, bare or in brackets. Mathematica's {k, 6} starts at 1."""
    opening = cursor.take("(", "{")
    index = cursor.expect("letter")
    cursor.expect(",", "=")
    low = _up_to(cursor, "dots")
    if opening and opening.kind == "{" and cursor.take("}"):
        return index, numeral("1", low.position), low
    cursor.expect(",", "dots")
    high = cursor.sum()
    if opening:
        cursor.expect(CLOSING[opening.kind])
    return index, low, high


def _python_range(cursor: Cursor) -> tuple[Token, Tree, Tree]:
    index = cursor.expect("letter")
    cursor.expect("in")
    cursor.expect("range")
    *start, stop = _arguments(cursor, 1, 2)
    last = Tree("sum", stop.position, (stop, numeral("-1", stop.position)))
    return index, start[0] if start else numeral("0", stop.position), last


def _series_call(cursor: Cursor, token: Token) -> Tree:
    closing = CLOSING[cursor.expect("(", "[").kind]
    if cursor.ahead("letter", "="):  # PARI has the general term last
        index, low, high = _index_and_bounds(cursor)
        cursor.expect(",")
        term = cursor.sum()
    else:
        term = cursor.sum()
        is_python = cursor.expect(",", "for").kind == "for"
        index, low, high = (_python_range if is_python else _index_and_bounds)(cursor)
    cursor.expect(closing)
    return _series(cursor, token, index, term, low, high)


def _cyclotomic(cursor: Cursor, token: Token, parts: list[Tree]) -> Tree:
    """A bracket after the index holds the argument, as in Phi_5(x + 1)."""
    if len(parts) == 1 and cursor.token.kind == "(":
        if cursor.gap().strip("\\left") and not cursor.ahead("(", "letter", ")"):
            raise cursor.error("argument-or-factor")
        parts += _arguments(cursor, 1, 1)
    return cursor.shorthand("cyclotomic", token, *parts)


def _fraction(cursor: Cursor, token: Token) -> Tree:
    top, bottom = _arguments(cursor, 2, 2)
    return fraction(top, bottom, token.start)


def _residue(cursor: Cursor, _: Token) -> Tree:
    cursor.expect("(")
    tree = cursor.sum()
    cursor.expect(",")
    start = cursor.token.start
    cursor.sum()
    cursor.moduli.add(cursor.text[start : cursor.token.start].strip())
    cursor.expect(")")
    return tree


def letter(cursor: Cursor, token: Token) -> Tree:
    """A letter on its own is a variable or a constant of the ring; with an index it may be more."""
    if number := named_by_letter(cursor, token):
        return number
    name = token.text
    if cursor.token.kind in ("_", "subscript"):
        if name in BIG_LETTERS:
            return _big_operator(cursor, token._replace(kind=BIG_LETTERS[name]))
        index = _subscript(cursor)
        if name in CYCLOTOMIC_LETTERS:
            return _cyclotomic(cursor, token, [index])
        if cursor.has_parameters and index.kind != "number":
            return cursor.shorthand("indexed", token, index, text=name)
        if not (name in MAY_HAVE_INDEX or cursor.has_parameters) or index.kind != "number":
            raise cursor.error("subscript", token.end)
        name = f"{name}_{index.text}"
    elif name == cursor.sequence and cursor.token.kind == "[":
        return cursor.shorthand("indexed", token, *_arguments(cursor, 1, 1), text=name)
    elif cursor.token.kind in ("(", "[") and (called := _called_on_a_number(cursor, token)):
        return called
    cursor.letters.setdefault(name, token)
    return Tree("letter", token.start, text=name)


def _subscript(cursor: Cursor) -> Tree:
    cursor.take("_")
    if digits := cursor.take("subscript", "number"):
        return numeral(digits.text, digits.start)
    return cursor.tex_argument()


def _called_on_a_number(cursor: Cursor, token: Token) -> Tree | None:
    """Phi(12), GAP's Z(5) and Z(2^3); but f(2) and T(5) are no products."""
    opening = cursor.token.kind
    is_call = cursor.ahead(opening, "number", CLOSING[opening])
    if token.text == "Φ" and (is_call or cursor.ahead(opening, "number", ",")):
        return _cyclotomic(cursor, token, _arguments(cursor, 1, 2))
    if token.text == "Z" and (is_call or cursor.ahead("(", "number", "^", "number", ")")):
        (argument,) = _arguments(cursor, 1, 1)
        base, exponent = [part.text for part in argument.parts] or [argument.text, "1"]
        if not (base + exponent).isdigit() or len(base) > 18 or len(exponent) > 2:
            raise cursor.error("gap-field", token.start)
        order = int(base) ** int(exponent)
        cursor.orders.add(order)
        return cursor.shorthand("gap-root", token, text=str(order))
    if is_call and token.text not in (*cursor.letters, "x", "X"):
        number = cursor.tokens[cursor.index + 1].text[:20]
        raise cursor.error("call-or-product", token.start, name=token.text, number=number)
    return None


NAMED: dict[str, Callable[[Cursor, Token], Tree]] = {
    "letter": letter,
    **IRRATIONAL,
    "big-sum": _big_operator,
    "big-product": _big_operator,
    "sum-call": _series_call,
    "product-call": _series_call,
    "residue-call": _residue,
    "|": _size,
    "size-call": _size,
    "fraction-call": _fraction,
    "cyclotomic-call": lambda c, token: _cyclotomic(c, token, _arguments(c, 1, 2)),
    "factorial-call": lambda c, token: Tree("factorial", token.start, (*_arguments(c, 1, 1),)),
    "binomial-call": lambda c, token: c.shorthand("binomial", token, *_arguments(c, 2, 2)),
    "binom": lambda c, token: c.shorthand("binomial", token, c.tex_argument(), c.tex_argument()),
    "frac": lambda c, token: fraction(c.tex_argument(), c.tex_argument(), token.start),
    "bar": lambda c, token: c.shorthand("bar", token, c.tex_argument()),
    "bits": lambda c, token: c.shorthand("bits", token, text=token.text),
    "dots": lambda c, token: c.shorthand("dots", token),
    "fraction": lambda _, token: numeral(token.text, token.start),
}
