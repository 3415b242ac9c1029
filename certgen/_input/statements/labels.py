"""What stands around a formula and is no part of it: numbering, prompts, quotes, a name."""

import re
from typing import NamedTuple

from ..._model.problem import Message
from ..._model.wording import message
from ..formulas.tokens import GREEK, Span, error_at, is_letter

LONGEST_MARK = 200
ROMAN = "(?:i{1,3}|iv|vi{0,3}|ix)"
ITEM = r"[0-9]{1,4}(?:\.[0-9]{1,3})*"
OPENINGS = [
    r"%[0-9]+ =|Out\[[0-9]+\][=:]|\(%[io][0-9]+\)|>>>|sage:|gap>|(?:gp )?[>?](?=\s)",  # prompts
    r"[•◦▪*](?=\s)|\\item\b(?:\[[^\]]*\])?",  # bullets
    rf"(?:{ITEM}|[a-zA-Z]|{ROMAN})\.?\)|(?:[a-h]|{ROMAN})\.(?=\s)",  # 2)  a)  a.
    rf"(?:{ITEM}|0x[0-9a-fA-F]+):(?!=|[0-9]+(?::|\Z))",  # 2:  but not a time of day
    r"#[0-9]+[:.)]?(?=\s)",
    r"\\begin\{(?:equation|align|aligned|multline|split|gather|displaymath)\*?\}",
    r"\\(?:label|tag)\{[^{}]*\}",
]
CLOSINGS = [
    r"\\end\{(?:equation|align|aligned|multline|split|gather|displaymath)\*?\}",
    r"\\(?:label|tag)\{[^{}]*\}|\\eqno\s*\([^()]*\)",
    r"[:;,?]|(?<!\.)(?<!\. )\.|(?<=[^\W\d]{2})!",
]
OPENING = re.compile(rf"\s*(?:{'|'.join(OPENINGS)})\s*|\s+")
CLOSING = re.compile(rf"(?:{'|'.join(CLOSINGS)}|\s+)\Z")
QUOTES = ("``", '""', "''", "“”", "„”", "‘’")
# These could be factors, so they count as labels only with a space beside them, and get a note.
NUMBER_BEFORE = re.compile(rf"(\({ITEM}\)|\[{ITEM}\]|{ITEM}\.)\s+(?=[^\s*/^·×+=-]|[-−][^\s])")
LETTER_BEFORE = re.compile(rf"\(([a-h]|{ROMAN})\)\s+(?=[^\s*/^·×+=-]|[-−][^\s])")
NUMBER_AFTER = re.compile(rf"(?<=[\w)\]}}$,.`])(?<!mod)((?:\s|\\q?quad)+)(\({ITEM}\)|\[{ITEM}\])\Z")
ENDS_IN_A_NAME = re.compile(r"(?:[^\W\d_]{2}|\bF)\Z")  # as in "GF (7)"

NAME = r"\\?[^\W\d_]\w*?(?:_(?:\{[^{}]*\}|\\?\w+))?'?"
VARIABLE = r"\\?[^\W\d_]+"
HEADING = re.compile(
    rf"(?:\s|\$|\\[(\[])*(?P<name>{NAME})\s*+"
    rf"(?:(?:\\left)?[(\[]\s*(?P<variable>{VARIABLE})_?\s*(?:\\right)?[)\]]|\[[0-9]+\])?"
    r"[\s&$]*(?P<sign>:=|\\coloneqq|=(?!=)|:)"
)
MAPPING = re.compile(rf"[\s$]*(?P<variable>{VARIABLE})\s*(?:\|-->|->|↦|\\mapsto)")
CYCLOTOMIC = re.compile(r"\\?(?:[Pp]hi|varphi|[Φφ])[_₀-₉]")


def trimmed(span: Span) -> Span:
    """Without the marks that can be nothing else."""
    text, start, end = span
    while start < end:
        if match := OPENING.match(text, start, end):
            start = match.end()
        elif match := CLOSING.search(text, max(start, end - LONGEST_MARK), end):
            end = match.start()
        elif end - start > 1 and text[start] + text[end - 1] in QUOTES:
            start, end = start + 1, end - 1
        else:
            break
    return Span(text, start, end)


def unnumbered(span: Span) -> tuple[Span, list[Message]]:
    """Without the number of an item or an equation."""
    text, start, end = trimmed(span)
    notes = []
    match = NUMBER_BEFORE.match(text, start, end) or LETTER_BEFORE.match(text, start, end)
    if match and not (match.re is LETTER_BEFORE and _uses(Span(text, match.end(), end), match[1])):
        start = match.end()
        notes.append(message("item-number", label=match[0].strip()))
    span, after = without_number_after(Span(text, start, end))
    return span, notes + after


def without_number_after(span: Span) -> tuple[Span, list[Message]]:
    (text, start, end), notes = span, []
    match = NUMBER_AFTER.search(text, max(start, end - LONGEST_MARK), end)
    if match and match[1] == " ":
        if not ENDS_IN_A_NAME.search(text, max(start, match.start() - 2), match.start()):
            raise error_at(text, match.start(2), "number-or-factor", label=match[2])
    elif match:
        end = match.start()
        notes.append(message("item-number", label=match[2]))
    return trimmed(Span(text, start, end)), notes


class Heading(NamedTuple):
    rest: Span
    variable: str | None  # the x of "f(x) =" or "x ->"


def without_heading(span: Span) -> Heading:
    """Skip "f(x) =", "p1 :=" or "x ->", but not the left side of an equation such as "x = x^2"."""
    variable = None
    while match := HEADING.match(*span) or MAPPING.match(*span):
        rest, named = span._replace(start=match.end()), match["variable"]
        named = named and GREEK.get(named.lstrip("\\"), named)
        if (named and not is_letter(named)) or (match.re is HEADING and _is_left_side(match, rest)):
            break
        span, variable = trimmed(rest), variable or named
    return Heading(span, variable)


def _is_left_side(heading: re.Match[str], rest: Span) -> bool:
    name = heading["name"]
    if heading["sign"] != "=":
        return False
    has_letters = re.compile(r"[^\W\d_]|\$\.").search(*rest) is not None
    if CYCLOTOMIC.match(name) or not heading["variable"]:
        if not has_letters and not re.compile(r"\s*[\[{]").match(*rest):
            return True
        if CYCLOTOMIC.match(name):
            return False
    stem = re.split(r"[_\d'₀-₉⁰¹²³⁴-⁹]", name.lstrip("\\"))[0]
    if heading["variable"]:
        return stem == heading["variable"] or stem in ("sin", "cos", "tan", "exp", "log", "ln")
    if re.search("[⁰¹²³⁴-⁹]", name):
        return True
    if stem in GREEK or stem in GREEK.values():
        letter = GREEK.get(stem, stem)
        return any(
            _uses(rest, word) for word in (letter, *GREEK) if GREEK.get(word, word) == letter
        )
    return len(stem) <= 2 and any(_uses(rest, letter) for letter in stem)


def _uses(span: Span, letter: str) -> bool:
    """As a word, or as one of two letters side by side."""
    alone = rf"(?<![A-Za-z])(?<!\\(?=.[A-Za-z]))(?:[A-Za-z]?{letter}|{letter}[A-Za-z])(?![A-Za-z])"
    return any(
        match[0] not in ("is", "in", "az", "by") for match in re.compile(alone).finditer(*span)
    )
