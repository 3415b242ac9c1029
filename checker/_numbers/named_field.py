"""That Q[t]/(m) is the field Q(a_1, ..., a_r) of some numbers, and how its elements are written."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from .._arithmetic.integers import Rational
from .._arithmetic.rings import Ring
from .._budget import Budget, division_cost
from .._reading.nodes import Node, typed
from .._reading.text import Names
from .._refusals import hypothesis, require
from .._rules.table import RULE_IN_FORMAT
from .expressions import Number, combination, number_text, operator_of, parts, require_number
from .tower import Tower, Vector, trimmed
from .values import WITNESSES, Values

FIELDS = ("numbers", "weights", "coordinates", "basis", "powers", "witnesses")

NAMES_A_NUMBER_FIELD = hypothesis("names-a-number-field", "only a number field has a name")
NAME_IS_PLAIN = hypothesis("name-is-plain", "a name has no stated root, and no letter hides i")
NAME_COUNTS_FIT = hypothesis("name-counts-fit", "the lists of a name have fitting lengths")
GENERATOR_IS_ROOT = hypothesis("generator-is-root", "the weighted sum t is a root of m")
NUMBERS_IN_FIELD = hypothesis("numbers-in-field", "each number is its polynomial in t")
POWERS_IN_BASIS = hypothesis("powers-in-basis", "each power of t is its combination of the basis")


class Basis(NamedTuple):
    numbers: list[Number]
    powers: list[Vector]  # 1, t, t^2, ... as combinations of them

    def weights(self, element: Sequence[Rational], budget: Budget) -> Vector:
        return Tower(0, budget).combined(element, self.powers)

    def combination(self, weights: Vector) -> Number:
        return combination(list(zip(weights, self.numbers, strict=False)))

    def written(self, element: Sequence[Rational], budget: Budget) -> Number:
        return self.combination(self.weights(element, budget))

    def text(self, element: Sequence[Rational], budget: Budget) -> str:
        return number_text(self.written(element, budget))


class NamedField(NamedTuple):
    numbers: list[Number]
    generator: Number  # t
    coordinates: list[Vector]  # of the numbers, on the powers of t
    basis: Basis
    values: Values

    @property
    def text(self) -> str:
        return f"Q({', '.join(map(number_text, self.numbers))})"

    @property
    def generator_text(self) -> str:
        return number_text(self.generator)


def named_field(node: Node, ring: Ring, names: Names) -> NamedField:
    """t is a combination of the numbers, and they are polynomials in t, so the fields are the same.
    m has been proved irreducible."""
    rationals, d = Ring(0, None, node.budget), ring.degree

    def rows(name: str) -> list[Vector]:
        listed = [typed(row, list) for row in node.items(name)]
        require(all(len(row) == d for row in listed), NAME_COUNTS_FIT)
        node.budget.spend(2000 * d * len(listed))
        return [trimmed([node.as_rational(c) for c in row]) for row in listed]

    with node.has_fields(*FIELDS).located("field"):
        require(node.known.version >= 2, RULE_IN_FORMAT, rule="field")
        require(bool(ring.modulus) and not ring.characteristic, NAMES_A_NUMBER_FIELD)
        numbers, basis = node.items("numbers"), node.items("basis")
        weights = [node.as_rational(weight) for weight in node.items("weights")]
        coordinates, powers = rows("coordinates"), rows("powers")
        has_all = (
            0 < len(numbers) == len(weights) == len(coordinates) and len(basis) == len(powers) == d
        )
        require(has_all, NAME_COUNTS_FIT)
        for number in numbers + basis:
            require_number(number, node)
        operators = {operator_of(part) for number in numbers + basis for part in parts(number)}
        is_plain = "root-of" not in operators and names.variable != "i"
        require(is_plain and len(names.generator) == 1 and names.generator != "i", NAME_IS_PLAIN)
        witnesses = node.child("witnesses").has_fields(optional=WITNESSES)
        values = Values(numbers + basis, rationals, witnesses)
        tower, vectors = values.tower, [values.value(number) for number in numbers]
        t, in_basis = tower.combined(weights, vectors), [values.value(each) for each in basis]
        of_t: list[Vector] = [[1]]
        for _ in range(d):
            of_t.append(tower.times(of_t[-1], t))
        require(not tower.combined(ring.modulus or [], of_t), GENERATOR_IS_ROOT)
        require([tower.combined(row, of_t) for row in coordinates] == vectors, NUMBERS_IN_FIELD)
        require([tower.combined(row, in_basis) for row in powers] == of_t[:d], POWERS_IN_BASIS)
    generator = combination(list(zip(weights, numbers, strict=True)))
    return NamedField(numbers, generator, coordinates, Basis(basis, powers), values)


def in_names(claim: dict[str, Any], field: NamedField, node: Node) -> dict[str, Any]:
    """The claim for `claim_text`, with the field's name and a text for each coefficient."""
    printer = _Printer(field.basis, node)

    def renamed(part: dict[str, Any]) -> dict[str, Any]:
        return part | {"polynomial": printer.texts(part["polynomial"])}

    shown = renamed(claim) | {"ring": {"kind": field.text}}
    if "factors" in claim:
        (unit,) = printer.texts([claim["unit"]])
        shown |= {"unit": unit, "factors": list(map(renamed, claim["factors"]))}
    return shown


class _Printer:
    """A number of the basis is printed again in every coefficient that uses it."""

    def __init__(self, basis: Basis, node: Node) -> None:
        self.basis, self.node = basis, node
        self.lengths = [len(number_text(number)) for number in basis.numbers]
        self.costs = [5000 + 1500 * len(list(parts(number))) for number in basis.numbers]

    def texts(self, elements: list[list[str]]) -> list[str]:
        budget, read = self.node.budget, self.node.as_rational
        rows = [self.basis.weights([*map(read, element)], budget) for element in elements]
        for j, c in (term for row in rows for term in enumerate(row) if term[1]):
            bits = c.numerator.bit_length() + c.denominator.bit_length()
            budget.print(self.lengths[j] + bits // 3)
            budget.spend_aside(self.costs[j] + division_cost(bits, bits))
        return [number_text(self.basis.combination(row)) for row in rows]
