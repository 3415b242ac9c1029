"""The errors that a caller is meant to catch."""


class InputError(ValueError):
    """The input cannot be read, is ambiguous or is past a limit, or a tool is missing."""


class Undecided(Exception):
    """No verdict: out of time, the forced method does not apply, or too costly to check."""
