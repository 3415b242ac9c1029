"""From a tree to the number that a certificate holds."""

from collections.abc import Mapping
from math import prod

from flint import fmpq

from checker._internal.numbers import Number, operator_of, product, raised

from ..._model.problem import Ring
from ..._model.trees import Tree, subtrees
from .irrationals import PI
from .parser import Parser
from .sizes import Sizer

RATIONAL_KINDS = {"number", "sum", "product", "negative", "reciprocal", "power", "factorial"}


def _rational(value: fmpq) -> Number:
    return ["-", str(-value)] if value < 0 else str(value)


class NumberReader:
    """`letters` are the roots of stated polynomials. The trees have been unfolded."""

    def __init__(self, parser: Parser, letters: Mapping[str, Number]) -> None:
        self.parser, self.letters, self.sizer = parser, letters, Sizer(parser, Ring("Q"), "")

    def rational(self, tree: Tree) -> fmpq | None:
        """The value of a tree that has only whole powers and no letters."""
        for each in reversed(list(subtrees(tree))):  # inner ones first
            if each.kind not in RATIONAL_KINDS:
                return None
            if each.kind == "power" and fmpq(self.sizer.size(each.parts[1]).value).q != 1:
                return None
        return self.sizer.size(tree).value

    def number(self, tree: Tree) -> Number:
        kind, parts = tree.kind, tree.parts
        if (value := self.rational(tree)) is not None:
            return _rational(value)
        if kind == "letter":
            return self._letter(tree)
        if kind == "sum":
            return ["+", *map(self.number, parts)]
        if kind == "negative":
            return ["-", self.number(parts[0])]
        if kind == "product":
            return self._product(parts)
        if kind == "sqrt":
            return ["root", self.number(parts[0]), "2"]
        if kind == "power":
            return self._power(*parts)
        if kind == "unity":
            return self._unity(fmpq(1, self._order(parts[0])))
        if kind == "exp":
            return self._unity(self._multiple_of(parts[0], "πi") / 2)
        if kind in ("cos", "sin", "tan"):
            return [kind, str(self._multiple_of(parts[0], "π"))]
        raise self.parser.error("not-algebraic-syntax", tree.position)

    def _letter(self, tree: Tree) -> Number:
        if tree.text in self.letters:
            return self.letters[tree.text]
        if tree.text in ("i", "I"):
            return "i"
        if tree.text == "ω":
            self.parser.note("omega")
            return ["zeta", "3"]
        key = "transcendental" if tree.text in (*PI, "e", "E") else "letter-not-a-number"
        raise self.parser.error(key, tree.position, letter=tree.text)

    def _product(self, parts: tuple[Tree, ...]) -> Number:
        above = [self.number(part) for part in parts if part.kind != "reciprocal"]
        below = [self.number(part.parts[0]) for part in parts if part.kind == "reciprocal"]
        is_negative = operator_of(above[0]) == "-"
        top = product([above[0][1] if is_negative else above[0], *above[1:]])
        whole = ["/", top, product(below)] if below else top
        return ["-", whole] if is_negative else whole

    def _power(self, base: Tree, exponent: Tree) -> Number:
        k, number = self.rational(exponent), self.number(base)
        if k is None:
            raise self.parser.error("exponent-not-rational", exponent.position)
        if k.q > 2 and k.q % 2 and operator_of(number) == "-":
            self.parser.note("real-root")
        root = number if k.q == 1 else ["root", number, str(k.q)]
        return root if k.p == 1 else ["^", root, str(k.p)]

    def _order(self, tree: Tree) -> int:
        n = self.rational(tree)
        if n is None or n.q != 1 or n < 1:
            raise self.parser.error("index-not-positive", tree.position)
        return int(n.p)

    def _unity(self, turns: fmpq) -> Number:
        return product(raised(["zeta", str(turns.q)], int(turns.p % turns.q)))

    def _multiple_of(self, tree: Tree, letters: str) -> fmpq:
        """r, where the tree is r times the product of these letters."""
        value, found = self._monomial(tree)
        if value is None or (value != 0 and sorted(found) != sorted(letters)):
            raise self.parser.error("not-an-angle", tree.position, unit="*".join(letters))
        return value

    def _monomial(self, tree: Tree) -> tuple[fmpq | None, str]:
        if tree.kind == "letter":
            return fmpq(1), "π" if tree.text in PI else tree.text.replace("I", "i")
        if tree.kind == "reciprocal" or (self.rational(tree) is not None):
            return self.rational(tree), ""
        pairs = [self._monomial(part) for part in tree.parts]
        values = [value for value, _ in pairs if value is not None]
        if len(values) < len(pairs) or tree.kind not in ("negative", "product", "sum"):
            return None, ""
        if tree.kind == "sum":
            is_alike = len({"".join(sorted(letters)) for _, letters in pairs}) == 1
            return sum(values, fmpq()) if is_alike else None, pairs[0][1]
        sign = fmpq(-1 if tree.kind == "negative" else 1)
        return prod(values, start=sign), "".join(letters for _, letters in pairs)
