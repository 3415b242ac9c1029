"""Lists in the languages of PARI, Magma, Maple, Mathematica and Sage, and JSON arrays."""

import re
from collections.abc import Iterator
from itertools import chain, count, groupby

from ..._model.request import Row
from ..._model.wording import refusal
from ..rings.spellings import ring_name
from . import json_rows, plain
from .cells import kind_of
from .columns import named
from .delimited import names_in_comments
from .records import rows_of, rows_under
from .rows import Layout, Line, Record, with_head
from .statements import LIST_OPENS, Statement, members, statements

NAME = r"[A-Za-z_]\w*"
# The groups are the ring of the coefficients, and the variable in one of its three places.
DECLARATIONS = [
    re.compile(rf"(?P<name>{NAME})(?:\.?<(?P<variable>\w+)>|, *(?P<second>\w+))? *:?= *{spelling}")
    for spelling in (
        r"(?:PolynomialRing|polynomial_ring|polygen|Indeterminate|X)"
        r"\((?P<ring>.+?)(?:, *['\":]\w+['\"]?)?\)",
        r"(?P<ring>[A-Z].*?)\[(?:['\"]\w+['\"])?\]",
    )
]
UNIVERSE = re.compile(r"([^|]{1,200})\|(.*)", re.DOTALL)  # Magma's [R | f, g]
ALIAS = re.compile(rf"({NAME})(?:\.?<\w+>)? *:?= *(.+)")
HARMLESS = re.compile(
    rf"(?:{NAME} *= *)?(?:var|symbols|Symbol|\w+\.gen)\(.*\)|restart|(?:from|import|using) .*"
)
BLOCK_COMMENT = re.compile(r"\s*(?:/\*|\(\*|#=)")
SEVERAL_ASSIGNMENTS = re.compile(r":=.*[;:].*:=")


def recognises(data: list[str], layout: Layout) -> bool:
    starts = [line[:300].strip() for line in data]
    for start in starts:
        opening = LIST_OPENS.match(start)
        if BLOCK_COMMENT.match(start) or SEVERAL_ASSIGNMENTS.search(start):
            return True
        if (opening and opening["name"]) or _declaration(start.rstrip(";")):
            return True
    if not starts or not starts[0].startswith(("[", "{")):
        return False
    if sum(map(data[0].count, "[{")) > sum(map(data[0].count, "]}")):
        return True
    is_whole_line = data[0].rstrip(" \t\r\n;").endswith(("]", "}")) and "," in data[0]
    if json_rows.OBJECT.match(starts[0][1:]):
        return True
    is_nested = len(data) == 1 and bool(re.match(r"[\[{]\s*[\[{<]", starts[0]))
    return is_whole_line and (is_nested or kind_of(starts[0][1:]) in _polynomials(layout))


def _polynomials(layout: Layout) -> tuple[str, ...]:
    """With --order, an item such as t + 1 is a coefficient."""
    return ("x",) if layout.order else ("x", "polynomial")


def _declaration(text: str) -> re.Match[str] | None:
    return next(filter(None, (pattern.fullmatch(text) for pattern in DECLARATIONS)), None)


class _Rings:
    """The rings that a program has declared so far."""

    def __init__(self) -> None:
        self.by_name: dict[str, str] = {}
        self.by_variable: dict[str, str] = {}
        self.last: str | None = None

    def declare(self, text: str) -> bool:
        alias = ALIAS.fullmatch(text) if len(text) < 1000 else None
        if alias and (found := _declaration(text)):
            self.last = self.by_name[found["name"]] = self.by_name.get(found["ring"], found["ring"])
            self.by_variable[found["variable"] or found["second"] or found["name"]] = self.last
            return True
        name = ring_name(alias[2]) if alias else None
        if alias and name and name.kind != "number":
            self.by_name[alias[1]] = alias[2]
            return True
        return False

    def of(self, row: Row) -> str | None:
        letters = set(re.findall(NAME, str(row.polynomial)[:1000]))
        return next((ring for x, ring in self.by_variable.items() if x in letters), self.last)


def read(head: list[Line], lines: Iterator[Line], layout: Layout) -> Iterator[Row]:
    names, rings, ordinals = names_in_comments(head), _Rings(), count(1)
    for is_list, group in groupby(
        statements(lines, layout), key=lambda found: found.items is not None
    ):
        for statement in group if is_list else _joined(group, layout):
            text, rows = statement.text, iter(list[Row]())
            if statement.items is not None and text == "columns":
                names = [item.strip('"') for _, item in statement.items]
            elif statement.items is not None:
                rows = _list_rows(statement, names, rings, ordinals, layout)
            elif not rings.declare(text) and not HARMLESS.fullmatch(text):
                rows = iter([Row(statement.line, str(next(ordinals)), text, notes=statement.notes)])
            else:
                layout.claim("declarations", statement.line)
            yield from (_in_ring(row, rings.of(row), layout) for row in rows)
            if text == "data" and names:
                return  # what follows in a download from the LMFDB is code that unpacks the list


def _list_rows(
    statement: Statement, names: list[str], rings: _Rings, ordinals: Iterator[int], layout: Layout
) -> Iterator[Row]:
    """A list may name its ring before its first item, or a modulus after its end."""
    items = statement.items or iter(())
    first = next(items, None)
    universe = UNIVERSE.fullmatch(first[1]) if first else None
    if first and universe:
        first = first[0], universe[2].strip()
    head, items = with_head(chain([first] if first else [], items))
    ring = universe[1].strip() if universe else statement.modulus()
    ring = ring and rings.by_name.get(ring, ring)
    rows = _items(statement.line, head, items, names, ordinals, layout)
    return (_in_ring(row, ring, layout) for row in rows)


def _joined(group: Iterator[Statement], layout: Layout) -> Iterator[Statement]:
    for row in plain.read([], ((each.line, each.text) for each in group), layout):
        for line in range(row.line + 1, row.last_line + 1):
            layout.claim("", line)
        yield Statement(row.line, str(row.polynomial).rstrip(";: "), None, row.notes)


def _in_ring(row: Row, ring: str | None, layout: Layout) -> Row:
    """The polynomial lies there, and --over may name a larger ring."""
    name = ring_name(ring) if ring else None
    if ring is None or row.ring or (layout.over and name and name.kind in ("Z", "Q")):
        return row
    if layout.over and isinstance(row.polynomial, str) and kind_of(row.polynomial) != "list":
        return row._replace(polynomial=f"{row.polynomial} in {ring}", ring=layout.over)
    return row._replace(ring=ring)


def _items(
    line: int,
    head: list[Line],
    items: Iterator[Line],
    names: list[str],
    ordinals: Iterator[int],
    layout: Layout,
) -> Iterator[Row]:
    texts = [text for _, text in head]
    if any(map(json_rows.OBJECT.match, texts)):
        return (json_rows.row_of(n, str(next(ordinals)), text, layout) for n, text in items)
    if any(map(_is_record, texts)):
        return _from_records(items, names, ordinals, layout)
    if texts and not {kind_of(text.strip('"')) for text in texts} & {"list", *_polynomials(layout)}:
        coefficients = "[" + ",".join(text for _, text in items) + "]"
        return iter([Row(line, str(next(ordinals)), coefficients)])
    return (Row(number, str(next(ordinals)), text) for number, text in items)


def _is_record(text: str) -> bool:
    """A list of numbers, in quotes or not, is a list of coefficients."""
    kinds = {kind_of(cell) for cell in members(text)}
    return bool(kinds & {"x", "list"})


def _from_records(
    items: Iterator[Line], names: list[str], ordinals: Iterator[int], layout: Layout
) -> Iterator[Row]:
    """Several records may share a line, so they are counted instead."""
    lines: dict[int, int] = {}

    def records() -> Iterator[Record]:
        for line, text in items:
            if text != "0":  # which ends Lübeck's list of Conway polynomials
                lines[ordinal := next(ordinals)] = line
                yield Record(ordinal, members(text) or [text])

    first, layout = next(all_records := records()), layout._replace(ledger=None)
    columns = named(names, layout) if len(names) == len(first.cells) else None
    again = chain([first], all_records)
    rows = rows_under(columns, again, layout) if columns else rows_of(again, layout)
    if rows is None:
        raise refusal("no-header", table=layout.name)
    return (row._replace(line=lines.pop(row.line)) for row in rows)
