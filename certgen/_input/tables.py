"""Rows from JSON Lines, CSV, TSV or plain text, one at a time. A bad row is a row with an error."""

import csv
import json
import re
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from checker._internal import MAX_BYTES

from .._errors import InputError
from .decoding import is_comment

LINES_SEARCHED_FOR_HEADER = 50
MOST_LINES_IN_A_CELL = 30
DELIMITERS = ",;\t|"
COLUMNS = {
    "polynomial": ("polynomial", "poly", "polynomials", "polinom", "polinomok", "fx"),
    "coefficients": ("coeffs", "coefficients", "egyutthatok"),
    "id": ("id", "label", "name", "azonosito", "nev"),
    "ring": ("over", "ring", "field", "gyuru", "test"),
    "claim": ("claim", "allitas"),
}

Line = tuple[int, str]


class Row(NamedTuple):
    line: int
    id: str | int
    polynomial: str | list[Any] = ""
    ring: str | None = None
    claim: str | None = None
    order: str | None = None  # where the format itself fixes it
    error: str | None = None


def read_rows(text: Iterable[str], name: str, column: str | None = None) -> Iterator[Row]:
    """The format is told by the content; the name only says whether a header is a must."""
    lines = enumerate(text, 1)
    head = list(islice((line for line in lines if line[1].strip()), LINES_SEARCHED_FOR_HEADER))
    data = [line for _, line in head if not is_comment(line)]
    if re.match(r'\s*\[\s*\{\s*"', "".join(line[:80] for line in data[:3])):
        raise InputError(f"{name} is one JSON array: give JSON Lines, an object on each line")
    if any(re.match(r'\s*\{\s*"', line) for line in data[:3]) or name.lower().endswith(".jsonl"):
        return (_json_row(*line) for line in chain(head, lines) if _has_content(line[1]))
    csv.field_size_limit(MAX_BYTES)
    for index, (_, line) in sorted(enumerate(head), key=lambda item: is_comment(item[1][1])):
        if header := _header(line, column):
            return _table_rows(header, chain(head[index + 1 :], lines))
    is_table = name.lower().endswith((".csv", ".tsv"))
    if column or (is_table and data and all(re.search(r"[,;\t]\s*\S", line) for line in data[-3:])):
        wanted = f"'{column}'" if column else "'polynomial' (or name another with --column)"
        raise InputError(f"{name} has no header with the column {wanted}")
    return (_text_row(*line) for line in chain(head, lines) if _has_content(line[1]))


def _has_content(line: str) -> bool:
    return bool(line.strip(' \t\r\n\xa0,;"\x1a')) and not is_comment(line)


def _text_row(number: int, line: str) -> Row:
    text = re.split(r"\s#", line, maxsplit=1)[0].strip()
    return Row(number, str(number), text[1:-1] if text[0] == text[-1] == '"' else text)


def _key(name: str) -> str:
    """Without case, accents, spaces or punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", name).lower() if c.isalnum())


def _roles(names: list[str], column: str | None = None) -> dict[str, int]:
    """The place of each column that has a meaning. Of two synonyms the earlier in COLUMNS wins."""
    keys = [_key(name) for name in names]
    columns = COLUMNS | ({"polynomial": (_key(column),), "coefficients": ()} if column else {})
    roles = {}
    for role, synonyms in columns.items():
        if (key := next((key for key in synonyms if key in keys), None)) is not None:
            if keys.count(key) > 1:
                raise InputError(f"two columns are named '{key}'")
            roles[role] = keys.index(key)
    return roles


class Header(NamedTuple):
    delimiter: str
    width: int
    roles: dict[str, int]


def _header(line: str, column: str | None) -> Header | None:
    if len(line) > 10_000:
        return None
    headers = []
    for delimiter in DELIMITERS:
        names = _cells(line, delimiter) or []
        roles = _roles(names, column)
        is_named = [
            re.fullmatch(r"f\(x\)|[^()*^+]*", names[i].strip(), re.IGNORECASE)
            for i in roles.values()
        ]
        if ("polynomial" in roles or "coefficients" in roles) and all(is_named):
            headers.append(Header(delimiter, len(names), roles))
    return max(headers, key=lambda header: header.width, default=None)


def _cells(text: str, delimiter: str) -> list[str] | None:
    """None if the quotation marks do not pair up."""
    try:
        return next(
            csv.reader([text.rstrip()], delimiter=delimiter, strict=True, skipinitialspace=True), []
        )
    except csv.Error:
        return None


def _records(header: Header, lines: Iterator[Line]) -> Iterator[tuple[int, str, list[str] | None]]:
    """A quoted cell may span lines, but a stray quotation mark must not swallow the next rows."""
    waiting: deque[Line] = deque()
    while line := waiting.popleft() if waiting else next(lines, None):
        number, text = line
        cells = _cells(text, header.delimiter)
        if cells is None:
            waiting.extend(islice(lines, MOST_LINES_IN_A_CELL - len(waiting)))
            later = [text for _, text in waiting]
            end = next((i for i, each in enumerate(later, 1) if each.count('"') % 2), 0)
            joined = _cells(text + "".join(later[:end]), header.delimiter)
            if joined and len(joined) <= header.width:
                cells, waiting = joined, deque(islice(waiting, end, None))
        yield number, text, cells


def _table_rows(header: Header, lines: Iterator[Line]) -> Iterator[Row]:
    for number, text, cells in _records(header, lines):
        padded = [cell.strip() for cell in cells or ()] + [""] * header.width
        value = {role: padded[index] for role, index in header.roles.items()}
        polynomial = value.get("polynomial", "").removeprefix("'")
        if not polynomial and (listed := value.get("coefficients")):
            polynomial = listed if listed[0] in "[({" else f"[{listed}]"
        # "#12" can be an id, so a comment has a space after its mark or no polynomial.
        is_remark = is_comment(text) and (
            not re.match(r"\s*#\w", text) or not polynomial or header.width == 1
        )
        if is_remark or (cells is not None and not any(padded)):
            continue
        row = Row(
            number,
            value.get("id") or str(number),
            polynomial,
            value.get("ring") or None,
            value.get("claim") or None,
        )
        if cells is None:
            row = row._replace(error="a quotation mark is not closed")
        elif any(padded[header.width :]):
            problem = f"more cells than columns: quote a cell that holds {header.delimiter!r}"
            row = row._replace(error=problem)
        yield row


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len({key for key, _ in pairs}) < len(pairs):
        raise ValueError("a key is repeated")
    return dict(pairs)


def _json_row(number: int, line: str) -> Row:
    row = Row(number, str(number))
    try:
        # Numbers stay text, so that none is rounded or stopped by Python's cap on digits.
        fields = json.loads(
            line,
            object_pairs_hook=_unique_keys,
            parse_int=lambda text: int(text) if len(text) <= 18 else text,
            parse_float=str,
        )
        if not isinstance(fields, dict):
            raise ValueError("a row is an object")
        values = list(fields.values())
        given = {
            role: values[i] for role, i in _roles(list(fields)).items() if values[i] is not None
        }
    except (ValueError, RecursionError) as error:
        return row._replace(error=f"not a JSON row: {error}")
    if type(given.get("id")) in (str, int):
        row = row._replace(id=given["id"])
    if ("polynomial" in given) == ("coefficients" in given):
        return row._replace(error='a row has either "poly" or "coeffs"')
    if not isinstance(given.get("coefficients", []), list):
        return row._replace(error='"coeffs" is a list, constant term first')
    if not all(isinstance(given.get(role, ""), str) for role in ("polynomial", "ring", "claim")):
        return row._replace(error='"poly", "over" and "claim" are text')
    polynomial = given["polynomial" if "polynomial" in given else "coefficients"]
    order = "ascending" if "coefficients" in given else None
    return row._replace(
        polynomial=polynomial, ring=given.get("ring"), claim=given.get("claim"), order=order
    )
