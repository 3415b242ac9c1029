"""Pieces of Coq's syntax."""

import re
import textwrap
from collections.abc import Iterable

from checker._internal import printable, to_decimal

WIDTH = 100


def integer(a: int) -> str:
    """As the argument of a function that expects a binary integer."""
    return to_decimal(a) if a >= 0 else f"({to_decimal(a)})"


def sequence(items: Iterable[str]) -> str:
    listed = "; ".join(items)
    return f"[:: {listed}]" if listed else "[::]"


def integers(f: Iterable[int]) -> str:
    return sequence(map(to_decimal, f))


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
