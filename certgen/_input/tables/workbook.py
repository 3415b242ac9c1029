"""The sheets of an .xlsx workbook."""

import os
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..._errors import InputError
from ..._memory import require_room
from ..._problem import Message
from ..._wording import message, refusal
from ..tokens import brief
from .cells import kind_of
from .columns import rows_of
from .rows import Layout, Record, Row

EXACT_DIGITS = 15  # a spreadsheet rounds a longer number
BYTES_PER_SHARED_BYTE = 10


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
        notes, last = list[Message](), None
        for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
            rows, title = rows_of(_records(sheet, written), layout), brief(sheet.title)
            if rows is None:
                notes.append(message("sheet-skipped", name=title))
            elif kind_of(sheet.title) == "ring" and not layout.over:
                notes.append(message("ring-in-a-remark", text=title))
            prefix = f"{sheet.title}!" if last else ""
            for row in rows or ():
                if last:
                    yield last
                is_numbered = row.id == str(row.line)
                last = row._replace(id=prefix + str(row.id)) if is_numbered else row
        if not last:
            raise refusal("no-header", table=layout.name)
        yield last.noting(*notes)


@contextmanager
def _opened(path: str, has_values: bool) -> Iterator[Any]:
    import openpyxl

    with open(path, "rb") as file:  # given a path, openpyxl would go by its ending
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles
            book = openpyxl.load_workbook(
                file, read_only=not _has_raised_text(path), rich_text=True, data_only=has_values
            )
        yield book


def _has_raised_text(path: str) -> bool:
    """When it streams a sheet, openpyxl drops the fonts of text that stands in the sheet itself."""
    with zipfile.ZipFile(path) as archive:
        sheets = (name for name in archive.namelist() if "/worksheets/" in name)
        return any(b"vertAlign" in archive.read(name) for name in sheets)


def _records(sheet: Any, written: Any) -> Iterator[Record]:
    for each in (sheet, written):
        if hasattr(each, "reset_dimensions"):
            each.reset_dimensions()  # some programs state a size that is too small
    pairs = zip(sheet.iter_rows(values_only=True), written.iter_rows(values_only=True), strict=True)
    width = 0
    for number, (values, formulas) in enumerate(pairs, 1):
        cells = [_text(a if a is not None else b) for a, b in zip(values, formulas, strict=True)]
        while cells and not cells[-1]:
            cells.pop()
        width = max(width, len(cells))
        yield Record(number, cells + [""] * (width - len(cells)))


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
