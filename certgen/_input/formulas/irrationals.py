"""The grammar of irrational numbers: roots, roots of unity, and the functions of an angle.

Each function is called just after the token that it is listed under in `IRRATIONAL`.
"""

from collections.abc import Callable
from itertools import takewhile

from ..._model.trees import Tree, fraction, numeral
from .cursor import CLOSING, Cursor
from .tokens import Token

PI = ("π", "Π")
INDEX_OF_SIGN = {"∜": "4"}  # any other sign or word for a higher root is the cube root's


def _bracketed(cursor: Cursor) -> Tree:
    closing, tree = CLOSING[cursor.expect(*CLOSING).kind], cursor.sum()
    cursor.expect(closing)
    return tree


def _radicand(cursor: Cursor) -> Tree:
    is_negative = cursor.ahead("-", "number") and cursor.take("-")
    if number := cursor.take("number"):
        return numeral(("-" if is_negative else "") + number.text, number.start)
    if cursor.token.kind not in CLOSING:
        raise cursor.error("other-root")
    return _bracketed(cursor)


def _root(radicand: Tree, index: Tree, token: Token) -> Tree:
    return Tree(
        "power", token.start, (radicand, fraction(numeral("1", token.start), index, token.start))
    )


def _has_index(cursor: Cursor, token: Token) -> bool:
    """sqrt[3](2) is a cube root, but Mathematica's Sqrt[3](2) and sqrt[3](x + 1) are products."""
    if token.text == "\\sqrt":
        return cursor.ahead("[")
    if token.text == "Sqrt" or not cursor.ahead("[", "number", "]"):
        return False
    after, *rest = (each.kind for each in cursor.tokens[cursor.index + 3 : cursor.index + 200])
    inside = takewhile(lambda kind: kind != ")", rest)
    return after in ("{", "number") or (after == "(" and "letter" not in inside)


def _square_root(cursor: Cursor, token: Token) -> Tree:
    if token.text == "\\sqrt" and cursor.token.kind == "number" and cursor.token.text[1:]:
        cursor.note("tex-radicand", n=cursor.token.text[:20], digit=cursor.token.text[0])
    if not _has_index(cursor, token):
        return Tree("sqrt", token.start, (_radicand(cursor),))
    index = _bracketed(cursor)
    return _root(_radicand(cursor), index, token)


def _higher_root(cursor: Cursor, token: Token) -> Tree:
    index = token.text if token.text.isdigit() else INDEX_OF_SIGN.get(token.text, "3")
    return _root(_radicand(cursor), numeral(index, token.start), token)


def _root_call(cursor: Cursor, token: Token) -> Tree:
    closing, radicand = CLOSING[cursor.expect(*CLOSING).kind], cursor.sum()
    cursor.expect(",")
    index = cursor.sum()
    cursor.expect(closing)
    return _root(radicand, index, token)


def _bracket_the_angle(cursor: Cursor) -> None:
    """An angle without brackets ends with its degree sign, or with pi and its denominator."""
    start = end = cursor.index
    tokens = cursor.tokens
    while tokens[end].kind in ("number", "fraction", "-", "*", "/"):
        end += 1
    is_in_degrees = tokens[end].kind == "degrees"
    end += is_in_degrees or tokens[end].kind == "letter"
    if not is_in_degrees:
        end += 2 * ([each.kind for each in tokens[end : end + 2]] == ["/", "number"])
        following = [each.kind for each in tokens[end : end + 2]]
        if following[0] in ("/", "^", "superscript") or following == ["*", "number"]:
            raise cursor.error("angle-unclear", tokens[end].start)
    tokens.insert(end, Token(")", "", tokens[end - 1].end, tokens[end - 1].end))
    tokens.insert(start, Token("(", "", tokens[start].start, tokens[start].start))


def _argument(cursor: Cursor) -> Tree:
    """The pi and the i in it are no letters of the formula."""
    letters = dict(cursor.letters)
    if bar := cursor.take("frac"):
        tree = fraction(cursor.tex_argument(), cursor.tex_argument(), bar.start)
        if cursor.token.text in PI:
            tree = Tree("product", bar.start, (tree, cursor.tex_argument()))
    else:
        if cursor.token.kind not in CLOSING:
            _bracket_the_angle(cursor)
        tree = _bracketed(cursor)
    cursor.letters = letters
    return tree


def _of_angle(cursor: Cursor, token: Token) -> Tree:
    """cos^2(pi/7) is a square; cos^-1 is not read, since it is seldom a reciprocal."""
    exponent = cursor.tex_argument() if cursor.take("^") else None
    if raised := cursor.take("superscript"):
        exponent = numeral(raised.text, raised.start)
    if exponent and exponent.kind != "number":
        raise cursor.error("not-algebraic-syntax", exponent.position)
    tree = Tree(token.kind, token.start, (_argument(cursor),))
    return Tree("power", token.start, (tree, exponent)) if exponent else tree


def named_by_letter(cursor: Cursor, token: Token) -> Tree | None:
    """zeta_5, zeta5, zeta(5), GAP's E(5), and e^(2 pi i/5)."""
    if token.text in ("ζ", "E") and cursor.ahead("(", "number", ")"):
        return Tree("unity", token.start, (_bracketed(cursor),))
    if token.text == "ζ" and not cursor.has_parameters:
        is_indexed = cursor.take("_") or not cursor.gap()
        if is_indexed and (digits := cursor.take("subscript", "number")):
            return Tree("unity", token.start, (numeral(digits.text, digits.start),))
        if cursor.tokens[cursor.index - 1].kind == "_":
            return Tree("unity", token.start, (cursor.tex_argument(),))
    following = cursor.tokens[cursor.index : cursor.index + 12]
    is_power = token.text in ("e", "E") and any(cursor.ahead("^", each) for each in CLOSING)
    if is_power and any(each.text in PI for each in following):
        cursor.expect("^")
        return Tree("exp", token.start, (_argument(cursor),))
    return None


IRRATIONAL: dict[str, Callable[[Cursor, Token], Tree]] = {
    "sqrt": _square_root,
    "higher-root": _higher_root,
    "root-call": _root_call,
    **dict.fromkeys(["cos", "sin", "tan", "exp"], _of_angle),
}
