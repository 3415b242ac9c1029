"""The tables of a Markdown text."""

import re
from collections.abc import Iterator
from itertools import groupby

from ..._model.errors import InputError
from ..._model.request import Row
from ..._model.wording import refusal
from ..statements.sentences import read_sentence
from . import plain
from .cells import is_prose, kind_of
from .records import rows_of
from .rows import Layout, Line, Record
from .wrapping import continued

RULE = re.compile(r"\s*\|?(?:\s*:?-+:?\s*\|)+(?:\s*:?-+:?)?\s*")
EMPHASIS = re.compile(r"\*\*([^*]+)\*\*|`([^`]+)`")


def recognises(data: list[str]) -> bool:
    return any(len(line) < 10_000 and RULE.fullmatch(line) for line in data)


def read(lines: Iterator[Line], layout: Layout) -> Iterator[Row]:
    """Of the text around the tables, only lines with a polynomial and no prose are rows."""
    has_rows = False
    for is_table, block in groupby(lines, key=lambda line: "|" in line[1]):
        if is_table:
            records = (_record(*line) for line in block if not RULE.fullmatch(line[1]))
            rows = rows_of(continued(records), layout) or iter(())
        else:
            rows = plain.read([], (line for line in block if _is_row(line[1])), layout)
        for row in rows:
            has_rows = True
            yield row
    if not has_rows:
        raise refusal("no-header", table=layout.name)


def _is_row(line: str) -> bool:
    try:
        return kind_of(line) == "x" and not is_prose(str(read_sentence(line.strip()).formula))
    except InputError:
        return not is_prose(line)


def _record(number: int, line: str) -> Record:
    cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
    marked = ((cell.strip(), EMPHASIS.fullmatch(cell.strip())) for cell in cells)
    return Record(number, [match[1] or match[2] if match else cell for cell, match in marked])
