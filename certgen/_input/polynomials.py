"""A polynomial in any of the forms that the product takes: text, a list, or an object."""

import re
from collections.abc import Sequence
from typing import Any

import flint

from checker._certificate import LIKE_LATIN
from checker._files import printable

from .._errors import InputError
from .._problem import Coefficient, Message, Problem, Ring
from .expand import Expander
from .limits import require_within_limits
from .rings import Q, read_ring
from .syntax import Parser, Tree
from .tokens import error_at

ORDERS = ("ascending", "descending")
INTEGER = re.compile("0|-?[1-9][0-9]*")
PROMPT = re.compile(r"\s*(%[0-9]+ =|Out\[[0-9]+\][=:])")
SYMPY_POLY = re.compile(
    r"(\s*(?:Pure)?Poly\()(.*)(, *(\w+), *(?:modulus=([0-9]+)|domain='([^']*)')\)\s*)", re.DOTALL
)
SYMPY_DOMAINS = {"ZZ": None, "QQ": None, "RR": None, "ZZ_I": "Q(i)", "QQ_I": "Q(i)", "EX": None}


def read_problem(polynomial: object, over: str | None = None, order: str | None = None) -> Problem:
    if over is not None and not isinstance(over, str):
        raise InputError(f"the ring is given as text, such as 'GF(7)', not {type(over).__name__}")
    if order is not None and order not in ORDERS:
        raise InputError("the order of a list is 'ascending' or 'descending'")
    if isinstance(polynomial, str):
        return _from_text(polynomial, over, order)
    if isinstance(polynomial, list | tuple):
        return from_list(polynomial, read_ring(over) if over else Q, order)
    from .objects import from_object

    return from_object(polynomial, over)


def _from_text(text: str, over: str | None, order: str | None) -> Problem:
    if not text.strip():
        raise InputError("the polynomial is empty")
    text, own_ring = _unwrapped(text)
    parser = Parser(text)
    items = parser.list_items()
    tree = None if items else parser.polynomial()
    reading = Reading(parser, over, own_ring)
    if tree:
        return reading.problem(tree)
    for item in items or ():
        if reading.expander.sizer.size(item).degree:
            raise parser.error("a list of coefficients holds no variable", item.position)
    constants = [reading.expander.coefficients(item) for item in items or ()]
    zero = reading.ring.coefficient([])
    return _ordered([c[0] if c else zero for c in constants], reading.ring, order)


def _unwrapped(text: str) -> tuple[str, str | None]:
    """Blank out a prompt or SymPy's Poly(..., x, domain=...), and return the ring that it names."""
    if prompt := PROMPT.match(text):
        text = " " * prompt.end() + text[prompt.end() :]
    match = SYMPY_POLY.fullmatch(text) if "Poly(" in text else None
    if not match:
        return text, None
    opening, body, _, _, modulus, domain = match.groups()
    if domain and domain.startswith("QQ<"):
        domain = f"Q({domain[3:-1]})"
    return " " * len(opening) + body, f"GF({modulus})" if modulus else SYMPY_DOMAINS.get(
        domain, domain
    )


def number_text(number: Any) -> str:
    """Also past the 4,300 digits at which Python's own str() stops."""
    if isinstance(number, str):
        return number
    if isinstance(number, flint.nmod | flint.fmpz_mod):
        number = int(number)
    if isinstance(number, bool) or not hasattr(number, "denominator"):
        kind = "a float, which may be rounded" if isinstance(number, float) else "not a number"
        raise InputError(f"a coefficient is {kind}: give integers, fractions or their text")
    return str(flint.fmpq(int(number.numerator), int(number.denominator)))


def from_list(items: Sequence[object], ring: Ring, order: str | None) -> Problem:
    """Each item is a number or its text; in an extension, also a list by powers of t."""
    require_within_limits([], len(items) - 1)
    return _ordered([_coefficient(item, ring) for item in items], ring, order)


def _coefficient(item: object, ring: Ring) -> Coefficient:
    if isinstance(item, list | tuple) and ring.modulus:
        letter = ring.generator if len(ring.generator) == 1 else "t"
        text = "+".join(f"({number_text(c)})*{letter}^{j}" for j, c in enumerate(item)) or "0"
    else:
        text = number_text(item)
    if not ring.p and INTEGER.fullmatch(text):
        require_within_limits([text], 0)
        return ring.coefficient([text])
    parser = Parser(text)
    tree = parser.sum()
    parser.finish()
    if parser.letters.keys() - constant_letters(ring):
        raise InputError(f"the coefficient '{printable(text[:40])}' is not an element of {ring}")
    return next(iter(Expander(parser, ring, "").coefficients(tree)), ring.coefficient([]))


def _ordered(coefficients: list[Coefficient], ring: Ring, order: str | None) -> Problem:
    if order is None:
        raise InputError(
            "the order of a list of coefficients must be stated, since conventions differ: "
            "--order ascending (constant term first) or --order descending (order= in Python)"
        )
    ascending = coefficients if order == "ascending" else coefficients[::-1]
    written, zero = len(ascending) - 1, ring.coefficient([])
    while ascending and ascending[-1] == zero:
        ascending.pop()
    require_within_limits([], len(ascending) - 1)
    return _problem(ring, ascending, default_variable(ring), written)


def _problem(ring: Ring, coefficients: list[Coefficient], variable: str, written: int) -> Problem:
    """`written` is the degree as the user wrote it."""
    if ring.kind == "Z" and (fraction := next((c for c in coefficients if "/" in c), None)):
        raise InputError(f"the coefficient {fraction[:40]} is not an integer: work over Q instead")
    problem = Problem(ring, coefficients, variable, (ring.note,) if ring.note else ())
    if (ring.p or ring.modulus) and written > max(problem.degree, 0):
        note = Message("note-degree", {"ring": str(ring), "f": str(problem)})
        problem = problem._replace(notes=(*problem.notes, note))
    return problem


def default_variable(ring: Ring) -> str:
    return "y" if ring.generator == "x" else "x"


def constant_letters(ring: Ring) -> set[str]:
    if ring.radicals:
        return {"t", "i", "I"} if any(d < 0 for d, _ in ring.radicals) else {"t"}
    return {ring.generator} if ring.modulus else set()


def chosen_ring(over: Ring | str | None, own: Ring | None) -> Ring:
    """The ring asked for, which may be an extension of the input's own but not contradict it."""
    ring = read_ring(over) if over and isinstance(over, str) else over or own or Q
    if own and (own.p != ring.p or own.modulus not in (None, ring.modulus)):
        raise InputError(f"the polynomial is given over {own}, but the ring asked for is {ring}")
    return ring


class Reading:
    """The ring and the variable of a parsed text."""

    def __init__(
        self, parser: Parser, over: Ring | str | None, own_ring: str | None = None
    ) -> None:
        own_ring = own_ring or _ring_of_residues(parser)
        self.parser = parser
        self.ring = chosen_ring(over, read_ring(own_ring) if own_ring else None)
        self.variable = self._variable()
        self.expander = Expander(parser, self.ring, self.variable)

    def _variable(self) -> str:
        letters, constants = self.parser.letters, constant_letters(self.ring)
        if self.ring.generator != "t" and letters.keys() - {"i", "I"} == {"t"}:
            constants -= {"t"}  # Q(i) and Q(sqrt(2)) leave the letter t free
        variables = [letter for letter in letters if letter not in constants]
        if len(variables) > 1:
            first, second = variables[:2]
            problem = f"two variables, {first} and {second}: a polynomial has one"
            if first.lower() == second.lower():
                problem += ", and capitals count"
            elif {first, second} & {"i", "I", "t"}:
                problem += f"; {self.ring} has no such constant (see --over)"
            raise self.parser.error(problem, letters[second].start)
        twin = self.ring.generator.translate(LIKE_LATIN)
        if self.ring.modulus and variables and variables[0].translate(LIKE_LATIN) == twin:
            problem = "the variable looks like the generator: one is Latin, the other Greek"
            raise self.parser.error(problem, letters[variables[0]].start)
        for token in letters.values():
            spelling = self.parser.text[token.start : token.end]
            if len(spelling) == 2 and token.text not in spelling and constants & set(spelling):
                problem = f"ambiguous: {spelling} may be a Greek letter or a product; write *"
                raise error_at(self.parser.text, token.start, problem)
        return variables[0] if variables else default_variable(self.ring)

    def problem(self, tree: Tree) -> Problem:
        coefficients, written = self.expander.coefficients(tree), self.expander.sizer.size(tree)
        problem = _problem(self.ring, coefficients, self.variable, written.degree)
        if self.parser.letters and self.variable not in self.parser.letters:
            note = Message("note-constant", {"letter": next(iter(self.parser.letters))})
            problem = problem._replace(notes=(*problem.notes, note))
        return problem


def _ring_of_residues(parser: Parser) -> str | None:
    """The ring that PARI's Mod(a, m) implies."""
    primes = {m for m in parser.moduli if m.isdigit()}
    moduli = parser.moduli - primes
    if len(primes) > 1 or len(moduli) > 1:
        raise InputError("the coefficients are residues to different moduli")
    base = f"Z/{primes.pop()}Z" if primes else None
    if not moduli:
        return base
    modulus = Parser(moduli.pop())
    modulus.polynomial()
    return f"{base or 'Q'}[{next(iter(modulus.letters), 't')}]/({modulus.text})"
