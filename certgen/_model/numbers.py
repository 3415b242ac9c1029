"""An algebraic number, and a claim about its minimal polynomial."""

from typing import Any, NamedTuple

from .problem import Message, Problem, Ring


class NumberProblem(NamedTuple):
    ring: Ring  # Q or GF(p)
    number: Any
    variable: str = "x"
    notes: tuple[Message, ...] = ()
    is_constant: bool = False


class NumberClaim(NamedTuple):
    """That a polynomial is the minimal polynomial; with none, the question."""

    problem: NumberProblem
    polynomial: Problem | None = None
    argument: None = None

    @property
    def kind(self) -> str:
        return "minimal-polynomial" if self.polynomial else ""
