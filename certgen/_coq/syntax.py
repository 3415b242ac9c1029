"""Pieces of Coq's syntax."""

import re
import textwrap
from collections.abc import Iterable

from checker._internal import printable

WIDTH = 100
# Coq overflows its stack on a long list or numeral, so these are written in pieces.
ITEMS_A_PIECE, BITS_A_PIECE = 1000, 4096


def numeral(a: int, decimal_below: int = 2**64) -> str:
    """Coq reads a decimal numeral in quadratic time, and a hexadecimal one in linear."""
    if abs(a) < decimal_below:
        return str(a)
    places = range(0, a.bit_length(), BITS_A_PIECE)
    pieces = [hex((abs(a) >> place) % 2**BITS_A_PIECE) for place in places]
    text = f" + 2 ^ {BITS_A_PIECE} * (".join(pieces) + ")" * (len(pieces) - 1)
    return ("-" if a < 0 else "") + (f"({text})" if pieces[1:] else text)


def integer(a: int) -> str:
    """As the argument of a function that expects a binary integer."""
    return numeral(a) if a >= 0 else f"({numeral(a)})"


def sequence(items: Iterable[str]) -> str:
    every = list(items)
    places = range(0, len(every), ITEMS_A_PIECE)
    pieces = [f"[:: {'; '.join(every[place : place + ITEMS_A_PIECE])}]" for place in places]
    text = " ++ ".join(pieces) or "[::]"
    return f"({text})" if pieces[1:] else text


def integers(f: Iterable[int]) -> str:
    return sequence(map(numeral, f))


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
