"""A polynomial and its ring, in the plain form in which a certificate states them."""

from typing import Any, NamedTuple

from checker._internal import (
    Budget,
    Names,
    Rational,
    from_decimal,
    polynomial_text,
    ratio,
    ring_text,
)

from .trees import Tree

LONGEST_LIST = 10_000

Json = dict[str, Any]
Coefficient = str | list[str]  # a decimal string; in an extension, one for each power of t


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
    name: Json | None = None  # the `field` of the setting, if it is named by its numbers
    letters: tuple[tuple[str, tuple[str, ...]], ...] = ()  # of a tower, by powers of the generator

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
        if not self.name:
            return ring_text(self.to_json(), self.generator)
        from checker._internal.numbers import number_text

        return f"Q({', '.join(map(number_text, self.name['numbers']))})"

    def in_names(self, coefficients: list[Coefficient]) -> list[Coefficient]:
        """For printing: in a named field each becomes a text in its numbers."""
        if not self.name:
            return coefficients
        from checker._internal.numbers import Basis, number_text

        basis = Basis(self.name["basis"], [list(row) for row in elements(self.name["powers"])])
        return [number_text(basis.written(a, Budget(10**6))) for a in elements(coefficients)]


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


class FamilyProblem(NamedTuple):
    """`fields` are those of the claim, but for what it says of the members."""

    fields: Json
    notes: tuple[Message, ...] = ()

    @property
    def variable(self) -> str:
        return str(self.fields["variable"])

    @property
    def is_constant(self) -> bool:
        return False

    def noting(self, *notes: Message) -> "FamilyProblem":
        return self._replace(notes=(*self.notes, *notes))

    def claim(self, kind: str) -> Json:
        return {"kind": kind} | self.fields


class FamilyClaim(NamedTuple):
    kind: str  # irreducible, reducible, or empty for a question
    problem: FamilyProblem
    argument: str | None = None


class Product(NamedTuple):
    """A unit times powers of polynomials."""

    unit: Coefficient
    factors: list[tuple[list[Coefficient], int]]

    def to_json(self) -> Json:
        factors = [{"polynomial": g, "multiplicity": count} for g, count in self.factors]
        return {"unit": self.unit, "factors": factors}


class Claim(NamedTuple):
    kind: str  # irreducible, reducible or factorization
    problem: Problem
    product: Product | None = None  # as written: constants are factors, and the unit is 1
    argument: str | None = None  # if the same sentence gives one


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
    kind: str = "all-irreducibles"
    argument: None = None


AnyClaim = Claim | FamilyClaim | NumberClaim | ListClaim


def rational(text: str) -> Rational:
    top, _, bottom = text.partition("/")
    return ratio(from_decimal(top), from_decimal(bottom or "1"))


def elements(coefficients: list[Coefficient]) -> list[tuple[Rational, ...]]:
    """As the checker holds them."""
    return [tuple(map(rational, [a] if isinstance(a, str) else a)) for a in coefficients]


def sort_key(coefficients: list[Coefficient]) -> tuple[int, list[tuple[int, str]]]:
    """A fixed order of factors: by degree, then roughly by size, from the top term down."""
    flat = [c for a in coefficients for c in ([a] if isinstance(a, str) else a)]
    return len(flat), [_size_then_sign(c) for c in reversed(flat)]


def _size_then_sign(number: str) -> tuple[int, str]:
    """A number sorts right after its negative, since "+" comes before "-"."""
    size = number.removeprefix("-")
    return len(size), size + ("+" if number.startswith("-") else "-")
