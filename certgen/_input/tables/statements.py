"""A program's text as statements, with the items of a list read one at a time."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..._model.problem import Message
from ..._model.wording import refusal
from .rows import Layout, Line

STRING = r'"(?:[^"\\\n]|\\.)*+"'
COMMENT = re.compile(rf"{STRING}|(?P<line>\\\\|//|#(?!=))|(?P<block>/\*|\(\*|#=)")
BLOCK_ENDS = {"/*": "*/", "(*": "*)", "#=": "=#"}
LIST_OPENS = re.compile(
    r"\s*(?:\{\s*(?=\w+\s*=\s*\[))?(?:(?P<name>[A-Za-z_]\w*)\s*:?=\s*)?(?P<opening>\{\s*\[(?=\s*\Z)|\[\*|\[|\{)"
)
MODULUS = re.compile(r"\s*(?:mod ([0-9]+)|\*\s*Mod\(1, *([0-9]+)\))")
MARK = re.compile(rf"{STRING}|\[\*|\*\]|[(\[{{<>}}\]),;]|:(?=\s|\Z)")
OPENINGS, CLOSINGS = ("[*", "(", "[", "{", "<"), ("*]", ")", "]", "}", ">")


class Statement(NamedTuple):
    line: int
    text: str  # of a list, its name
    items: Iterator[Line] | None
    notes: tuple[Message, ...] = ()
    modulus: Callable[[], str | None] = lambda: None  # that follows a list, once it is read


def _code(lines: Iterator[Line], layout: Layout) -> Iterator[Line]:
    """Without comments."""
    closing = None
    for number, line in lines:
        kept, position = [], 0
        while position < len(line):
            if closing:
                end = line.find(closing, position)
                position, closing = (len(line), closing) if end < 0 else (end + 2, None)
                continue
            marks = (m for m in COMMENT.finditer(line, position) if m["line"] or m["block"])
            mark = next(marks, None)
            kept.append(line[position : mark.start() if mark else None])
            if mark is None or mark["line"]:
                break
            position, closing = mark.end(), BLOCK_ENDS[mark["block"]]
        if not (code := "".join(kept).rstrip()):
            layout.claim("comments", number)
        yield number, code


class _Reader:
    def __init__(self, lines: Iterator[Line], layout: Layout) -> None:
        self.lines, self.layout = _code(lines, layout), layout
        self.number, self.text, self.position = 0, "", 0

    def next_line(self) -> bool:
        line = next(self.lines, None)
        (self.number, self.text), self.position = line or (self.number, ""), 0
        return line is not None

    def statements(self) -> Iterator[Statement]:
        while self.text[self.position : self.position + 100].strip() or self.next_line():
            if opening := LIST_OPENS.match(self.text, self.position):
                self.position = opening.end()
                items = self._items()
                yield Statement(self.number, opening["name"] or "", items, (), self._modulus)
                for _ in items:
                    pass
                self.position = len(self.text) - len(self.text[self.position :].lstrip(" ;:}"))
            elif text := self._up_to_the_end_of_a_statement():
                yield Statement(self.number, text, None)

    def _modulus(self) -> str | None:
        found = MODULUS.match(self.text, self.position)
        if found:
            self.position = found.end()
        return found and f"mod {found[1] or found[2]}"

    def _up_to_the_end_of_a_statement(self) -> str:
        start, depth, self.position = self.position, 0, len(self.text)
        for mark in MARK.finditer(self.text, start):
            depth += (mark[0] in OPENINGS[:-1]) - (mark[0] in CLOSINGS[:-1])
            if mark[0] in ";:" and depth <= 0:
                self.position = mark.end()
                break
        return self.text[start : self.position].rstrip()

    def _items(self) -> Iterator[Line]:
        depth, first, parts, opened = 0, 0, list[str](), self.number
        while True:
            start = self.position
            for mark in MARK.finditer(self.text, start):
                depth += (mark[0] in OPENINGS) - (mark[0] in CLOSINGS)
                if depth < 0 or (depth == 0 and mark[0] == ","):
                    item = ("".join(parts) + self.text[start : mark.start()]).strip()
                    start = self.position = mark.end()
                    if item:
                        yield first or self.number, item
                    if depth < 0:
                        self.layout.claim("", self.number)
                        return
                    first, parts = 0, []
            if rest := self.text[start:].strip().removesuffix("\\"):
                first = first or self.number
                parts.append(rest if self.text.endswith("\\") else rest + " ")
            self.layout.claim(
                "" if self.text[:start].strip() or first else "declarations", self.number
            )
            if not self.next_line():
                raise refusal("list-not-closed", line=opened)


def statements(lines: Iterator[Line], layout: Layout) -> Iterator[Statement]:
    return _Reader(lines, layout).statements()


def members(text: str) -> list[str]:
    """The items of a list or a tuple, without their quotes; none if the text is something else."""
    opening = MARK.match(text)
    if not opening or opening[0] not in OPENINGS:
        return []
    cells, depth, start = [], 0, opening.end()
    for mark in MARK.finditer(text, start):
        depth += (mark[0] in OPENINGS) - (mark[0] in CLOSINGS)
        if depth < 0 or (depth == 0 and mark[0] == ","):
            cells.append(text[start : mark.start()].strip().strip('"'))
            start = mark.end()
        if depth < 0:
            return cells if start == len(text) and len(cells) > 1 else []
    return []
