"""Pieces of Coq's syntax."""

import re
import textwrap
from collections.abc import Iterable

from checker._internal import printable

WIDTH = 100


def _numeral(a: int) -> str:
    """Coq reads a long decimal numeral in quadratic time."""
    return str(a) if a.bit_length() <= 64 else hex(a)


def integer(a: int) -> str:
    """As the argument of a function that expects a binary integer."""
    return _numeral(a) if a >= 0 else f"({_numeral(a)})"


def sequence(items: Iterable[str]) -> str:
    listed = "; ".join(items)
    return f"[:: {listed}]" if listed else "[::]"


def integers(f: Iterable[int]) -> str:
    return sequence(map(_numeral, f))


def wrapped(text: str, first: str = "", rest: str = "  ") -> str:
    return textwrap.fill(
        text,
        WIDTH,
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )


def comment(text: str) -> str:
    """Comments nest, and Coq reads strings inside them, so those marks are taken apart."""
    harmless = re.sub(r"\((?=\*)|\*(?=\))", r"\g<0> ", printable(text)).replace('"', "''")
    return wrapped(f"(* {harmless} *)", rest="   ")
