"""Errors and notes about the input, in the words of `input.toml`."""

import os
import re

from ._errors import InputError
from ._locations import TEMPLATES, catalogue
from ._problem import Message

# These notes say how the ring was set up. Every other one says which of two readings was taken.
REMARKS = {
    "default-modulus",
    "tower-flattened",
    "number-rewritten",
    "minimal-over-base",
    "degree-drops",
}


def message(key: str, /, **values: object) -> Message:
    """A value is kept as text, unless it is itself a message."""
    return Message(key, {n: v if isinstance(v, Message) else str(v) for n, v in values.items()})


def said(what: Message, lang: str = "en") -> str:
    """A language that has no words for it says it in English."""
    has_words = os.path.exists(os.path.join(TEMPLATES, lang, "input.toml"))
    words = catalogue(lang if has_words else "en", "input")
    values = what.values or {}

    def value(name: re.Match[str]) -> str:
        found = values[name[1]]
        return said(found, lang) if isinstance(found, Message) else str(found)

    return re.sub(r"<<(\w+)>>", value, words.get(what.key) or catalogue("en", "input")[what.key])


def refusal(key: str, /, **values: object) -> InputError:
    error = InputError(said(problem := message(key, **values)))
    error._message = problem
    return error


def cause(error: Exception) -> Message:
    return getattr(error, "_message", None) or message("verbatim", text=error)


def note_line(note: Message, lang: str) -> str:
    return said(message("note", note=note), lang)
