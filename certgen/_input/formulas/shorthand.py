"""Writing shorthand out: sums, products, cyclotomic polynomials, and numbers that are codes."""

from flint import fmpz, fmpz_poly

from checker._internal import MAX_DEGREE, MAX_DIGITS

from ..._model.problem import Ring
from ..._model.trees import GENERATOR, Tree, numeral, polynomial_in, power, subtrees
from ..._system.memory import require_room
from .dots import is_dots, without_dots
from .parser import Parser
from .sizes import Sizer, require_within_limits
from .tokens import brief

MOST_TREES = 2_000_000
BYTES_PER_TREE = 500
LARGEST_GAP_EXTENSION = 2**16  # up to here FLINT's default modulus is Conway's, which GAP uses

Bound = dict[str, int]  # the indices of the sums that a tree stands in


class Unfolder:
    """`is_coded`: an integer stands for the element whose coordinates are its digits in base p."""

    def __init__(self, parser: Parser, ring: Ring, variable: str, is_coded: bool) -> None:
        self.parser, self.ring, self.variable, self.is_coded = parser, ring, variable, is_coded
        self.sizer = Sizer(parser, Ring("Q"), variable)
        self.in_ring = Sizer(parser, ring, variable)
        self.count = 0

    def unfolded(self, tree: Tree) -> Tree:
        return self._tree(tree, {}, True)

    def _tree(self, tree: Tree, bound: Bound, is_element: bool) -> Tree:
        """`is_element` is false in an exponent or an index, where a number is just a number."""
        kind, position = tree.kind, tree.position
        if kind == "number":
            return self._coded(tree, tree.text) if self.is_coded and is_element else tree
        if kind == "letter":
            return numeral(str(bound[tree.text]), position) if tree.text in bound else tree
        if kind in ("sum-over", "product-over"):
            return self._series(tree, bound, is_element)
        if kind == "cyclotomic":
            return self._cyclotomic(tree, bound)
        if kind == "binomial":
            return self._binomial(tree, *(self._integer(part, bound) for part in tree.parts))
        if kind == "bits":
            return self._bits(tree, is_element)
        if kind == "gap-root":
            return self._gap_root(tree)
        if kind == "bar":
            if not self.ring.p or tree.parts[0].kind not in ("number", "negative"):
                raise self.parser.error("bar", position)
            return self._tree(tree.parts[0], bound, is_element)
        if kind == "dots":
            raise self.parser.error("dots-unclear", position)
        parts = list(tree.parts)
        for i, part in enumerate(parts):
            if not (is_dots(part) and kind in ("sum", "product")):
                parts[i] = self._tree(part, bound, is_element and _holds_element(kind, i))
        tree = tree._replace(parts=tuple(parts))
        if any(map(is_dots, parts)):
            tree = without_dots(tree, self.in_ring)
            self._spend(4 * len(tree.parts), tree)
        return tree

    def _spend(self, trees: int, tree: Tree) -> None:
        self.count += trees
        if self.count > MOST_TREES:
            raise self.parser.error("too-many-terms", tree.position)
        require_room(self.count * BYTES_PER_TREE)

    def _integer(self, tree: Tree, bound: Bound) -> int:
        value = self.sizer.size(self._tree(tree, bound, False)).value
        if value is None or value.q != 1 or abs(value) > 10**18:
            raise self.parser.error("index-not-integer", tree.position)
        return int(value.p)

    def _series(self, tree: Tree, bound: Bound, is_element: bool) -> Tree:
        term, low, high = tree.parts[0], *(self._integer(end, bound) for end in tree.parts[1:])
        if high < low and not bound:
            raise self.parser.error("empty-range", tree.position)
        self._spend(max(high - low + 1, 0) * sum(1 for _ in subtrees(term)), tree)

        def part_at(place: int) -> Tree:
            return self._tree(term, bound | {tree.text: low + place}, is_element)

        self.in_ring.foresee(tree, high - low + 1, part_at)
        parts = list(map(part_at, range(high - low + 1)))
        kind, neutral = ("sum", "0") if tree.kind == "sum-over" else ("product", "1")
        return Tree(kind, tree.position, tuple(parts)) if parts else numeral(neutral, tree.position)

    def _cyclotomic(self, tree: Tree, bound: Bound) -> Tree:
        n = self._integer(tree.parts[0], bound)
        if n < 1:
            raise self.parser.error("index-not-positive", tree.position)
        if fmpz(n).euler_phi() > MAX_DEGREE:
            raise self.parser.error("degree-limit", tree.position, limit=f"{MAX_DEGREE:,}")
        argument = Tree("letter", tree.position, text=self.variable)
        if len(tree.parts) == 2:
            argument = self._tree(tree.parts[1], bound, True)
        terms = {k: str(c) for k, c in enumerate(fmpz_poly.cyclotomic(n).coeffs()) if c}
        self._spend(len(terms) * (4 + sum(1 for _ in subtrees(argument))), tree)
        return polynomial_in(argument, terms)

    def _binomial(self, tree: Tree, n: int, k: int) -> Tree:
        if n < 0:
            raise self.parser.error("index-not-positive", tree.position)
        if min(k, n - k) * n.bit_length() > 20 * MAX_DIGITS:
            raise self.parser.error("digit-limit", tree.position, limit=f"{MAX_DIGITS:,}")
        value = fmpz.bin_uiui(n, k) if 0 <= k <= n else fmpz(0)
        self._spend(value.bit_length() // 1000, tree)
        return numeral(str(value), tree.position)

    def _bits(self, tree: Tree, is_element: bool) -> Tree:
        """Nobody writes a multiple of 1 in GF(2^8) in hexadecimal, so there it is a code."""
        if len(tree.text) > MAX_DIGITS + 3:
            raise self.parser.error("digit-limit", tree.position, limit=f"{MAX_DIGITS:,}")
        digits = str(fmpz(value := int(tree.text, 0)))
        if is_element and self.ring.p == "2" and not self.ring.modulus and self.variable:
            self.parser.note("bits", text=brief(tree.text), degree=value.bit_length() - 1)
            return polynomial_in_bits(tree, self.variable)
        if is_element and not self.ring.p:
            self.parser.note("hexadecimal-number", text=brief(tree.text))
        if is_element and self.ring.modulus and self.ring.p == "2" and not self.is_coded:
            self.parser.note("hexadecimal-element", text=tree.text[:20], t=self.ring.generator)
            return self._coded(tree, digits)
        return self._tree(numeral(digits, tree.position), {}, is_element)

    def _coded(self, tree: Tree, number: str) -> Tree:
        p = fmpz(self.ring.p)
        if not number.isdigit() or fmpz(number) >= p**self.ring.degree:
            raise self.parser.error("not-a-code", tree.position, n=number[:20], ring=self.ring)
        rest, digits = fmpz(number), dict[int, str]()
        while rest:
            rest, digit = divmod(rest, p)
            digits[len(digits)] = str(digit)
        return polynomial_in(Tree("letter", tree.position, text=self.ring.generator), digits)

    def _gap_root(self, tree: Tree) -> Tree:
        """Z(p) is the least primitive root, and Z(q) a root of the Conway polynomial."""
        order, p = int(tree.text), int(self.ring.p or 0)
        if order == p:
            cofactors = [(p - 1) // int(q) for q, _ in fmpz(p - 1).factor()]
            root = next(g for g in range(1, p) if all(pow(g, e, p) != 1 for e in cofactors))
            return numeral(str(root), tree.position)
        size = p**self.ring.degree
        if size > LARGEST_GAP_EXTENSION or (size - 1) % (order - 1):
            raise self.parser.error("gap-field", tree.position)
        generator = Tree("letter", tree.position, text=self.ring.generator)
        return power(generator, (size - 1) // (order - 1))


def with_letters(tree: Tree, ring: Ring, variable: str = "") -> Tree:
    """The letters of a tower become polynomials in its one generator."""
    if not ring.letters:
        return tree
    if tree.kind == "letter" and tree.text != variable and tree.text in dict(ring.letters):
        coordinates = dict(enumerate(dict(ring.letters)[tree.text]))
        return polynomial_in(tree._replace(text=GENERATOR), coordinates)
    return tree._replace(parts=tuple(with_letters(a, ring, variable) for a in tree.parts))


def _holds_element(kind: str, place: int) -> bool:
    return kind not in ("factorial", "sqrt") and (kind, place) != ("power", 1)


def polynomial_in_bits(tree: Tree, variable: str) -> Tree:
    """0x13 as x^4 + x + 1."""
    require_within_limits([], len(tree.text) - 3)
    bits = reversed(f"{int(tree.text, 0):b}")
    return polynomial_in(Tree("letter", tree.position, text=variable), dict(enumerate(bits)))
