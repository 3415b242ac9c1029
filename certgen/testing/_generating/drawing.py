"""The choices of shapes and forgers, made by Hypothesis."""

from collections.abc import Sequence
from typing import Any

from hypothesis import assume
from hypothesis import strategies as st

from .._shapes import Value


def _one_of(values: Sequence[Any]) -> st.SearchStrategy[Any]:
    """A range shrinks towards 0, anything else towards its first item."""
    return (
        st.integers(values[0], values[-1]) if isinstance(values, range) else st.sampled_from(values)
    )


class HypothesisDraw:
    def __init__(self, draw: st.DrawFn) -> None:
        self._draw = draw

    def __call__(self, values: Sequence[Value]) -> Value:
        value: Value = self._draw(_one_of(values))
        return value

    def some(self, values: Sequence[int], least: int, most: int, unique: bool = False) -> list[int]:
        return self._draw(st.lists(_one_of(values), min_size=least, max_size=most, unique=unique))

    def assume(self, condition: object) -> None:
        assume(condition)
