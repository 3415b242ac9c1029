"""Hypotheses, and the three ways in which a certificate is not accepted."""

from fractions import Fraction
from typing import NamedTuple, Self


class Hypothesis(NamedTuple):
    identifier: str  # for code and for translations
    sentence: str


HYPOTHESES: dict[str, Hypothesis] = {}


def hypothesis(identifier: str, sentence: str) -> Hypothesis:
    if identifier in HYPOTHESES:
        raise ValueError(f"two hypotheses are named {identifier}")
    HYPOTHESES[identifier] = Hypothesis(identifier, sentence)
    return HYPOTHESES[identifier]


class Rejected(Exception):
    """`hypothesis` of `rule` does not hold at the node `path`; `values` show why."""

    _exit_code = 1
    _label = "rejected"
    _identifier = ""  # of the hypothesis

    def __init__(self, hypothesis: str, values: dict[str, object] | None = None) -> None:
        super().__init__(hypothesis)
        self.hypothesis = hypothesis
        self.values = values or {}
        self.path = ""
        self.rule = ""

    @classmethod
    def _of(cls, failed: Hypothesis, /, **values: object) -> Self:
        rejection = cls(failed.sentence, values)
        rejection._identifier = failed.identifier
        return rejection

    def __str__(self) -> str:
        place = f" at {self.path}" if self.path else ""
        rule = f", rule {self.rule}" if self.rule else ""
        values = ", ".join(f"{name} = {brief(value)}" for name, value in self.values.items())
        detail = f" ({values})" if values else ""
        return f'{self._label}{place}{rule}: "{self.hypothesis}" fails{detail}'


class PastLimit(Rejected):
    """The certificate is larger or deeper than the format allows."""

    _exit_code = 2
    _label = "past a limit"


class TooCostly(Rejected):
    """Checking would take more than the budget. This says nothing about the claim."""

    _exit_code = 3
    _label = "undecided, too costly to check (raise --budget)"


def require(holds: bool, needed: Hypothesis, /, **values: object) -> None:
    if not holds:
        raise Rejected._of(needed, **values)


def require_limit(holds: bool, limit: Hypothesis, /, **values: object) -> None:
    if not holds:
        raise PastLimit._of(limit, **values)


def brief(value: object, depth: int = 2) -> str:
    """A short form of any value, safe to print on a terminal."""
    if isinstance(value, int):
        return str(value) if value.bit_length() < 400 else f"a {value.bit_length()}-bit number"
    if isinstance(value, Fraction):
        return f"{brief(value.numerator)}/{brief(value.denominator)}".removesuffix("/1")
    if isinstance(value, tuple) and len(value) == 1 and depth:  # an element of Q or GF(p)
        return brief(value[0], 0)
    if isinstance(value, str):
        return ascii(value[:60]) + ("..." if len(value) > 60 else "")
    if isinstance(value, list | tuple) and depth:
        items = [brief(item, depth - 1) for item in value[:12]]
        return "[" + ", ".join([*items, "..."] if len(value) > 12 else items) + "]"
    return str(value) if value is None or isinstance(value, float) else type(value).__name__
