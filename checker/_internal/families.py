"""The same for families. It is a module of its own, so that only a family loads them."""

from .._families.case import CASES, CRITERIA, Case, Clause, Family
from .._families.claim import MOST_PARAMETERS, point_of, read_family, verdict_at
from .._families.conditions import (
    LARGEST_MODULUS,
    Condition,
    at_least,
    congruent,
    non_zero,
    prime,
    zero,
)
from .._families.expressions import (
    ATOM,
    POWER,
    PRODUCT,
    SUM,
    Expression,
    expression_text,
    is_name,
    operator_of,
    parts,
    precedence,
    product_over,
)
from .._families.forms import Form, absolute_letter, with_absolute_values
from .._families.region import Region
from .._families.spans import admits
from .._families.terms import Expander, Term, signed_content
from .._families.text import member_pattern

__all__ = [
    "ATOM", "CASES", "CRITERIA", "LARGEST_MODULUS", "MOST_PARAMETERS", "POWER", "PRODUCT", "SUM",
    "Case", "Clause", "Condition", "Expander", "Expression", "Family", "Form", "Region", "Term",
    "absolute_letter", "admits", "at_least", "congruent", "expression_text", "is_name",
    "member_pattern", "non_zero", "operator_of", "parts", "point_of", "precedence", "prime",
    "product_over", "read_family", "signed_content", "verdict_at", "with_absolute_values", "zero",
]  # fmt: skip
