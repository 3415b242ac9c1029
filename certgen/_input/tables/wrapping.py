"""Telling a cell that goes on in the next line from one that has ended."""

import re
from collections.abc import Iterator

from .cells import bare, kind_of
from .rows import Record

EXPONENT = re.compile(r"[A-Za-z](?:\s*(?:\^|\*\*)\{?([0-9]{1,6}))?")
INDENT = re.compile(r"(?:\\q?quad|\{\}|\s)*")


def exponents_fall(last: str, text: str) -> bool:
    """Whether the first line has no constant term, and the second starts lower than it ends."""
    *_, end = [None, *EXPONENT.finditer(last, max(len(last) - 20, 0))]
    if not end or last[end.end() :].strip("}"):
        return False
    start = EXPONENT.search(text)
    return (int(start[1] or 1) if start else 0) < int(end[1] or 1)


def continued(records: Iterator[Record]) -> Iterator[Record]:
    """In a typeset table it goes on in a row whose other cells are empty."""
    last = None
    for record in records:
        filled = [i for i, cell in enumerate(record.cells) if bare(cell)]
        if last and len(filled) == 1 and len(record.cells) == len(last.cells) > 1:
            above, below = bare(last.cells[filled[0]]), bare(record.cells[filled[0]])
            below = INDENT.sub("", below, count=1)
            if _goes_on(above, below):
                last.cells[filled[0]] = f"{above} {below}"
                last = last._replace(last_line=max(record.line, record.last_line))
                continue
        if last:
            yield last
        last = record
    if last:
        yield last


def merged(records: Iterator[Record]) -> Iterator[Record]:
    """A cell that spans several rows stands in each, unless it is the polynomial."""
    spans: dict[int, tuple[str, int]] = {}
    for record in records:
        for i, (cell, rows_left) in spans.items():
            if i < len(record.cells) and not record.cells[i].strip():
                record.cells[i] = cell
            spans[i] = cell, rows_left - 1
        spans |= {i: (record.cells[i], n - 1) for i, n in record.heights}
        spans = {i: span for i, span in spans.items() if span[1] > 0 and kind_of(span[0]) != "x"}
        yield record


def _goes_on(above: str, below: str) -> bool:
    if kind_of(above.rstrip("+- ")) not in ("x", "polynomial"):
        return False
    is_lower = below.startswith("-") and exponents_fall(above, below)
    return above.endswith(("+", "-")) or below.startswith(("+", "- ")) or is_lower
