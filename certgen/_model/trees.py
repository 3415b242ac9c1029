"""What the parser makes of a formula."""

from collections.abc import Iterator
from typing import NamedTuple

GENERATOR = "generator"  # as the text of a letter: that of the ring, whatever it is called
IRRATIONAL_KINDS = ("unity", "exp", "cos", "sin", "tan")


class Tree(NamedTuple):
    """The kinds that can be expanded are number, letter, sum, product, negative, reciprocal, power,
    factorial and sqrt. `IRRATIONAL_KINDS` need a named field. The others are shorthand, which
    `unfolding` writes out."""

    kind: str
    position: int
    parts: tuple["Tree", ...] = ()
    text: str = ""


def numeral(digits: str, position: int) -> Tree:
    """From "7", "-7" or "-7/2"."""
    if digits.startswith("-"):
        return Tree("negative", position, (numeral(digits[1:], position),))
    top, _, bottom = digits.partition("/")
    tree = Tree("number", position, text=top)
    return fraction(tree, numeral(bottom, position), position) if bottom else tree


def fraction(top: Tree, bottom: Tree, position: int) -> Tree:
    return Tree("product", position, (top, Tree("reciprocal", position, (bottom,))), "frac")


def power(base: Tree, exponent: int) -> Tree:
    return Tree("power", base.position, (base, numeral(str(exponent), base.position)))


def polynomial_in(argument: Tree, coefficients: dict[int, str]) -> Tree:
    """The coefficients are given by exponent."""
    position = argument.position
    terms = [
        Tree("product", position, (numeral(c, position), power(argument, k)))
        for k, c in coefficients.items()
        if c != "0"
    ]
    return Tree("sum", position, tuple(terms)) if terms else numeral("0", position)


def subtrees(tree: Tree) -> Iterator[Tree]:
    waiting = [tree]
    while waiting:
        yield (each := waiting.pop())
        waiting += each.parts
