"""Text to tokens: plain text, LaTeX, Unicode from a PDF, and the output of algebra systems."""

import re
import unicodedata
from typing import NamedTuple

from checker._internal import printable

from .._errors import InputError
from .._letters import GREEK_NAMES

GREEK = {name: chr(0x3B1 + i) for i, name in enumerate(GREEK_NAMES)}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}
GREEK |= {"lamda": "λ", "varepsilon": "ε", "vartheta": "θ", "varphi": "φ", "varrho": "ρ"}

# One character for one, so that positions in the text stay what the user sees.
LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("·×⋅∙•∗＊", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u2060\u2061\u2062\ufeff$~&", " ")
    | {"ˆ": "^", "＋": "+", "（": "(", "）": ")", "＝": "=", "ⅈ": "i"}
)
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
COMMANDS = {"cdot": "*", "times": "*", "ast": "*", "div": "/", "sqrt": "sqrt", "mapsto": "->"}
COMMANDS |= dict.fromkeys(["frac", "tfrac", "dfrac", "cfrac"], "frac") | {"{": "{", "}": "}"}
LAYOUT_COMMAND = re.compile(
    r"left|right|[bB]igg?[lr]?|q?quad|(display|text)style|math(rm|it)|[,;:! ()\[\]\\]"
)
SYMBOLS = {"**": "^", "==": "=", ":=": "=", "|-->": "->", "↦": "->", "√": "sqrt", "Sqrt": "sqrt"}
RING_IN_THE_TEXT = "give the polynomial alone, and its ring with --over"
TOKEN = re.compile(
    r"""(?P<space>\s+)
    |(?P<scientific>(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][+-]?|\*\^-?)[0-9]+)
    |(?P<number>[0-9]+(?:\.[0-9]+)?|\.[0-9]+)
    |(?P<superscript>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    |\\(?P<command>[A-Za-z]+|.)
    |(?P<symbol>[sS]qrt|Mod|Eq|\*\*|==|:=|\|-->|->|[-+*/^!()\[\]{},;.=√↦])
    |(?P<word>[A-Za-z]+?(?=[sS]qrt|[^A-Za-z]|\Z))
    |(?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)


class Token(NamedTuple):
    kind: str  # number, letter, superscript, fraction, end, or the symbol itself
    text: str
    start: int
    end: int


def error_at(text: str, position: int, problem: str) -> InputError:
    """An error that shows the line and points at the place."""
    start = text.rfind("\n", 0, position) + 1
    line, column = text[start : position + 40].split("\n")[0], position - start
    place = f"column {column + 1}"
    if "\n" in text.strip():
        place = f"line {text.count(chr(10), 0, position) + 1}, {place}"
    shown = re.sub(r"\s", " ", line[max(column - 40, 0) :])
    cut = min(column, 40)
    before = ("..." if column > 40 else "") + printable(shown[:cut])
    return InputError(
        f"{problem} ({place})\n  {before}{printable(shown[cut:])}\n  {' ' * len(before)}^"
    )


def is_letter(character: str) -> bool:
    return len(character) == 1 and (
        (character.isascii() and character.isalpha()) or character in GREEK.values()
    )


def tokenize(text: str) -> list[Token]:
    tokens = []
    for match in TOKEN.finditer(text.translate(LOOK_ALIKES)):
        group, (start, end) = str(match.lastgroup), match.span()
        if group == "number":
            tokens.append(Token(group, match[group], start, end))
        elif group != "space":
            try:
                tokens += [Token(*pair, start, end) for pair in _meaning(group, match[group])]
            except ValueError as problem:
                raise error_at(text, start, str(problem)) from None
    return [*tokens, Token("end", "", len(text.rstrip()), len(text))]


def _meaning(group: str, text: str) -> list[tuple[str, str]]:
    """The kinds and texts of the tokens that one match stands for."""
    if group == "symbol":
        return [(SYMBOLS.get(text, text), text)]
    if group == "superscript":
        return [(group, text.translate(SUPERSCRIPTS))]
    if group == "scientific":
        raise ValueError(
            f"{text[:40]} is scientific notation, as a spreadsheet writes a number that it has "
            "rounded: give every digit, or write a power of 10 if the number is exact"
        )
    if group in ("word", "command") and text in GREEK:
        return [("letter", GREEK[text])]
    if group == "word":
        if len(text) > 2:
            raise ValueError(f"unknown word '{text[:40]}': a variable is one letter")
        return [("letter", letter) for letter in text]
    if group == "command":
        if text in COMMANDS:
            return [(COMMANDS[text], "\\" + text)]
        if LAYOUT_COMMAND.fullmatch(text):
            return []
        if text in ("in", "pmod", "bmod", "mod"):
            raise ValueError(RING_IN_THE_TEXT)
        if text in ("dots", "ldots", "cdots"):
            raise ValueError("dots leave terms out: write every term")
        raise ValueError(f"unknown command \\{printable(text[:40])}")
    return [_unusual_character(text)]


def _unusual_character(character: str) -> tuple[str, str]:
    plain, form = unicodedata.normalize("NFKC", character), unicodedata.decomposition(character)
    if is_letter(plain) and not form.startswith(("<super>", "<sub>")):
        return "letter", plain
    if form.startswith("<fraction>") and plain[-1].isdigit():
        return "fraction", plain.replace("⁄", "/")
    if character == "_" or form.startswith("<sub>"):
        raise ValueError(
            "subscripts are not read: the variable is one letter, the rest are numbers"
        )
    if character == "∈":
        raise ValueError(RING_IN_THE_TEXT)
    if character in "…⋯":
        raise ValueError("dots leave terms out: write every term")
    name = unicodedata.name(character, f"U+{ord(character):04X}").lower()
    raise ValueError(f"unexpected character '{printable(character)}' ({name})")
