"""The oracle judges the checker, so it must be able to say no."""

import pytest

from certgen.testing._drafts import node, product_draft
from tests import oracle


@pytest.mark.parametrize(
    ("f", "factors", "over", "is_true"),
    [
        ("x^2", [("x", 2)], "Q", True),
        ("x^2", [("x", 1), ("x", 1)], "Q", False),
        ("2x^2", [("x", 1), ("2x", 1)], "Q", False),
        ("t x^2", [("x", 1), ("t x", 1)], "GF(4)", False),
        ("i x^2", [("x", 1), ("i x", 1)], "Q(i)", False),
        ("-4", [("2", 1), ("-2", 1)], "Z", False),
        ("6x", [("2", 1), ("3", 1), ("x", 1)], "Z", True),
        ("x^2 - 1", [("x^2 - 1", 1)], "Q", False),
        ("x^2", [("x", 3)], "Q", False),
    ],
)
def test_a_factorization_is_of_distinct_irreducibles(f, factors, over, is_true):
    claim = product_draft(f, "1", factors, node("factorization"), over)["claim"]
    assert oracle.is_true(claim) == is_true
