"""Polynomials in the parameters. They are called forms, to tell them from polynomials in x."""

from collections.abc import Mapping
from functools import cached_property
from math import gcd, lcm, prod

from .._arithmetic.integers import Rational, as_key, ratio, rational_text
from .._budget import Budget, division_cost
from .._refusals import hypothesis, require_limit

# Letters in order, each as often as its exponent. "|a|" counts as a letter.
Monomial = tuple[str, ...]

LARGEST_DEGREE, MOST_BITS = 64, 10_000
FORM_LIMIT = hypothesis(
    "form-limit", "a form has degree at most 64, and numbers of at most 10000 bits"
)


class Form:
    def __init__(self, terms: Mapping[Monomial, Rational], budget: Budget) -> None:
        self.terms = {m: c if c.denominator > 1 else c.numerator for m, c in terms.items() if c}
        self.budget = budget
        self.letters = frozenset(letter for monomial in self.terms for letter in monomial)
        self.degree = max(map(len, self.terms), default=0)
        sizes = ((c.numerator * c.denominator).bit_length() for c in self.terms.values())
        self.bits = max(sizes, default=0)
        require_limit(self.degree <= LARGEST_DEGREE and self.bits <= MOST_BITS, FORM_LIMIT)
        self.cost = 4000 + len(terms) * (3000 + 2 * division_cost(self.bits, self.bits))
        budget.spend(self.cost)

    def number(self, value: "Form | Rational") -> "Form":
        return value if isinstance(value, Form) else Form({(): value}, self.budget)

    def letter(self, name: str) -> "Form":
        return Form({(name,): 1}, self.budget)

    @property
    def constant(self) -> Rational:
        """The constant term."""
        return self.terms.get((), 0)

    @property
    def is_integral(self) -> bool:
        return all(c.denominator == 1 for c in self.terms.values())

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Form):
            return self.terms == other.terms
        return not self.letters and self.constant == other

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash(frozenset((m, as_key([c])) for m, c in self.terms.items()))

    def __add__(self, other: "Form | Rational") -> "Form":
        terms = dict(self.terms)
        for monomial, c in other.terms.items() if isinstance(other, Form) else [((), other)]:
            terms[monomial] = terms.get(monomial, 0) + c
        return Form(terms, self.budget)

    def __neg__(self) -> "Form":
        return Form({monomial: -c for monomial, c in self.terms.items()}, self.budget)

    def __sub__(self, other: "Form | Rational") -> "Form":
        return self + -other

    def __mul__(self, other: "Form | Rational") -> "Form":
        factor, terms = self.number(other), dict[Monomial, Rational]()
        self.budget.spend(len(factor.terms) * self.cost + len(self.terms) * factor.cost)
        self.budget.hold(2000 * len(self.terms) * len(factor.terms))
        for left, a in self.terms.items():
            for right, b in factor.terms.items():
                monomial = tuple(sorted(left + right))
                terms[monomial] = terms.get(monomial, 0) + a * b
        return Form(terms, self.budget)

    def __pow__(self, exponent: int) -> "Form":
        result = self.number(1)
        for digit in f"{exponent:b}":
            result = result * result * self if digit == "1" else result * result
        return result

    def over(self, divisor: Rational, monomial: Monomial = ()) -> "Form":
        """The quotient by a non-zero number, and by a monomial that divides every term."""
        terms = {}
        for letters, c in self.terms.items():
            left = list(letters)
            for letter in monomial:
                left.remove(letter)
            terms[tuple(left)] = ratio(
                c.numerator * divisor.denominator, c.denominator * divisor.numerator
            )
        return Form(terms, self.budget)

    def content(self) -> Rational:
        """Positive, unless the form is 0."""
        self.budget.spend(len(self.terms) * self.cost)
        numbers = self.terms.values()
        return ratio(gcd(*(c.numerator for c in numbers)), lcm(*(c.denominator for c in numbers)))

    def common_monomial(self) -> Monomial:
        self.budget.spend_aside(len(self.terms) * len(self.letters) * (100 + 20 * self.degree))
        counts = {name: min(m.count(name) for m in self.terms) for name in sorted(self.letters)}
        return tuple(name for name, count in counts.items() for _ in range(count))

    def ordered(self) -> list[tuple[Monomial, Rational]]:
        """By falling degree."""
        return sorted(self.terms.items(), key=lambda term: (-len(term[0]), term[0]))

    def substituted(self, values: Mapping[str, "Form"]) -> "Form":
        if self.letters.isdisjoint(values):
            return self
        total = self.number(0)
        for monomial, c in self.terms.items():
            term = Form({tuple(name for name in monomial if name not in values): c}, self.budget)
            for name in monomial:
                term = term * values[name] if name in values else term
            total += term
        return total

    def at(self, point: Mapping[str, int]) -> Rational:
        size = self.degree * max((point[name].bit_length() for name in self.letters), default=0)
        self.budget.spend(self.cost + len(self.terms) * self.degree * division_cost(size, size))
        return sum(c * prod(point[name] for name in m) for m, c in self.terms.items())

    def by_powers_of(self, name: str) -> list["Form"]:
        """The coefficients, from that of the power 0 up."""
        parts: list[dict[Monomial, Rational]] = [{} for _ in range(self.degree + 1)]
        for monomial, c in self.terms.items():
            parts[monomial.count(name)][tuple(other for other in monomial if other != name)] = c
        while len(parts) > 1 and not parts[-1]:
            parts.pop()
        return [Form(part, self.budget) for part in parts]

    def __repr__(self) -> str:
        self.budget.spend_aside(self.cost)
        texts = []
        for monomial, c in self.ordered():
            number = rational_text(c)
            counts = {name: monomial.count(name) for name in dict.fromkeys(monomial)}
            powers = [name if count == 1 else f"{name}^{count}" for name, count in counts.items()]
            factor = {"1": "", "-1": "-"}.get(number, f"{number}*")
            texts.append(factor + "*".join(powers) if powers else number)
        return " + ".join(texts).replace("+ -", "- ") or "0"


def absolute_letter(parameter: str) -> str:
    return f"|{parameter}|"


def with_absolute_values(values: Mapping[str, int]) -> dict[str, int]:
    return {**values, **{absolute_letter(name): abs(value) for name, value in values.items()}}
