"""A degree and a finite field, and a claim to list all the irreducible polynomials."""

from typing import NamedTuple

from .problem import Message, Problem, Ring

LONGEST_LIST = 10_000


class ListProblem(NamedTuple):
    ring: Ring
    degree: int
    variable: str = "x"
    notes: tuple[Message, ...] = ()
    is_constant: bool = False


class ListClaim(NamedTuple):
    problem: ListProblem
    listed: list[Problem]
    says_monic: bool
    kind: str = "all-irreducibles"  # empty for a question
    argument: None = None
