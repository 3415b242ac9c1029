"""Text to tokens: plain text, LaTeX, Unicode from a PDF, and the output of algebra systems."""

import re
import unicodedata
from typing import NamedTuple

from checker._internal import printable

from ..._model.errors import InputError
from ..._model.letters import GREEK_NAMES
from ..._model.wording import message, refusal

GREEK = {name: chr(0x3B1 + i) for i, name in enumerate(GREEK_NAMES)}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}
GREEK |= {"lamda": "λ", "varepsilon": "ε", "vartheta": "θ", "varphi": "φ", "varrho": "ρ"}

# One character for one, so that positions in the text stay what the user sees.
LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("·×⋅∙•∗＊", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u2060\u2061\u2062\ufeff~&", " ")
    | {"ˆ": "^", "＋": "+", "（": "(", "）": ")", "＝": "=", "≡": "=", "ⅈ": "i"}
)
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def _by_spelling(spellings: dict[str, str]) -> dict[str, str]:
    return {word: kind for kind, words in spellings.items() for word in words.split()}


COMMANDS = _by_spelling(
    {
        "*": "cdot times ast",
        "/": "div",
        "=": "equiv coloneqq",
        "{": "{",
        "}": "}",
        "|": "vert lvert rvert",
        "sqrt": "sqrt",
        "frac": "frac tfrac dfrac cfrac",
        "binom": "binom tbinom dbinom",
        "bar": "bar overline",
        "big-sum": "sum",
        "big-product": "prod",
        "dots": "dots ldots cdots dotsb dotsc dotsm",
    }
)
CALLS = _by_spelling(
    {
        "sum-call": "sum Sum add summation",
        "product-call": "prod product Product mul",
        "cyclotomic-call": "polcyclo cyclotomic Cyclotomic CyclotomicPolynomial cyclotomic_poly "
        "cyclotomic_polynomial",
        "binomial-call": "binomial Binomial binom comb",
        "factorial-call": "factorial Factorial",
        "residue-call": "Mod",
        "root-call": "root surd Surd real_root sqrtn",
        "size-call": "abs",
        "fraction-call": "Rational Fraction",
        "Eq": "Eq",
        "range": "range",
    }
)
FUNCTIONS = _by_spelling(
    {
        "cos": "cos Cos",
        "sin": "sin Sin",
        "tan": "tan Tan tg",
        "exp": "exp Exp",
        "higher-root": "cbrt CubeRoot",
    }
)
SYMBOLS = _by_spelling(
    {
        "^": "**",
        "=": "== :=",
        "sqrt": "√ Sqrt",
        "higher-root": "∛ ∜",
        "big-sum": "∑",
        "big-product": "∏",
    }
)
LAYOUT_COMMAND = re.compile(
    r"left|right|[bB]igg?[lr]?|q?quad|(display|text)style|math(rm|it)|(no)?limits|nonumber|notag"
    r"|allowbreak|[,;:! ()\[\]\\]"
)
TOKEN = re.compile(
    rf"""(?P<space>\s+)
    |(?P<bits>0[xX][0-9a-fA-F]+|0b[01]+)(?:[uU][lL]{{0,2}}(?![\w^]))?
    |(?P<scientific>(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][+-]?|\*\^-?)[0-9]+)
    |(?P<number>[0-9]+(?:\.[0-9]+)?|\.[0-9]+)
    |(?P<unequal>!=)
    |(?P<degrees>°|\^\\circ|\^\{{\\circ\}})
    |(?P<dots>\.(?:\ ?\.)+|\*(?:\ ?\*){{2}}|[…⋯])
    |(?<![^\W0-9])(?<![)\]}}])(?!²√)(?P<index>[⁰¹²³⁴⁵⁶⁷⁸⁹]+)√
    |(?P<superscript>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    |(?P<subscript>[₀-₉]+)
    |(?P<magma>[$A-Z]\.[1-9](?![0-9A-Za-z]))
    |(?:%(?=i)|(?<![\w}}])_(?=[A-Za-z]\b))(?P<marked>[A-Za-z])
    |\\(?P<command>[A-Za-z]+|.)
    |(?P<call>{"|".join(CALLS)})(?=\s*[(\[])
    |(?P<symbol>[sS]qrt|\*\*|==|:=|(?:for|in)(?=\s)|[-+*/^!()\[\]{{}},;=_.|√∛∜∑∏])
    |(?P<word>[A-Za-z]{{1,40}}?(?=[sS]qrt|[^A-Za-z]|\Z)|[A-Za-z]{{40}})
    |(?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
UNEQUAL_IN_MATLAB = re.compile("~=(?!~)")  # any other tilde is a space of TeX
DOLLAR_OF_TEX = re.compile(r"\$(?!\.[1-9](?![0-9A-Za-z]))")


class Token(NamedTuple):
    kind: str  # number, letter, superscript, fraction, end, a kind in the tables, or the symbol
    text: str
    start: int
    end: int


class Span(NamedTuple):
    """A part of a text. Errors show the whole line, and count columns from its start."""

    text: str
    start: int
    end: int

    @classmethod
    def of(cls, text: str) -> "Span":
        return cls(text, 0, len(text))

    def __str__(self) -> str:
        return self.text[self.start : self.end]


def brief(text: object) -> str:
    """A piece of the user's text, fit to be quoted."""
    whole = str(text)
    return printable(whole[:60]) + ("..." if len(whole) > 60 else "")


def cut_outside_brackets(text: str, marks: re.Pattern[str]) -> list[str]:
    """`marks` finds the separators, and the brackets that count."""
    depth, start, pieces = 0, 0, []
    for mark in marks.finditer(text):
        depth += (mark[0] in "([{") - (mark[0] in ")]}")
        if depth == 0 and mark[0] not in ")]}":
            pieces.append(text[start : mark.start()])
            start = mark.end()
    return [*pieces, text[start:]]


def error_at(text: str, position: int, key: str, /, **values: object) -> InputError:
    """An error that shows the line and points at the place."""
    start = text.rfind("\n", 0, position) + 1
    column = position - start
    place = message("column", column=column + 1)
    if "\n" in text.strip():
        place = message("line-column", line=text.count("\n", 0, position) + 1, column=column + 1)
    cut = min(column, 40)
    shown = re.sub(r"\s", " ", text[position - cut : position + 40].split("\n")[0])
    before = ("..." if column > 40 else "") + printable(shown[:cut])
    return refusal(
        "at",
        problem=message(key, **values),
        place=place,
        line=before + printable(shown[cut:]),
        pointer=" " * len(before) + "^",
    )


def is_letter(character: str) -> bool:
    return len(character) == 1 and (
        (character.isascii() and character.isalpha()) or character in GREEK.values()
    )


def tokenize(span: Span) -> list[Token]:
    text, tokens = span.text, []
    plain = text.translate(LOOK_ALIKES)
    if tilde := UNEQUAL_IN_MATLAB.search(*span):
        raise error_at(text, tilde.start(), "character", text="~", name="tilde")
    if DOLLAR_OF_TEX.search(plain):  # otherwise a dollar belongs to Magma's $.1
        plain = plain.replace("$", " ")
    for match in TOKEN.finditer(plain, span.start, span.end):
        group, (start, end) = str(match.lastgroup), match.span()
        if group == "number":
            tokens.append(Token(group, match[group], start, end))
        elif group != "space":
            meaning = _meaning(group, match[group], Span(text, start, end))
            tokens += [Token(*pair, start, end) for pair in meaning]
    return [*tokens, Token("end", "", span.start + len(str(span).rstrip()), span.end)]


def _meaning(group: str, text: str, place: Span) -> list[tuple[str, str]]:
    """The kinds and texts of the tokens that one match stands for."""
    if group == "symbol":
        return [(SYMBOLS.get(text, text), text)]
    if group in ("word", "command") and text in GREEK:
        return [("letter", GREEK[text])]
    if group in ("word", "command") and text in FUNCTIONS:
        return [(FUNCTIONS[text], text)]
    if group == "word" and len(text) <= 2:
        return [("letter", letter) for letter in text]
    if group in ("magma", "marked"):
        return [("letter", text)]
    if group in ("superscript", "subscript"):
        return [(group, text.translate(SUPERSCRIPTS | SUBSCRIPTS))]
    if group == "index":
        if place.text[: place.start][-1:].isdigit():
            raise error_at(place.text, place.start, "index-or-exponent")
        return [("higher-root", text.translate(SUPERSCRIPTS))]
    if group in ("bits", "dots", "call", "degrees"):
        return [(CALLS.get(text, group), text)]
    if group == "command" and text in COMMANDS:
        return [(COMMANDS[text], "\\" + text)]
    if group == "command" and LAYOUT_COMMAND.fullmatch(text):
        return []
    if group == "other":
        return [_unusual_character(text, place)]
    if group == "unequal":
        raise error_at(place.text, place.start, "inequality")
    problem = {"scientific": "scientific", "word": "unknown-word", "command": "unknown-command"}
    raise error_at(place.text, place.start, problem[group], text=brief(text))


def _unusual_character(character: str, place: Span) -> tuple[str, str]:
    plain, form = unicodedata.normalize("NFKC", character), unicodedata.decomposition(character)
    if is_letter(plain) and not form.startswith(("<super>", "<sub>")):
        return "letter", plain
    if form.startswith("<fraction>") and plain[-1].isdigit():
        return "fraction", plain.replace("⁄", "/")
    if form.startswith("<sub>"):
        raise error_at(place.text, place.start, "subscript")
    name = unicodedata.name(character, f"U+{ord(character):04X}").lower()
    raise error_at(place.text, place.start, "character", text=brief(character), name=name)
