"""What a cell seems to hold. This only chooses columns: the parser has the last word."""

import re

from ..formulas.tokens import GREEK
from ..rings.spellings import ring_name
from ..statements.polynomial.list_notations import SPACED_NUMBERS
from ..statements.sentences import has_verdict

LONGEST_LOOK = 300
POWER = r"\s*(?:\^|\*\*|[¹²³⁴-⁹])"
SIGN = r"\s*[-+−–]\s*"
NUMBER = re.compile(r"[-+−]?[0-9]+")


def _polynomial_in(letter: str) -> re.Pattern[str]:
    lone = rf"(?<![^\W\d]){letter}(?![^\W\d_⁰¹²³⁴-⁹])"
    return re.compile(rf"{lone}(?:{POWER}|{SIGN}[0-9(\\])|[0-9]{SIGN}[0-9*/ ]*{lone}|[(*]{lone}")


IN_X = _polynomial_in("[xX𝑥]")
IN_ANOTHER_LETTER = _polynomial_in(r"(?:[a-zα-ωTYZ]|\\[a-z]+|\$\.1)")
BY_NAME = re.compile(r"Phi[_(]|Φ|cyclo\w*[(\[]|\A[-0-9*]*x\Z|\A0x[0-9a-fA-F]+[uUlL]*\Z|\A0b[01]+\Z")
LIST = re.compile(r"[\[({][^\[\](){}]*[0-9][\s,;]+[-+\"0-9]")


def bare(cell: str) -> str:
    """Without the marks of Markdown and LaTeX around it."""
    return cell.strip(" \t$`")


def kind_of(cell: str) -> str:
    """empty, number, ring, verdict, list, x (a polynomial in x), polynomial, or text."""
    text = bare(cell)[:LONGEST_LOOK]
    if not text:
        return "empty"
    if NUMBER.fullmatch(text):
        return "number"
    if (name := ring_name(text)) and not _may_be_a_label(text, name.kind):
        return "ring"
    if BY_NAME.search(text) or (IN_X.search(text) and not text.endswith("(x)")):
        return "x"
    if has_verdict(text):
        return "verdict"
    if LIST.match(text):
        return "list"
    if IN_ANOTHER_LETTER.search(text) and not re.fullmatch(r"[\w\s$]+\(\w\)|\w+-\w+", text):
        return "polynomial"
    return "numbers" if SPACED_NUMBERS.fullmatch(text.replace(",", " ").strip(" -")) else "text"


def is_prose(text: str) -> bool:
    return len(set(re.findall(r"(?<![\\\w])[^\W\d_]{3,}(?![\w(\[])", text)) - GREEK.keys()) > 1


def is_formula(cell: str) -> bool:
    """Quick, since every cell that is left out is asked."""
    text = bare(cell)[:LONGEST_LOOK]
    has_x = BY_NAME.search(text) or (IN_X.search(text) and not text.endswith("(x)"))
    return bool(has_x) and not is_prose(text)


def stated_in(line: str) -> str | None:
    """A formula or a claim in a line of any format."""
    for cell in re.split(r"[$`&|;\t\"]|,(?![^()\[\]]*[)\]])", line[:10_000]):
        text = re.sub(r"\w\(\w\)|\[\w\]", "", cell).strip()
        kind, words = kind_of(text) if text != "x" else "", text.split()
        is_claim = kind == "verdict" and (len(words) == 1 or {"is", "are"} & {*words})
        is_sum = kind == "polynomial" and re.search("[-+]", text) and not is_prose(text)
        if kind in ("x", "list") or is_claim or is_sum:
            return cell.strip()
    return None


def _may_be_a_label(text: str, kind: str) -> bool:
    """Rows are called C and F2, and groups Z_4 and F_20."""
    return kind in ("R", "C", "parameter") or bool(re.fullmatch(r"[FZ]_?\{?[0-9]+\}?", text))
