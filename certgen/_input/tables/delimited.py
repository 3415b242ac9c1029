"""Cells parted by commas, semicolons, tabs, bars or wide gaps."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterator
from itertools import dropwhile

from checker._internal import MAX_BYTES

from ..._model.request import Row
from ..._model.wording import message
from ..files import is_comment, without_remark
from . import plain
from .cells import kind_of
from .columns import Columns, guessed, named
from .records import row_of, rows_under
from .rows import Layout, Line, Record

WIDE_GAP = "  "
DELIMITERS = ("\t", "|", ";", ",", WIDE_GAP)
LONGEST_HEADER = 10_000
LONGEST_CELL_OF_MANY_LINES = 16 * 2**20
# No cell ends in an operator or begins with one, but it may be a negative number.
BETWEEN_CELLS = re.compile(r"(?<=[^-+*/^=\s])(?<!:=)\s{2,}(?=[^-+*/^=\s]|-\S)")
RULE = re.compile(r"[-+|=: \t]*(?:--|===)[-+|=: \t]*\s*")
NAMES_IN_A_COMMENT = re.compile(r"^[^\w\[]*\[([A-Za-z][^\[\]]*,[^\[\]]*)\]\s*$")
DECIMAL_COMMA = re.compile(r"\A[^,]*[0-9],[0-9][^,]*\Z")  # as in 0,5x
HYPERLINK = re.compile(r'=HYPERLINK\(".*", ?"(.*)"\)')


def read(head: list[Line], lines: Iterator[Line], layout: Layout) -> Iterator[Row] | None:
    """None if the lines have no columns."""
    csv.field_size_limit(MAX_BYTES)
    for number, line in sorted(head, key=lambda item: is_comment(item[1])):
        if not NAMES_IN_A_COMMENT.match(line) and (header := _header(line, layout)):
            layout.claim("headers", number)
            below = dropwhile(lambda item: item[0] <= number, lines)  # noqa: B023 - we return
            if list(header[0].roles) == ["polynomial"] and _is_title(line, header[0], layout):
                return plain.read([each for each in head if each[0] > number], below, layout)
            return rows_under(header[0], _records(*header, below, layout), layout)
    data = [(number, line) for number, line in head if not _is_filler(line)]
    for delimiter in DELIMITERS:
        grid = _grid(data, delimiter, layout)
        if not grid:
            continue
        names = names_in_comments(head)
        columns = named(names, layout) if len(names) == len(grid[0].cells) else None
        if columns := columns or guessed(grid, layout, delimiter != WIDE_GAP):
            start = grid[0].line if columns.names is grid[0].cells else 0
            layout.claim("headers", start)
            records = (
                _loose_record(number, line, delimiter)
                for number, line in lines
                if not _is_filler(line) and (number > start or kind_of(line) == "x")
            )
            return rows_under(columns, (r for r in records if r.line != start), layout)
    return None


def _is_title(line: str, columns: Columns, layout: Layout) -> bool:
    """A lone word above a text, whose lines may then be wrapped or have bullets."""
    is_spreadsheet = layout.name.lower().endswith((".csv", ".tsv"))
    return len(columns.names) == 1 and not is_spreadsheet and '"' not in line


def names_in_comments(head: list[Line]) -> list[str]:
    """The LMFDB lists its columns so: [Label, Polynomial, Discriminant]."""
    found = (NAMES_IN_A_COMMENT.match(line) for _, line in head if len(line) < LONGEST_HEADER)
    listed = [match[1] for match in found if match and not re.search(r"[\^+*]", match[1])]
    return listed[0].split(",") if listed else []


def _is_filler(line: str) -> bool:
    return not line.strip() or is_comment(line) or bool(RULE.fullmatch(line))


def _header(line: str, layout: Layout) -> tuple[Columns, str] | None:
    if len(line) > LONGEST_HEADER:
        return None
    splits = [(_cells(line, each) or [], each) for each in (*",;\t|", WIDE_GAP)]
    for names, delimiter in sorted(splits, key=lambda split: -len(split[0])):
        if columns := named(names, layout):
            return columns, delimiter
    return None


def _cells(text: str, delimiter: str) -> list[str] | None:
    """None if the quotation marks do not pair up."""
    if delimiter == WIDE_GAP:
        return _at_wide_gaps(text.strip())
    try:
        reader = csv.reader(
            [text.rstrip()], delimiter=delimiter, strict=True, skipinitialspace=True
        )
        return [_without_link(cell) for cell in next(reader, [])]
    except csv.Error:
        return None


def _without_link(cell: str) -> str:
    link = HYPERLINK.fullmatch(cell) if cell.startswith("=") else None
    return link[1] if link else cell


def _at_wide_gaps(text: str) -> list[str]:
    cells: list[str] = []
    for cell in BETWEEN_CELLS.split(text):
        # In "x^3  -2" the polynomial goes on; in "x^3 - 2  -108" it has ended.
        is_open = cells and kind_of(cells[-1]) == "x" and not re.search(r"[-+]\s*\d+\Z", cells[-1])
        if cell.startswith("-") and is_open:
            cells[-1] += " " + cell
        else:
            cells.append(cell)
    return _rejoined(cells, " ")


def _rejoined(cells: list[str], delimiter: str) -> list[str]:
    """A delimiter within brackets parts nothing."""
    groups, depth = list[list[str]](), 0
    for cell in cells:
        if depth <= 0:
            groups.append([])
            depth = 0
        groups[-1].append(cell)
        depth += sum(map(cell.count, "([{")) - sum(map(cell.count, ")]}"))
    return [delimiter.join(group) for group in groups] if depth <= 0 else cells


def _loose_record(number: int, line: str, delimiter: str) -> Record:
    """Of a table with no header that we know."""
    text = without_remark(line)
    cells = _cells(text, delimiter)
    if cells is None:
        return Record(number, [], message("open-quotation"))
    cells = _rejoined(cells, delimiter)
    while cells and not cells[-1].strip():
        cells.pop()
    return Record(number, cells)


def _grid(data: list[Line], delimiter: str, layout: Layout) -> list[Record]:
    """The records of the usual width, if most lines have several cells."""
    with_commas = [line for _, line in data if "," in line]
    is_csv = layout.name.lower().endswith(".csv")
    if delimiter == "," and not is_csv and all(map(DECIMAL_COMMA.search, with_commas)):
        return []
    records = [
        _loose_record(number, line, delimiter)
        for number, line in data
        if delimiter in line and line.count(delimiter) < LONGEST_HEADER
    ]
    widths = Counter(len(record.cells) for record in records if len(record.cells) > 1)
    if 2 * widths.total() <= len(data) - 1 or not widths:
        return []
    width = widths.most_common(1)[0][0]
    return [record for record in records if len(record.cells) == width]


def _records(
    columns: Columns, delimiter: str, lines: Iterator[Line], layout: Layout
) -> Iterator[Record]:
    width, waiting = len(columns.names), deque[Line]()
    while line := waiting.popleft() if waiting else next(lines, None):
        number, text = line
        cells = _cells(text, delimiter)
        if cells is None:
            cells = _over_several_lines(text, waiting, lines, delimiter, width)
        elif len(cells) > width:
            cells = _rejoined(cells, delimiter)
        error = message("open-quotation") if cells is None else None
        record = Record(number, cells or [], error, number + "".join(cells or ()).count("\n"))
        # "#12" can be an id, so a comment has a space after its mark or no polynomial.
        is_remark = is_comment(text) and (
            not re.match(r"\s*#\w", text)
            or width == 1
            or not row_of(record, columns, layout).polynomial
        )
        if not is_remark and not RULE.fullmatch(text):
            yield record


def _over_several_lines(
    first: str, waiting: deque[Line], lines: Iterator[Line], delimiter: str, width: int
) -> list[str] | None:
    """A quoted cell may span lines, but a stray quotation mark must not swallow the next rows."""
    taken, size = list[Line](), 0
    while size < LONGEST_CELL_OF_MANY_LINES and (
        line := waiting.popleft() if waiting else next(lines, None)
    ):
        taken.append(line)
        size += len(line[1]) + 100
        if line[1].count('"') % 2:
            cells = _cells(first + "".join(text for _, text in taken), delimiter)
            is_ditto = all(text.rstrip().endswith(f'{delimiter}"') for text in (first, line[1]))
            if cells and len(cells) <= width and not is_ditto:
                return cells
            break
    waiting.extendleft(reversed(taken))
    return None
