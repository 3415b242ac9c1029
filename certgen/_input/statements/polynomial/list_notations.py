"""Lists of coefficients as programs print them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...._model.wording import refusal
from ...formulas.sizes import require_within_limits
from ...formulas.tokens import LOOK_ALIKES, Span, error_at
from ...objects.given import Item

# The function around a list, and the order that it fixes.
WRAPPERS = {
    "array": None,
    "vector": None,
    "Vec": None,
    "poly1d": "descending",
    "Pol": "descending",
    "Polrev": "ascending",
    "Polynomial": "ascending",
    "fmpz_poly": "ascending",
}
WRAPPED = re.compile(
    rf"(?:n(?:p|umpy)\.)?({'|'.join(WRAPPERS)})\(\s*(\[[^=]*\])\s*"
    r"(?:,\s*(?:dtype=\w+|symbol='x'|(?:domain|window)=\[\s*-1\.?,\s*1\.?\])\s*)*\)"
)
SIGNED_NUMBER = r"[+-]?(?:[0-9]+(?:\.[0-9]*|/[0-9]+)?(?:[eE][+-]?[0-9]+)?|0[xX][0-9a-fA-F]+|\.\.\.)"
SPACED_NUMBERS = re.compile(rf"(?:{SIGNED_NUMBER}\s++)++{SIGNED_NUMBER}")
SPACED_LISTS = re.compile(r"(?:\[[^\[\],;]*\]\s*+){2,}+")
BRACKETED_NUMBERS = re.compile(r"\[[-+0-9\s]*\]")
STRUCTURE = re.compile(r"[(\[{}\]),;]")
LENGTH_FIRST = re.compile(r"([0-9]{1,6})(?: [0-9]+)?  \S+(?: \S+)*+")


class Listed(NamedTuple):
    items: list[Item]
    order: str | None  # if the notation fixes it


def listed(span: Span, has_order: bool) -> Listed | None:
    """None if the text is no list. Items with bare commas are one only if an order is given."""
    text = str(span).translate(LOOK_ALIKES).replace("\\{", "{").replace("\\}", "}").strip("$ \t\n")
    order = None
    if wrapper := WRAPPED.fullmatch(text):
        text, order = wrapper[2], WRAPPERS[wrapper[1]]
    is_bracketed = _is_in_brackets(text)
    inside = text[1:-1].strip() if is_bracketed else text
    if SPACED_NUMBERS.fullmatch(inside):
        require_within_limits([], sum(1 for _ in re.finditer(r"\s+", inside)))
        items = inside.split()
        first = None if is_bracketed else LENGTH_FIRST.fullmatch(inside)
        if first and len(inside.partition("  ")[2].split()) - int(first[1]) in (0, 1):
            raise refusal("length-first")
    elif is_bracketed and SPACED_LISTS.fullmatch(inside):
        items = re.findall(r"\[[^\]]*\]", inside)
    elif is_bracketed or has_order:
        items = list(_separated(inside))
        if len(items) < 2 and not wrapper and not (is_bracketed and inside.endswith(",")):
            return None
    else:
        return None
    if any(re.fullmatch("0[0-9]{2}", item) for item in items[1:]) and not is_bracketed:
        raise error_at(span.text, span.start, "grouped-digits")
    return Listed([_item(item) for item in items], order)


def _is_in_brackets(text: str) -> bool:
    if text[:1] + text[-1:] not in ("[]", "()", "{}"):
        return False
    if sum(map(text.count, "([{")) == 1:
        return True
    depth = 0
    for mark in re.finditer(r"[(\[{}\])]", text):
        depth += 1 if mark[0] in "([{" else -1
        if depth == 0:
            return mark.end() == len(text)
    return False


def _separated(text: str) -> Iterator[str]:
    """At the commas and semicolons outside brackets. The last may have nothing after it."""
    if "," not in text and ";" not in text:
        yield text
        return
    depth = start = count = 0
    for mark in STRUCTURE.finditer(text):
        if mark[0] not in ",;":
            depth += 1 if mark[0] in "([{" else -1
        elif depth == 0:
            count += 1
            require_within_limits([], count - 1)
            yield text[start : mark.start()].strip()
            start = mark.end()
    if text[start:].strip():
        yield text[start:].strip()


def _item(text: str) -> Item:
    if text[:1] + text[-1:] in ('""', "''") and len(text) > 2:
        return text[1:-1]
    if BRACKETED_NUMBERS.fullmatch(text) and not re.search(r"[-+]\s|[0-9][-+]", text):
        return text[1:-1].split()
    if _is_in_brackets(text) and len(coordinates := list(_separated(text[1:-1]))) > 1:
        return coordinates
    return text
