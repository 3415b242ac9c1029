"""Coefficients that are written in the numbers of a named field."""

from typing import cast

from checker._internal.numbers import Number, number_text

from ...._model.field_names import FieldName
from ...._model.problem import Ring
from ...._model.trees import GENERATOR, Tree, numeral, polynomial_in, subtrees
from ...._numbers.fields import atoms_in, element_of
from ...formulas.algebraic_numbers import NumberReader
from ...formulas.parser import Parser
from ...rings.named_fields import with_name


def _atoms(numbers: list[Number]) -> set[str]:
    return {str(atom) for atom in atoms_in(numbers)}


class InGenerator:
    """Replaces each largest constant part by a polynomial in the generator: i*sqrt(3) is in
    Q(zeta_3), though neither factor is. `letters` are the variable and perhaps the generator."""

    def __init__(self, parser: Parser, ring: Ring, letters: set[str]) -> None:
        self.parser, self.ring, self.letters = parser, ring, letters
        self.name = cast(FieldName, ring.name or with_name(ring).name)
        self.reader = NumberReader(parser, {})

    def _is_constant(self, tree: Tree) -> bool:
        return not any(a.kind == "letter" and a.text in self.letters for a in subtrees(tree))

    def tree(self, tree: Tree) -> Tree:
        if self._is_constant(tree):
            return tree if self.reader.rational(tree) is not None else self._element(tree)
        parts = list(tree.parts)
        if tree.kind == "power":
            return tree._replace(parts=(self.tree(parts[0]), parts[1]))
        constants = [part for part in parts if self._is_constant(part)]
        is_chain = tree.kind in ("sum", "product")
        if is_chain and any(self.reader.rational(part) is None for part in constants):
            one = [numeral("1", tree.position)] if constants[0].kind == "reciprocal" else []
            together = Tree(tree.kind, constants[0].position, (*one, *constants))
            together = together if together.parts[1:] else constants[0]
            parts = [together, *(part for part in parts if not self._is_constant(part))]
        return tree._replace(parts=tuple(map(self.tree, parts)))

    def _element(self, tree: Tree) -> Tree:
        name, number = self.name, self.reader.number(tree)
        found = element_of(name, number)
        if found is None:
            raise self.parser.error("not-in-the-field", tree.position, ring=self.ring)
        if not _atoms([number]) <= _atoms(name.basis):
            value = name.texts([found])[0]
            self.parser.note(
                "number-rewritten", ring=self.ring, number=number_text(number), value=value
            )
        return polynomial_in(Tree("letter", tree.position, text=GENERATOR), dict(enumerate(found)))
