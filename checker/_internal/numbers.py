"""The same for algebraic numbers."""

from .._numbers.choices import Choices, Conventions
from .._numbers.expressions import (
    ATOM,
    POWER,
    PRODUCT,
    SUM,
    Number,
    combination,
    number_text,
    operator_of,
    parts,
    precedence,
    product,
    raised,
    stated_roots,
)
from .._numbers.named_field import Basis, NamedField
from .._numbers.tower import LARGEST_DIMENSION, Tower, Vector, constants, trimmed
from .._numbers.values import Narrowed, Values, order_of_unity

__all__ = [
    "ATOM", "LARGEST_DIMENSION", "POWER", "PRODUCT", "SUM", "Basis", "Choices", "Conventions",
    "NamedField",
    "Narrowed", "Number", "Tower", "Values", "Vector", "combination", "constants", "number_text",
    "operator_of", "order_of_unity", "parts", "precedence", "product", "raised",
    "stated_roots", "trimmed",
]  # fmt: skip
