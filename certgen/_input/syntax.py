"""Tokens to a tree. Whatever has two readings is an error that names both."""

from typing import NamedTuple

from checker._internal import MAX_BYTES, MAX_NESTING

from .._errors import InputError
from .tokens import Token, error_at, tokenize

CLOSING = {"(": ")", "[": "]", "{": "}"}
STARTS_FACTOR = {"number", "letter", "fraction", "frac", "sqrt", "Mod", *CLOSING}
TEX_ROOT = "\\sqrt", "["  # \sqrt[3]{2} is not sqrt(3) times 2


class Tree(NamedTuple):
    kind: str  # number, letter, sum, product, negative, reciprocal, power, factorial, sqrt
    position: int
    parts: tuple["Tree", ...] = ()
    text: str = ""


class Parser:
    def __init__(self, text: str) -> None:
        if len(text) > MAX_BYTES:
            raise InputError("the input is longer than the limit of 256 MB")
        self.text = text
        self.tokens = tokenize(text)
        self.index = 0
        self.depth = 0
        self.letters: dict[str, Token] = {}  # each letter, where it is first used
        self.moduli: set[str] = set()  # the second arguments of PARI's Mod(a, m)
        self.name: Token | None = None  # the y of "y = ..."

    @property
    def token(self) -> Token:
        return self.tokens[self.index]

    def error(self, problem: str, position: int | None = None) -> InputError:
        return error_at(self.text, self.token.start if position is None else position, problem)

    def take(self, *kinds: str) -> Token | None:
        token = self.token
        if token.kind not in kinds:
            return None
        self.index += 1
        return token

    def expect(self, kind: str) -> None:
        if not self.take(kind):
            raise self.unexpected(f"'{kind}'")

    def unexpected(self, wanted: str) -> InputError:
        found = "the end" if self.token.kind == "end" else f"'{self.token.text[:20]}'"
        if self.token.kind == ",":
            found += " (decimals take a point, digits are not grouped, and a list needs [ ])"
        return self.error(f"expected {wanted} but found {found}")

    def _ahead(self, *kinds: str) -> bool:
        return tuple(t.kind for t in self.tokens[self.index : self.index + len(kinds)]) == kinds

    def heading(self) -> None:
        """Skip "f(x) =", "f :=" or "x ->". The x of these counts as a use of that letter."""
        for opening, closing in ("()", "[]"):
            if self._ahead("letter", opening, "letter", closing, "="):
                self._use(self.tokens[self.index + 2])
                self.index += 5
        is_named = self._ahead("letter", "=")
        if is_named and any(token.kind == "letter" for token in self.tokens[self.index + 2 :]):
            self.name = self.token
            self.index += 2
        if self._ahead("letter", "->"):
            self._use(self.token)
            self.index += 2

    def finish(self) -> None:
        if self.index == len(self.tokens) - 2:
            self.take(".", ";", ",")
        if self.token.kind != "end":
            raise self.unexpected("an operator")
        if self.name and self.name.text in self.letters:
            raise self.error("this is an equation: move every term to one side", self.name.start)

    def polynomial(self) -> Tree:
        """The whole text as one polynomial, perhaps with a heading or "= 0"."""
        self.heading()
        is_call = self.take("Eq")
        if is_call:
            self.expect("(")
        tree = self.sum()
        if self.take("," if is_call else "="):
            right = self.sum()
            if right.text != "0":
                raise self.error("this is an equation: move every term to one side", right.position)
        if is_call:
            self.expect(")")
        self.finish()
        return tree

    def list_items(self) -> list[Tree] | None:
        """The items, if the whole text is a list like [1, 0, -2]."""
        if not any(token.kind == "," for token in self.tokens[:-2]):
            return None
        opening = self.take(*CLOSING)
        items = [self.sum()] if opening else []
        if not opening or self.token.kind != ",":
            self.index = 0
            return None
        while self.take(",") and self.token.kind != CLOSING[opening.kind]:
            items.append(self.sum())
        self.expect(CLOSING[opening.kind])
        self.finish()
        return items

    def sum(self) -> Tree:
        terms = [self._product()]
        while self.token.kind in ("+", "-"):
            terms.append(self._product())
        return terms[0] if len(terms) == 1 else Tree("sum", terms[0].position, tuple(terms))

    def _product(self) -> Tree:
        factors = [self._signed()]
        while True:
            if self.take("*"):
                factors.append(self._signed())
            elif slash := self.take("/"):
                factors.append(Tree("reciprocal", slash.start, (self._signed(),)))
            elif self.token.kind in STARTS_FACTOR:
                before, position = self.tokens[self.index - 1], self.token.start
                self._refuse_unclear_product(factors[-1])
                factors.append(self._power())
                if before.kind == "number" and _is_plain_fraction(factors[-1]):
                    raise self.error("a mixed number or a product? Write + or *", position)
            elif len(factors) == 1:
                return factors[0]
            else:
                return Tree("product", factors[0].position, tuple(factors))

    def _refuse_unclear_product(self, last: Tree) -> None:
        before, token = self.tokens[self.index - 1], self.token
        if "\n" in self.text[before.end : token.start]:
            raise self.error("a new line starts without an operator: give one polynomial")
        if last.kind == "reciprocal":
            raise self.error("ambiguous: 1/2x may be (1/2)x or 1/(2x); write brackets or *")
        if token.kind != "number":
            return
        n = token.text[:20]
        if before.kind == "letter":
            x = before.text
            raise self.error(
                f"ambiguous: {x}{n} may be {x}^{n} with its superscript lost, or {n}{x}; "
                f"write {x}^{n} or {n}*{x}"
            )
        if before.kind == "number":
            raise self.error("two numbers with no operator between them")
        raise self.error(
            f"ambiguous: {n} may be a lost superscript or a factor; write ^{n} or *{n}"
        )

    def _signed(self) -> Tree:
        position, is_negative = self.token.start, False
        while sign := self.take("+", "-"):
            is_negative ^= sign.kind == "-"
        tree = self._power()
        return Tree("negative", position, (tree,)) if is_negative else tree

    def _power(self) -> Tree:
        if self.depth > MAX_NESTING:
            raise self.error(f"the nesting is deeper than the limit of {MAX_NESTING} levels")
        self.depth += 1
        tree = self._atom()
        if bang := self.take("!"):
            tree = Tree("factorial", bang.start, (tree,))
        if caret := self.take("^"):
            tree = Tree("power", caret.start, (tree, self._signed()))
        elif raised := self.take("superscript"):
            exponent = Tree("number", raised.start, text=raised.text.lstrip("+-"))
            if raised.text[0] == "-":
                exponent = Tree("negative", raised.start, (exponent,))
            tree = Tree("power", raised.start, (tree, exponent))
        if self.token.kind == "superscript":
            raise self.error("a superscript on an exponent: write brackets")
        self.depth -= 1
        return tree

    def _atom(self) -> Tree:
        token = self.take(*STARTS_FACTOR)
        if token is None:
            raise self.unexpected("a number, a variable or a bracket")
        if token.kind in ("number", "letter"):
            if token.kind == "letter":
                self._use(token)
            return Tree(token.kind, token.start, text=token.text)
        if token.kind == "fraction":
            top, bottom = (Tree("number", token.start, text=n) for n in token.text.split("/"))
            return _fraction(token, top, bottom)
        if token.kind == "frac":
            return _fraction(token, self._tex_argument(), self._tex_argument())
        if token.kind == "sqrt":
            if (
                self.token.kind not in ("number", *CLOSING)
                or (token.text, self.token.kind) == TEX_ROOT
            ):
                raise self.error("expected the number under a square root; for others use Q[t]/(m)")
            return Tree("sqrt", token.start, (self._atom(),))
        if token.kind == "Mod":
            return self._residue_class()
        tree = self.sum()
        self.expect(CLOSING[token.kind])
        return tree

    def _tex_argument(self) -> Tree:
        """A group or a single character, as in \\tfrac13."""
        token = self.token
        if token.kind == "number" and len(token.text) > 1 and token.text.isdigit():
            self.tokens[self.index] = token._replace(text=token.text[1:], start=token.start + 1)
            return Tree("number", token.start, text=token.text[0])
        if token.kind not in ("{", "number", "letter"):
            raise self.unexpected("'{'")
        return self._atom()

    def _residue_class(self) -> Tree:
        self.expect("(")
        tree = self.sum()
        self.expect(",")
        start = self.token.start
        self.sum()
        self.moduli.add(self.text[start : self.token.start].strip())
        self.expect(")")
        return tree

    def _use(self, letter: Token) -> None:
        self.letters.setdefault(letter.text, letter)


def _fraction(token: Token, top: Tree, bottom: Tree) -> Tree:
    return Tree("product", token.start, (top, Tree("reciprocal", token.start, (bottom,))), "frac")


def _is_plain_fraction(tree: Tree) -> bool:
    return tree.text == "frac" and tree.parts[0].kind == tree.parts[1].parts[0].kind == "number"
