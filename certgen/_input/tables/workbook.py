"""The sheets of an .xlsx workbook."""

import os
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..._model.errors import InputError
from ..._model.problem import Message
from ..._model.request import Row
from ..._model.wording import message, refusal
from ..._system.memory import require_room
from ..formulas.tokens import brief
from .cells import kind_of
from .ledger import Ledger
from .records import rows_of
from .remarks import other_ring_in
from .rows import Layout, Record

EXACT_DIGITS = 15  # a spreadsheet rounds a longer number
BYTES_PER_SHARED_BYTE = 10
MERGED = re.compile(rb'mergeCell ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')


def recognises(path: str) -> bool:
    try:
        return os.path.isfile(path) and "xl/workbook.xml" in _sizes(path)
    except (OSError, zipfile.BadZipFile):
        return False


def _sizes(path: str) -> dict[str, int]:
    with zipfile.ZipFile(path) as archive:
        return {entry.filename: entry.file_size for entry in archive.infolist()}


def read(path: str, layout: Layout) -> Iterator[Row]:
    require_room(2 * BYTES_PER_SHARED_BYTE * _sizes(path).get("xl/sharedStrings.xml", 0))
    try:
        yield from _rows(path, layout)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its XML reader raises
        raise refusal("cannot-read", name=layout.name, reason=brief(repr(error))) from None


def _rows(path: str, layout: Layout) -> Iterator[Row]:
    # A formula that was never computed has no value, and would pass for an empty cell.
    with _opened(path, has_values=True) as values, _opened(path, has_values=False) as formulas:
        notes, last, ledger = list[Message](), None, layout.ledger or Ledger()
        for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
            records, title = _records(sheet, written, ledger), brief(sheet.title)
            rows = rows_of(records, layout)
            if rows is None:
                notes.append(message("sheet-skipped", name=title))
            elif other_ring_in(sheet.title, layout.over) or (
                kind_of(title) == "ring" and not layout.over
            ):
                notes.append(message("ring-in-a-remark", text=title))
            prefix = f"{sheet.title}!" if last else ""
            for row in ledger.counted(rows or iter(())):
                if last:
                    yield last
                is_numbered = row.id == str(row.line)
                last = row._replace(id=prefix + str(row.id)) if is_numbered else row
            for _ in records:  # of a sheet that is left out
                pass
            ledger.settle()
        if not last:
            raise refusal("no-header", table=layout.name)
        has_comments = any("comment" in name.lower() for name in _sizes(path))
        yield last.noting(*notes, *[message("cell-comments")] * has_comments)


@contextmanager
def _opened(path: str, has_values: bool) -> Iterator[Any]:
    import openpyxl

    with open(path, "rb") as file:  # given a path, openpyxl would go by its ending
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles
            book = openpyxl.load_workbook(
                file, read_only=True, rich_text=True, data_only=has_values
            )
        yield book


def _stored_rows(sheet: Any) -> Iterator[tuple[int, dict[int, object]]]:
    """The values by column, of the rows that the file holds.

    openpyxl's own rows would fill every gap, up to a stray cell in the millionth row, and when they
    are streamed they lose the fonts that mark an exponent.
    """
    from openpyxl.worksheet._reader import WorkSheetParser

    book = sheet.parent
    with sheet._get_source() as source:
        parser = WorkSheetParser(
            source,
            sheet._shared_strings,
            data_only=book.data_only,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
            rich_text=True,
        )
        for number, cells in parser.parse():
            yield number, {cell["column"]: cell["value"] for cell in cells}


def _heights(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """By row, the places of the merged cells that begin there, and their numbers of rows."""
    from openpyxl.utils import range_boundaries

    found, before = dict[int, list[tuple[int, int]]](), b""
    with sheet._get_source() as source:
        while block := source.read(2**20):
            for area in MERGED.findall(before[-100:] + block):
                left, top, _, bottom = range_boundaries(area.decode())
                found.setdefault(top, []).append((left - 1, bottom - top + 1))
            before = block
    return found


def _records(sheet: Any, written: Any, ledger: Ledger) -> Iterator[Record]:
    width, heights = 0, _heights(sheet)
    pairs = zip(_stored_rows(sheet), _stored_rows(written), strict=True)
    for (number, values), (_, formulas) in pairs:
        texts = {
            i: _text(formulas[i] if _is_lost(a, formulas[i]) else a) for i, a in values.items()
        }
        if filled := [i for i, text in texts.items() if text]:
            width = max(width, *filled)
            cells = [texts.get(i, "") for i in range(1, width + 1)]
            ledger.enter(number, "\t".join(cells))
            spans = tuple(each for each in heights.get(number, ()) if each[0] < width)
            yield Record(number, cells, heights=spans)


def _is_lost(value: object, written: object) -> bool:
    """What a formula such as =SQRT(2) gives is rounded, also within a text."""
    is_rounded = re.search(r"[0-9][.,][0-9]{9}", value) if isinstance(value, str) else None
    is_fraction = isinstance(value, float) and value != int(value)
    return value is None or (value != written and bool(is_fraction or is_rounded))


def _text(value: object) -> str:
    if isinstance(value, list):  # runs of text in several fonts
        return "".join(map(_run, value))
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) >= 10**EXACT_DIGITS:
            return f"{value:.14E}"
        return str(int(value)) if value == int(value) else repr(value)
    return "" if value is None else str(value)


def _run(run: Any) -> str:
    height = getattr(getattr(run, "font", None), "vertAlign", None)
    mark = {"superscript": "^", "subscript": "_"}.get(str(height))
    return f"{mark}{{{run}}}" if mark else str(run)
