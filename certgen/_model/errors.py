"""The errors that a caller is meant to catch."""

from .problem import Message


class InputError(ValueError):
    """The input cannot be read, is ambiguous or is past a limit, or a tool is missing."""

    _message: Message | None = None  # the same, for any language
    _notes: tuple[Message, ...] = ()  # that --strict has refused


class Undecided(Exception):
    """No verdict: out of time, the forced method does not apply, or too costly to check."""

    _message: Message | None = None
    _notes: tuple[Message, ...] = ()  # on how the input was read
