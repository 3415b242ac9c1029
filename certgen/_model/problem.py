"""A polynomial and its ring, in the plain form in which a certificate states them."""

from typing import TYPE_CHECKING, NamedTuple, Protocol

from checker._internal import Names, polynomial_text, ring_text

from .coefficients import Coefficient, Json
from .trees import Tree

if TYPE_CHECKING:
    from .field_names import FieldName


class Message(NamedTuple):
    """A sentence of `messages.toml` or `input.toml`, not yet put into a language."""

    key: str
    values: Json | None = None


class Ring(NamedTuple):
    kind: str
    p: str | None = None
    modulus: tuple[str, ...] | None = None
    generator: str = "t"
    radicals: tuple[tuple[int, tuple[str, ...]], ...] = ()  # d, and sqrt(d) by powers of t
    note: Message | None = None  # says what was chosen, if the name leaves the modulus open
    name: "FieldName | None" = None  # if it is named by its numbers
    letters: tuple[tuple[str, tuple[str, ...]], ...] = ()  # of a tower, by powers of the generator
    doubts: tuple[Message, ...] = ()  # notes about the reading of its name

    @property
    def notes(self) -> tuple[Message, ...]:
        return (self.note, *self.doubts) if self.note else self.doubts

    @classmethod
    def from_json(cls, ring: Json, generator: str) -> "Ring":
        modulus = tuple(ring["modulus"]) if "modulus" in ring else None
        return cls(ring["kind"], ring.get("p"), modulus, generator)

    def to_json(self) -> Json:
        fields = {"kind": self.kind, "p": self.p, "modulus": self.modulus and list(self.modulus)}
        return {name: value for name, value in fields.items() if value}

    @property
    def degree(self) -> int:
        return len(self.modulus) - 1 if self.modulus else 1

    def coefficient(self, coordinates: list[str]) -> Coefficient:
        padded = coordinates + ["0"] * (self.degree - len(coordinates))
        return padded if self.modulus else padded[0]

    def __hash__(self) -> int:
        return hash((self.kind, self.p, self.modulus))

    def __str__(self) -> str:
        return str(self.name) if self.name else ring_text(self.to_json(), self.generator)

    def in_names(self, coefficients: list[Coefficient]) -> list[Coefficient]:
        """For printing: in a named field each becomes a text in its numbers."""
        return self.name.texts(coefficients) if self.name else coefficients


class Problem(NamedTuple):
    ring: Ring
    coefficients: list[Coefficient]
    variable: str = "x"
    notes: tuple[Message, ...] = ()
    typed: tuple[Tree, list[Coefficient]] | None = None  # as written, and what that expands to
    typed_factor: list[Coefficient] | None = None  # a hint, if a product was written

    @property
    def as_typed(self) -> Tree | None:
        """None for a problem that was derived from the one typed, such as a factor."""
        return self.typed[0] if self.typed and self.typed[1] == self.coefficients else None

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    @property
    def is_constant(self) -> bool:
        return self.degree < 1

    @property
    def names(self) -> Names:
        return Names(self.variable, self.ring.generator)

    def noting(self, *notes: Message) -> "Problem":
        return self._replace(notes=(*self.notes, *notes)) if notes else self

    def claim(self, kind: str) -> Json:
        return {"kind": kind, "ring": self.ring.to_json(), "polynomial": self.coefficients}

    def __str__(self) -> str:
        return polynomial_text(self.ring.in_names(self.coefficients), *self.names)


class Product(NamedTuple):
    """A unit times powers of polynomials."""

    unit: Coefficient
    factors: list[tuple[list[Coefficient], int]]

    def to_json(self) -> Json:
        factors = [{"polynomial": g, "multiplicity": count} for g, count in self.factors]
        return {"unit": self.unit, "factors": factors}


class Claim(NamedTuple):
    kind: str  # a verdict, factorization or unequal
    problem: Problem
    product: Product | None = None  # as written: constants are factors, and the unit is 1
    argument: str | None = None  # if the same sentence gives one


class Argument(NamedTuple):
    text: str
    method: str
    transforms: tuple[tuple[str, str], ...]  # the rule, and the amount of a shift
    witnesses: dict[str, list[int]]
    premise: tuple[str, ...] = ()  # what else it says; see `_search/judging/premises.py`


class AnyProblem(Protocol):
    @property
    def variable(self) -> str: ...
    @property
    def notes(self) -> tuple[Message, ...]: ...
    @property
    def is_constant(self) -> bool: ...


class AnyClaim(Protocol):
    """What the claims of all kinds of question have. With an empty `kind` it is only a question."""

    @property
    def kind(self) -> str: ...
    @property
    def problem(self) -> AnyProblem: ...
    @property
    def argument(self) -> str | None: ...
