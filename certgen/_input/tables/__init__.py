"""The rows of a table, one at a time. The format is told by the content, and has one reader.

A bad row is a row with an error. What is wrong with the whole table raises `InputError`.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice

from checker._internal import printable

from ..._wording import message, refusal
from ..decoding import TextFile, is_comment
from ..tokens import brief
from . import delimited, json_rows, latex, markdown, plain, programs, workbook
from .rows import Layout, Line, Row, with_head

__all__ = ["Layout", "Row", "opened_table", "read_rows"]

RING_MENTION = re.compile(
    r"\b(?:GF\(|[FZ]\}?_\{?|Z/|mod(?:ulo)?\s*|[pq]\s*=\s*)[0-9]+\)?|[F𝔽Zℤ][₀-₉]+|\bQ\((?:i|sqrt)"
)
REMARK = re.compile(r"(?:[#%]|//|/\*|\(\*|\A\\\\ |\\(?:caption|(?:sub)*section)).*")


@contextmanager
def opened_table(layout: Layout, encoding: str | None) -> Iterator[Iterator[Row]]:
    """The name in the layout is the path. A table that cannot be read fails here, if it can."""
    path = layout.name
    if workbook.recognises(path):
        yield _begun(workbook.read(path, layout._replace(name=printable(path))))
        return
    with TextFile(path, encoding) as file:
        yield _begun(_noting_encoding(read_rows(file, layout._replace(name=file.name)), file))


def _begun(rows: Iterator[Row]) -> Iterator[Row]:
    return chain(list(islice(rows, 1)), rows)


def _noting_encoding(rows: Iterator[Row], file: TextFile) -> Iterator[Row]:
    is_noted = False
    for row in rows:
        is_news, is_noted = file.used_legacy_encoding and not is_noted, file.used_legacy_encoding
        yield row.noting(message("legacy-encoding")) if is_news else row


def read_rows(text: Iterable[str], layout: Layout) -> Iterator[Row]:
    remarks: list[Line] = []
    head, lines = with_head(_watched(enumerate(text, 1), remarks))
    is_lmfdb = any("LMFDB" in line[:200] for _, line in head)
    for i, row in enumerate(_by_format(head, lines, layout)):
        if i == 0:
            remarks[:0] = [line for line in head if line[0] < row.line]
        if remarks and remarks[0][0] < row.line:
            row = _noting_ring(row, remarks, layout)
        if is_lmfdb and not (row.order or layout.order):
            row = row._replace(order="ascending")
        yield row


def _watched(lines: Iterator[Line], remarks: list[Line]) -> Iterator[Line]:
    for line in lines:
        remark = REMARK.search(line[1], 0, 10_000)
        if remark and len(remarks) < 100 and RING_MENTION.search(remark[0]):
            remarks.append((line[0] - 1, remark[0]))  # it may be about its own line
        yield line


def _noting_ring(row: Row, remarks: list[Line], layout: Layout) -> Row:
    """A title or a comment does not set the ring, but the user may think that it does."""
    mentions = [RING_MENTION.search(text) for number, text in remarks if number < row.line]
    remarks[:] = [line for line in remarks if line[0] >= row.line]
    mention = next(filter(None, mentions), None)
    if not mention or layout.over or row.ring:
        return row
    return row.noting(message("ring-in-a-remark", text=brief(mention[0])))


def _by_format(head: list[Line], lines: Iterator[Line], layout: Layout) -> Iterator[Row]:
    data = [line for _, line in head if not is_comment(line)]
    is_spreadsheet = layout.name.lower().endswith((".csv", ".tsv"))
    if json_rows.recognises(data, layout):
        return json_rows.read(lines, layout)
    if markdown.recognises(data):
        return markdown.read(lines, layout)
    if latex.recognises(data):
        return latex.read(data, lines, layout)
    if programs.recognises(data, layout):
        return programs.read(head, lines, layout)
    if (rows := delimited.read(head, lines, layout)) is not None:
        return rows
    if name := layout.column or layout.ring_column:
        raise refusal("no-such-column", table=layout.name, name=brief(name))
    has_cells = data and all(re.search(r"[,;\t]\s*\S", line) for line in data[-3:])
    is_list_a_line = layout.order and not any(re.search(r"[^\W\d]", line) for line in data)
    if is_spreadsheet and has_cells and not is_list_a_line:
        raise refusal("no-header", table=layout.name)
    return plain.read(head, lines, layout)
