"""Typed access to the JSON objects of a certificate. Rules see nothing that was not read here."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from .._arithmetic.integers import (
    MILLER_RABIN_LIMIT,
    Rational,
    as_key,
    from_decimal,
    is_small_prime,
)
from .._arithmetic.polynomials import Polynomial
from .._arithmetic.rings import Element, Ring, RingPolynomial
from .._budget import Budget, division_cost, power_cost, product_cost
from .._refusals import Rejected, hypothesis, require, require_limit
from .json import JSON_NUMBER_SHORT

FORMATS = ("certgen/1", "certgen/2", "certgen/3")
MAX_DEGREE = 100_000
MAX_DIGITS = 100_000
TICKS_PER_ITEM = 1000
NUMBER = re.compile(r"0|-?[1-9][0-9]*(/[1-9][0-9]*)?")
JSON_TYPES = {dict: "object", list: "list", str: "string", int: "integer"}

RIGHT_TYPE = hypothesis("right-type", "the value has the right type")
FIELDS_KNOWN = hypothesis("fields-known", "every field is known")
FIELDS_PRESENT = hypothesis("fields-present", "no field is missing")
DEGREE_LIMIT = hypothesis("degree-limit", "the degree is at most 100000")
NUMBER_IS_DECIMAL = hypothesis("number-is-decimal", "a number is a decimal string")
DIGIT_LIMIT = hypothesis("digit-limit", "a number has at most 100000 digits")
LOWEST_TERMS = hypothesis("lowest-terms", "a fraction is in lowest terms")
NUMBER_IS_INTEGER = hypothesis("number-is-integer", "the number is an integer")
P_IS_PRIME = hypothesis("p-is-prime", "p is prime")
LARGE_PRIME_PROVED = hypothesis("large-prime-proved", "a large prime is proved before it is used")
COORDINATE_COUNT = hypothesis("coordinate-count", "an element has d coordinates")
RESIDUE_REDUCED = hypothesis("residue-reduced", "a residue is in 0..p-1")
NO_TRAILING_ZERO = hypothesis("no-trailing-zero", "the last coefficient listed is not 0")
MULTIPLICITY_POSITIVE = hypothesis("multiplicity-positive", "a multiplicity is positive")


def typed(value: object, kind: type) -> Any:
    require(type(value) is kind, RIGHT_TYPE, needs=JSON_TYPES[kind], found=value)
    return value


class Known:
    """What all the nodes of a certificate share."""

    def __init__(self, large_primes: Iterable[int] = ()) -> None:
        self.version = len(FORMATS)
        self._large_primes = {as_key([p]) for p in large_primes}  # proved so far
        self.tested_primes: list[int] = []  # the others, for a page to mention

    def add_large_prime(self, p: int) -> None:
        self._large_primes.add(as_key([p]))

    def has_large_prime(self, p: int) -> bool:
        return as_key([p]) in self._large_primes


class Place:
    """Stamps a rejection with the innermost node and rule that it passes on its way up."""

    def __init__(self, path: str, rule: str) -> None:
        self.path, self.rule = path, rule

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        if isinstance(error, Rejected):
            error.path = error.path or self.path
            error.rule = error.rule or self.rule


class Node:
    """A JSON object and its place."""

    def __init__(self, value: object, path: str, budget: Budget, known: Known) -> None:
        self.path, self.budget, self.known = path, budget, known
        budget.spend(20_000)
        with self.located():
            self.fields: dict[str, Any] = typed(value, dict)

    def located(self, rule: str = "") -> Place:
        return Place(self.path, rule)

    def has_fields(self, *names: str, optional: tuple[str, ...] = ()) -> "Node":
        with self.located():
            for name in names:
                self.get(name)
            for name in self.fields:
                require(name in names or name in optional, FIELDS_KNOWN, field=name)
        return self

    def get(self, name: str) -> Any:
        require(name in self.fields, FIELDS_PRESENT, field=name)
        return self.fields[name]

    def text(self, name: str) -> str:
        with self.located():
            return str(typed(self.get(name), str))

    def items(self, name: str) -> list[Any]:
        items: list[Any] = typed(self.get(name), list)
        require_limit(len(items) <= MAX_DEGREE + 1, DEGREE_LIMIT, field=name)
        self.budget.spend_aside(TICKS_PER_ITEM * len(items))
        return items

    def child(self, name: str) -> "Node":
        return self._below(self.get(name), name)

    def children(self, name: str) -> list["Node"]:
        return [self._below(item, f"{name}[{i}]") for i, item in enumerate(self.items(name))]

    def _below(self, value: object, step: str) -> "Node":
        return Node(value, f"{self.path}.{step}".lstrip("."), self.budget, self.known)

    def as_rational(self, value: object) -> Rational:
        if type(value) is not str or not NUMBER.fullmatch(value):
            raise Rejected._of(NUMBER_IS_DECIMAL, found=value)
        if len(value) < 100 and "/" not in value:
            return int(value)
        top, _, bottom = value.partition("/")
        digits = max(len(top.lstrip("-")), len(bottom))
        require_limit(digits <= MAX_DIGITS, DIGIT_LIMIT, digits=digits)
        self.budget.spend(2000 + product_cost(4 * digits, 4 * digits))
        if not bottom:
            return from_decimal(top)
        self.budget.spend(division_cost(4 * len(top), 4 * len(bottom)))
        denominator = from_decimal(bottom)
        number = Fraction(from_decimal(top), denominator)
        is_reduced = denominator > 1 and number.denominator == denominator
        require(is_reduced, LOWEST_TERMS, found=value)
        return number

    def as_integer(self, value: object) -> int:
        number = self.as_rational(value)
        require(number.denominator == 1, NUMBER_IS_INTEGER, found=value)
        return number.numerator

    def as_prime(self, value: object) -> int:
        p = self.as_integer(value)
        if p < MILLER_RABIN_LIMIT:
            self.budget.spend(20 * power_cost(p.bit_length(), p.bit_length()))
            require(is_small_prime(p), P_IS_PRIME, p=p)
            self.known.tested_primes.append(p)
        else:
            require(self.known.has_large_prime(p), LARGE_PRIME_PROVED, p=p)
        return p

    def as_element(self, value: object, ring: Ring) -> Element:
        texts = typed(value, list) if ring.modulus else [value]
        require(len(texts) == ring.degree, COORDINATE_COUNT, d=ring.degree)
        if not ring.characteristic:
            return tuple(map(self.as_rational, texts))
        element, p = tuple(map(self.as_integer, texts)), ring.characteristic
        require(min(element) >= 0 and max(element) < p, RESIDUE_REDUCED, found=value, p=p)
        return element

    def as_polynomial(self, value: object, ring: Ring) -> RingPolynomial:
        texts = typed(value, list)
        require_limit(len(texts) <= MAX_DEGREE + 1, DEGREE_LIMIT)
        self.budget.spend(2000 * len(texts) * ring.degree)
        if ring.modulus or ring.characteristic:
            f = RingPolynomial(ring, [self.as_element(text, ring) for text in texts])
        else:
            f = RingPolynomial(ring, zip(map(self.as_rational, texts)))
        require(len(f) == len(texts), NO_TRAILING_ZERO)
        return f

    def rational(self, name: str) -> Rational:
        return self.as_rational(self.get(name))

    def integer(self, name: str) -> int:
        return self.as_integer(self.get(name))

    def integers(self, name: str) -> Polynomial:
        return [self.as_integer(item) for item in self.items(name)]

    def prime(self, name: str = "prime") -> int:
        return self.as_prime(self.get(name))

    def polynomial(self, name: str, ring: Ring) -> RingPolynomial:
        with self.located():
            return self.as_polynomial(self.get(name), ring)

    def polynomials(self, name: str, ring: Ring) -> list[RingPolynomial]:
        return [self.as_polynomial(item, ring) for item in self.items(name)]

    def multiplicity(self) -> int:
        with self.located():
            count: int = typed(self.get("multiplicity"), int)
            require(count >= 1, MULTIPLICITY_POSITIVE, found=count)
            require(count < 10**18, JSON_NUMBER_SHORT, found=count)
        return count
