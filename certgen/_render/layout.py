"""Deciding what fits on a line, and the numbers behind tables and figures."""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import gcd
from typing import Any

from .formulas import DIGIT_BREAK

# In widths of a digit. A thesis at 12pt with a text block of 125 mm has room for 60.
LINE_WIDTH = 58
COLUMN_GAP = 1.9
MOST_ROWS = 22
WIDTHS = {"+": 2.5, "-": 2.5, "=": 2.7, "<": 2.7, ">": 2.7, ",": 0.9, "(": 0.8, ")": 0.8, "|": 0.6}
COMMAND_WIDTHS = {
    "cdots": 3.2, "ldots": 3, "dots": 3, "cdot": 1.5, "quad": 2, "qquad": 4, "pmod": 9,
    "equiv": 2.7, "le": 2.7, "ge": 2.7, "ne": 2.7, "times": 2.5, "gcd": 3.3, "sqrt": 1.8,
    "allowbreak": 0, "mathbf": 0.6, "boldsymbol": 0.3, "text": 0, "bar": 0, "tfrac": 0,
    "mathbb": 0.4,
}  # fmt: skip
FIGURE_WIDTH_CM, FIGURE_HEIGHT_CM, MOST_MARKS = 9.0, 3.6, 120

Row = Sequence[str]


def width(tex: str) -> float:
    total, tex = 0.0, tex.replace(DIGIT_BREAK, "")
    for script, command, character in re.findall(
        r"[_^]\{(\w*)\}|\\([A-Za-z]+)|([^\s{}^_$\\])", tex
    ):
        if command:
            total += COMMAND_WIDTHS.get(command, 1.6)
        else:
            total += (
                WIDTHS.get(character, 1.0 if character.isdigit() else 1.2)
                if character
                else 0.8 * len(script)
            )
    return total


def fits_line(tex: str) -> bool:
    return width(tex) <= LINE_WIDTH


def fits(rows: Sequence[Row]) -> bool:
    if not rows or len(rows) > MOST_ROWS:
        return False
    columns = range(max(map(len, rows)))
    widths = (max(width(row[i]) for row in rows if i < len(row)) for i in columns)
    return sum(each + COLUMN_GAP for each in widths) <= LINE_WIDTH


def folded(labels: Row, columns: Sequence[Row]) -> list[list[list[str]]]:
    """A wide table as up to four that fit, each a list of rows; none if that is not enough."""
    tables: list[list[Row]] = [[labels]]
    for column in columns:
        if not fits(list(zip(*tables[-1], column, strict=True))):
            tables.append([labels])
        tables[-1].append(column)
    transposed = [[list(row) for row in zip(*table, strict=True)] for table in tables]
    return transposed if len(tables) <= 4 and all(map(fits, transposed)) else []


def horner_row(descending: Sequence[Any], c: Any) -> list[Any]:
    row = [descending[0]]
    for a in descending[1:]:
        row.append(row[-1] * c + a)
    return row


def shift_rows(f: Sequence[int], c: Any) -> list[list[Any]]:
    """Horner's scheme repeated: the rows end in the coefficients of f(x + c). Empty if too many."""
    rows, descending = [], list(f[::-1]) if len(f) < MOST_ROWS // 2 else []
    while descending:
        rows.append(horner_row(descending, c))
        descending = rows[-1][:-1]
    return rows


def _ticks(largest: int, most: int) -> list[int]:
    step = next(s * 10**k for k in range(9) for s in (1, 2, 5) if largest // (s * 10**k) <= most)
    return list(range(0, largest + 1, step))


def polygon_figure(
    points: Sequence[tuple[int, int]], hull: Sequence[tuple[int, int]]
) -> dict[str, Any]:
    """Everything in centimetres, since TeX cannot scale coordinates that are large."""
    right, top = hull[-1][0], max(1, *(y for _, y in points))
    across, up = min(0.9, FIGURE_WIDTH_CM / right), min(0.8, FIGURE_HEIGHT_CM / top)

    def places(marks: Sequence[tuple[int, int]]) -> list[str]:
        return [f"({x * across:.2f},{y * up:.2f})" for x, y in marks]

    cuts = [hull[0]]
    for (x0, y0), (x1, y1) in pairwise(hull):
        pieces = gcd(x1 - x0, y1 - y0)
        cuts += [
            (x0 + (x1 - x0) * k // pieces, y0 + (y1 - y0) * k // pieces)
            for k in range(1, pieces + 1)
        ]
    return {
        "width": round(right * across, 2),
        "height": round(top * up, 2),
        "columns": [(x, round(x * across, 2)) for x in _ticks(right, 12 if right < 100 else 5)],
        "rows": [(y, round(y * up, 2)) for y in _ticks(top, 7)],
        "hull": places(hull),
        "points": places(points if len(points) <= MOST_MARKS else hull),
        "cuts": places(cuts if len(cuts) <= MOST_MARKS else hull),
        "is_complete": max(len(points), len(cuts)) <= MOST_MARKS,
    }
