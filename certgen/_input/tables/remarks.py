"""A title, a caption or a comment does not set the ring, but its author may think that it does."""

import re
from collections.abc import Iterator
from math import gcd

from ..._model.request import Row
from ..._model.wording import message
from ..formulas.tokens import SUBSCRIPTS, brief
from .rows import Layout, Line

RING = re.compile(
    r"\bGF\([0-9^]+\)|(?:\\mathbb\{[FZ]\}|\b[FZ])_(?:\{[0-9^]+\}|[0-9]+)|[F𝔽Zℤ][₀-₉]+|\bZ/[0-9]+Z?"
    r"|\b(?:mod(?:ulo)?\s*|[pq]\s*=\s*|[Cc]haracteristic )[0-9]+|\bQ\((?:i|sqrt\(-?[0-9]+\))\)"
)
REMARK = re.compile(
    r"(?:[#%]|//|/\*|\(\*|\A\\\\ |\\(?:caption|(?:sub)*section)|\A\W*(?:Table|[0-9]+\. táblázat)).*"
)
MOST_KEPT = 100


def other_ring_in(text: str, over: str | None) -> str | None:
    """With --over, only a field of another characteristic."""
    given = re.search("[1-9][0-9]{0,99}", over or "")
    for ring in RING.finditer(text, 0, 10_000):
        order = re.search("[0-9]{1,100}", ring[0].translate(SUBSCRIPTS))
        if not over or (given and order and gcd(int(given[0]), int(order[0])) == 1):
            return ring[0]
    return None


class Remarks:
    def __init__(self, layout: Layout) -> None:
        self._over = layout.over
        self._mentions: list[Line] = []

    def watching(self, lines: Iterator[Line]) -> Iterator[Line]:
        for line in lines:
            if remark := REMARK.search(line[1], 0, 10_000):
                self._keep(line[0], remark[0])
            yield line

    def _keep(self, number: int, text: str) -> None:
        if len(self._mentions) < MOST_KEPT and (ring := other_ring_in(text, self._over)):
            self._mentions.append((number, ring))

    def noted(self, rows: Iterator[Row], head: list[Line]) -> Iterator[Row]:
        """A remark goes to the next row, and one below the table to the last."""
        last = next(rows, None)
        if last is None:
            return
        for number, text in head:
            if number < last.line:
                self._keep(number, text)
        try:
            for row in rows:
                yield self._with_note(last, last.line) if self._mentions else last
                last = row
        except ValueError:
            yield last
            raise
        yield self._with_note(last, None)

    def _with_note(self, row: Row, up_to: int | None) -> Row:
        due = [line for line in self._mentions if up_to is None or line[0] <= up_to]
        self._mentions = [line for line in self._mentions if line not in due]
        if not due or row.ring:
            return row
        return row.noting(message("ring-in-a-remark", text=brief(due[0][1])))
