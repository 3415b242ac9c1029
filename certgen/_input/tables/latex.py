"""LaTeX's tables: a whole document, or just some rows."""

import re
from collections.abc import Iterator
from itertools import groupby

from ..._model.request import Row
from ..._model.wording import message, refusal
from .records import rows_of
from .rows import Layout, Line, Record
from .wrapping import continued

TABLES = r"(?:tabular[x*]?|longtable|supertabular|array)"
GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
BEGIN = re.compile(rf"\\begin\{{{TABLES}\}}(?:\[\w\])?(?:{GROUP})*")
BORDER = re.compile(
    rf"(?P<begin>{BEGIN.pattern})|(?P<end>\\end\{{{TABLES}\}})"
    r"|\\\\\*?(?:\[[-0-9.]+[a-z]{2}\])?|\\tabularnewline"
)
DECORATION = re.compile(
    r"\\(?:hline|(?:top|mid|bottom)rule|end(?:first)?head|end(?:last)?foot|addlinespace|centering)\b"
    rf"|\\(?:cline|cmidrule(?:\(\w+\))?|caption|label|rowcolor|noalign){GROUP}"
)
STYLED = re.compile(
    rf"\\(?:text(?:bf|it|tt)?|emph|multicolumn\{{1\}}{GROUP}|multirow{GROUP}{GROUP})\{{(.*)\}}",
    re.DOTALL,
)
MULTIROW = re.compile(r"\\multirow\{([0-9]{1,6})\}")
COMMENT = re.compile(r"(?<!\\)%.*")


def recognises(data: list[str]) -> bool:
    if any("\\documentclass" in line or BEGIN.search(line) for line in data):
        return True
    rows = [line for line in data if "&" in line and not re.search(r"&\s*=|=\s*&|\A\s*&", line)]
    return 2 * len(rows) >= len(data) > 0 and any("\\\\" in row or "$" in row for row in rows)


def read(data: list[str], lines: Iterator[Line], layout: Layout) -> Iterator[Row]:
    is_bare = not any("\\documentclass" in line or BEGIN.search(line) for line in data)
    has_rows = False
    for _, table in groupby(_texts(lines, is_bare), key=lambda found: found[0]):
        records = continued(_record(*found[1:]) for found in table)
        for row in rows_of(records, layout) or ():
            has_rows = True
            yield row
    if not has_rows:
        raise refusal("no-header", table=layout.name)


def _texts(lines: Iterator[Line], is_bare: bool) -> Iterator[tuple[int, int, int, str]]:
    """The text of each row, after the numbers of its table, its first line and its last."""
    table, is_inside, first, last, parts = 0, is_bare, 0, 0, list[str]()
    for number, line in lines:
        rest = DECORATION.sub(" ", COMMENT.sub("", line))
        position = 0
        for border in [*BORDER.finditer(rest), None]:
            piece = rest[position : border.start() if border else None].strip()
            if is_inside and piece:
                first, last = first if parts else number, number
                parts.append(piece)
            if border is None:
                break
            if parts:
                yield table, first, last, " ".join(parts)
            position, parts = border.end(), []
            if border["begin"] or border["end"]:
                table, is_inside = table + 1, bool(border["begin"])
    if parts:
        yield table, first, last, " ".join(parts)


def _record(first: int, last: int, text: str) -> Record:
    cells = [cell.strip() for cell in re.split(r"(?<!\\)&", text)]
    heights = [(i, int(n[1])) for i, cell in enumerate(cells) if (n := MULTIROW.match(cell))]
    cells = [styled[1] if (styled := STYLED.fullmatch(cell)) else cell for cell in cells]
    error = message("spanning-cell") if any("\\multicolumn" in cell for cell in cells) else None
    return Record(first, cells, error, last, (*heights,))
