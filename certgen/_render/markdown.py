"""Markdown from the TeX that the templates write, so that both have the same sentences.

Displays, tables and figures come from the macros of `markdown.j2` instead, and pass through.
"""

import base64
import re
from collections.abc import Sequence
from typing import Any

from . import layout
from .figures import polygon_svg
from .formulas import DIGIT_BREAK

OPEN, CLOSE = "\x02", "\x03"  # around what is Markdown already
SVG_ADDRESS = "data:image/svg+xml;base64,"
LONGEST_INLINE, LONGEST_LINE = 50, 72
PROTECTED = re.compile(
    rf"{OPEN}(?P<ready>.*?){CLOSE}|\\\[(?P<display>.*?)\\\]|(?<!\\)\$(?P<inline>(?:[^$]|\$\$)+?)\$(?!\$)",
    re.DOTALL,
)
FOR_TEX_ALONE = re.compile(
    r"(?m)^%.*|\\ifdim.*?\\fi\b|\\(?:setlength|renewcommand)\{[^{}]*\}\{[^{}]*\}"
    r"|\\[a-z]+ ?=[-0-9.]+(?:pt|em|mu)?|\\(?:begin|end)\{center\}"
    r"|\\(?:noindent|(?:small|med|big)skip|(?:begin|end)group|nobreakdash|nobreak|large)\b ?"
    r"|\\allowbreak(?:\{\}| )"
)
STYLES = {"textbf": "**", "textit": "*", "emph": "*", "texttt": "`"}
SIGNS = {"---": "—", "--": "–", "~": "\xa0", "\\ ": " ", "\\,": " ", "\\S": "§", "\\dots": "…"}
PLACES_TO_BREAK = re.compile(r"[{}]|(?= [-+=] | \\(?:equiv|ge|cdot|pmod)\b)|(?<=[)}])(?=\()")


def ready(text: str) -> str:
    return f"{OPEN}{text}{CLOSE}"


def literal(text: str) -> str:
    """A stranger's text, which can start no markup."""
    visible = "".join(c if c.isprintable() else " " for c in text)
    marks = {c for c in visible if c.isascii() and not c.isalnum() and c != " "}
    return ready("".join(f"&#{ord(c)};" if c in marks else c for c in visible))


def formula(tex: str) -> str:
    """As MathJax, KaTeX and pandoc all take it."""
    plain = tex.replace(DIGIT_BREAK, "").replace("\\allowbreak ", "").replace("{}$$", "")
    plain = re.sub(r"\\renewcommand\{\\arraystretch\}\{[^{}]*\}", "", plain.replace("$$", " "))
    plain = re.sub(r"<(?=[A-Za-z])", "< ", " ".join(plain.split()))  # or HTML sees a tag
    return plain.removesuffix("\\")


def _lines(tex: str, longest: float) -> list[str]:
    """A browser breaks no formula by itself."""
    pieces, depth, start = [], 0, 0
    for place in PLACES_TO_BREAK.finditer(tex):
        depth += {"{": 1, "}": -1}.get(place[0], 0)
        if not place[0] and depth == 0:
            pieces.append(tex[start : place.start()])
            start = place.start()
    lines, used = [""], 0.0
    for piece in [*pieces, tex[start:]]:
        if used and used + layout.width(piece) > longest:
            lines, used = [*lines, ""], 0.0
        lines[-1] += piece
        used += layout.width(piece)
    return [line.strip() for line in lines]


def _inline(tex: str) -> str:
    plain = formula(tex)
    if "\\left" in plain:
        return f"${plain}$"
    first, *rest = _lines(plain, LONGEST_INLINE)
    return " ".join([f"${first}$", *(f"${{}}{line}$" for line in rest)])


def _displayed(formulas: Sequence[str]) -> str:
    cleaned = [formula(each) for each in formulas]
    tex = " \\qquad ".join(cleaned)
    if layout.width(tex) > LONGEST_LINE and "\\begin" not in tex and "\\left" not in tex:
        rows = [
            ("&\\quad {}" if i else "&") + line
            for each in cleaned
            for i, line in enumerate(_lines(each, LONGEST_LINE))
        ]
        tex = "\\begin{aligned} " + " \\\\ ".join(rows) + " \\end{aligned}"
    return f"\n\n$${tex}$$\n\n"


def display(formulas: Sequence[str]) -> str:
    return ready(_displayed(formulas))


def _cell(tex: str) -> str:
    """A bar would end the cell."""
    plain = formula(tex).replace("|", "\\vert ").strip()
    words = re.fullmatch(r"\\text\{([^{}]*)\}", plain)
    return words[1] if words else f"${plain}$" if plain else ""


def table(rows: Sequence[Sequence[str]], columns: str | None = None) -> str:
    """Of formulas. `columns` is as for TeX's array."""
    return _pipes([[_cell(cell) for cell in row] for row in rows], columns)


def text_table(rows: Sequence[Sequence[str]]) -> str:
    cells = [[from_tex(cell).replace("|", "\\vert ") for cell in row] for row in rows]
    return _pipes(cells, "l" * len(rows[0]))


def _pipes(rows: list[list[str]], columns: str | None) -> str:
    width = len(rows[0])
    sides = re.sub(r"@\{[^{}]*\}|[^lcr]", "", columns or "").ljust(width, "r")
    rule = [{"l": ":--", "c": ":-:", "r": "--:"}[side] for side in sides[:width]]
    lines = [[*row, *[""] * (width - len(row))] for row in (rows[0], rule, *rows[1:])]
    return ready("\n\n" + "\n".join(f"| {' | '.join(line)} |" for line in lines) + "\n\n")


def polygon(figure: dict[str, Any], description: str) -> str:
    data = base64.b64encode(polygon_svg(figure).encode()).decode()
    return ready(f"\n\n![{description}]({SVG_ADDRESS}{data})\n\n")


def from_tex(tex: str) -> str:
    kept: list[str] = []

    def keep(match: re.Match[str]) -> str:
        if match["inline"]:
            kept.append(_inline(match["inline"]))
        else:
            kept.append(_displayed([match["display"]]) if match["display"] else match["ready"])
        return f"{OPEN}{len(kept) - 1}{CLOSE}"

    text = re.sub(r"\\par\b", "\n\n", FOR_TEX_ALONE.sub("", PROTECTED.sub(keep, tex)))
    for command, mark in STYLES.items():
        text = re.sub(rf"\\{command}\{{([^{{}}]*)\}}", rf"{mark}\1{mark}", text)
    for sign, character in SIGNS.items():
        text = text.replace(sign, character)
    paragraphs = (
        " ".join(re.split(r"[ \n]+", part)).strip() for part in re.split(r"\n\s*\n", text)
    )
    text = re.sub(f"{OPEN}([0-9]+){CLOSE}", lambda m: kept[int(m[1])], "\n\n".join(paragraphs))
    return re.sub(r" *\n\s*\n *", "\n\n", text).strip()
