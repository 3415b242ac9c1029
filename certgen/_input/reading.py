"""What the letters of a text mean in a ring."""

from checker._internal import LIKE_LATIN

from .._errors import InputError
from .._problem import Coefficient, Message, Problem, Ring
from .expand import Expander
from .rings import Q, read_ring
from .syntax import Parser, Tree
from .tokens import error_at


def problem_of(ring: Ring, coefficients: list[Coefficient], variable: str, written: int) -> Problem:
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
        problem = problem_of(self.ring, coefficients, self.variable, written.degree)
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
