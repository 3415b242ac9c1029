"""One polynomial a line, unless it is wrapped."""

import re
from collections.abc import Iterable, Iterator

from ..._model.problem import Message
from ..._model.request import Row
from ..._model.wording import message
from ..files import is_comment, without_remark
from .cells import kind_of
from .rows import Layout, Line
from .wrapping import exponents_fall

BULLET = re.compile(r"\s*[-*+]\s+")
ENDS_OPEN = re.compile(r"[-+−*/^(\[{=·]\Z|\\(?:cdot|times)\Z")
ENVIRONMENT = re.compile(r"\s*\\(?:begin|end)\{(?:enumerate|itemize|align|gather|equation)\*?\}\s*")
DISPLAY = ("$$", "\\[", "\\]")
COUNTED = re.compile(r"([0-9]{1,6}) ([A-Za-z]\^?\{?([0-9]*))")
TERMINAL_WIDTHS = (79, 80)


def has_content(line: str) -> bool:
    return bool(line.strip(' \t\r\n\xa0,;"\x1a')) and not (
        is_comment(line) or ENVIRONMENT.fullmatch(line) or line.strip() in DISPLAY
    )


def read(head: list[Line], lines: Iterable[Line], layout: Layout) -> Iterator[Row]:
    data = [line for _, line in head if has_content(line)]
    data = [line for line in data if kind_of(line) == "x"] or data
    marks = {line.lstrip()[:2] for line in data}
    is_list = layout.name.lower().endswith(".md") or (len(data) > 1 and marks in ({"- "}, {"+ "}))
    are_signed = bool(data) and data[0].lstrip().startswith("+")
    notes = [message("number-in-front")] if _are_counted(data) else []
    for row in _rows(lines, is_list, are_signed):
        yield row.noting(*notes)
        notes = []


def _rows(lines: Iterable[Line], is_list: bool, are_signed: bool) -> Iterator[Row]:
    first, parts, notes, indent, width = 0, list[str](), list[Message](), 0, 0
    for number, line in lines:
        if not has_content(line):
            continue
        bullet = BULLET.match(line) if is_list else None
        text, depth = without_remark(line[bullet.end() :] if bullet else line), _indent(line)
        is_next_line = number == first + len(parts)
        if parts and is_next_line and not bullet:
            if _goes_on(parts[-1]):
                parts.append(text)
                continue
            if _is_continuation(parts[-1], text, depth > indent, are_signed):
                notes.append(message("lines-joined"))
                parts.append(text)
                continue
            if _may_be_continuation(parts[-1], text, width):
                notes.append(message("lines-apart"))
        if parts:
            yield _row(first, parts, notes)
        first, parts, indent, width = number, [text], depth, len(line.rstrip("\n"))
        notes = [message("bullets")] if bullet and "-" in bullet[0] else []
    if parts:
        yield _row(first, parts, notes)


def _row(number: int, parts: list[str], notes: list[Message]) -> Row:
    # Magma and GAP break a line with a backslash, even within a number.
    text = "".join(part[:-1] if _is_broken(part) else part + " " for part in parts).strip()
    text = text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' else text
    unique = tuple({note.key: note for note in notes}.values())
    return Row(number, str(number), text, notes=unique, last_line=number + len(parts) - 1)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _is_broken(text: str) -> bool:
    return text.endswith("\\") and not text.endswith("\\\\")


def _goes_on(text: str) -> bool:
    return _is_broken(text) or bool(ENDS_OPEN.search(text, max(len(text) - 8, 0)))


def _is_continuation(last: str, text: str, is_indented: bool, are_signed: bool) -> bool:
    if last.endswith((";", ":", ",")):
        return False
    if re.match(r"&(?:\s|\\q?quad|\{\})*[-+−]", text):  # as an align of LaTeX breaks it
        return True
    if text.startswith("+"):
        return is_indented or not are_signed
    if text.startswith(("-", "−")):
        return is_indented and (text[1:2] == " " or exponents_fall(last, text))
    return text.startswith(("*", "·")) and (is_indented or text[1:2] != " ")


def _may_be_continuation(last: str, text: str, width: int) -> bool:
    if text.startswith(("-", "−", "+")):
        return text[1:2] == " " or exponents_fall(last, text)
    return width in TERMINAL_WIDTHS and exponents_fall(last.rstrip("0123456789*+- "), text)


def _are_counted(data: list[str]) -> bool:
    """Whether each line begins with its number or its degree, and a space."""
    matches = [match for line in data if (match := COUNTED.match(line.lstrip()))]
    if len(data) < 2 or len(matches) < len(data):
        return False
    numbers = [int(match[1]) for match in matches]
    is_counting = numbers == list(range(numbers[0], numbers[0] + len(numbers)))
    return is_counting or all(match[1] == (match[3] or "1") for match in matches)
