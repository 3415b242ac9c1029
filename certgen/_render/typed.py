"""The polynomial as the user wrote it, set in TeX."""

from .._model.trees import Tree, subtrees
from .formulas import Formulas, juxtaposed, letter
from .layout import fits_column

SHORTHAND = {"factorial", "sum-over", "product-over", "cyclotomic", "binomial", "dots"}
ATOMS = {"number", "letter", "sqrt", "cyclotomic", "binomial"}


def has_structure(tree: Tree, variable: str) -> bool:
    """Whether it says more than its coefficients do."""

    def is_bracket(part: Tree) -> bool:
        inner = part.parts[0] if part.kind in ("negative", "reciprocal") else part
        return inner.kind == "sum" and any(each.text == variable for each in subtrees(inner))

    return any(
        each.kind in SHORTHAND
        or (each.kind in ("product", "power") and any(map(is_bracket, each.parts)))
        for each in subtrees(tree)
    )


class Typed:
    def __init__(self, formulas: Formulas, variable: str) -> None:
        self.formulas, self.variable = formulas, variable
        self.indices: list[str] = []

    def tex(self, tree: Tree) -> str:
        kind, parts = tree.kind, tree.parts
        if kind == "number":
            return tree.text.lstrip("0").rjust(1, "0") if tree.text.isdigit() else tree.text
        if kind == "letter":
            return self._letter(tree.text)
        if kind == "sum":
            terms = [self._bracketed(part, {"sum"}) for part in parts]
            return " + ".join(terms).replace("+ -", "- ")
        if kind == "negative":
            inner = self._bracketed(parts[0], {"sum"})
            return f"-({inner})" if inner.startswith("-") else f"-{inner}"
        if kind == "product":
            return self._product(parts)
        if kind in ("sum-over", "product-over"):
            return self._series(tree)
        if kind == "power":
            return f"{self._atom(parts[0])}^{{{self.tex(parts[1])}}}"
        if kind == "factorial":
            return f"{self._atom(parts[0])}!"
        texts = [self.tex(part) for part in parts]
        if kind == "cyclotomic":
            return f"\\Phi_{{{texts[0]}}}({[*texts, self.formulas.x][1]})"
        command = {"sqrt": "\\sqrt", "binomial": "\\binom", "dots": "\\cdots"}[kind]
        return command + "".join(f"{{{text}}}" for text in texts)

    def _letter(self, name: str) -> str:
        if name in self.indices:
            return letter(name)
        if name == self.variable:
            return self.formulas.x
        return "i" if name in "iI" else self.formulas.generator

    def _bracketed(self, tree: Tree, kinds: set[str]) -> str:
        return f"({self.tex(tree)})" if tree.kind in kinds else self.tex(tree)

    def _atom(self, tree: Tree) -> str:
        return self.tex(tree) if tree.kind in ATOMS else f"({self.tex(tree)})"

    def _product(self, parts: tuple[Tree, ...]) -> str:
        above = [part for part in parts if part.kind != "reciprocal"]
        below = [part.parts[0] for part in parts if part.kind == "reciprocal"]
        sign = "-" if above[0].kind == "negative" else ""
        above[0] = above[0].parts[0] if sign else above[0]
        if not below:
            text = self._factors(above)
            return f"-({text})" if sign and text.startswith("-") else sign + text
        top, bottom = (self.tex(s[0]) if len(s) == 1 else self._factors(s) for s in (above, below))
        return f"{sign}\\frac{{{top}}}{{{bottom}}}"

    def _factors(self, parts: list[Tree]) -> str:
        text = ""
        for i, part in enumerate(parts):
            loose = {"sum", "negative"} | (set() if i == len(parts) - 1 else SHORTHAND - ATOMS)
            factor = self._bracketed(part, loose - {"dots", "factorial"})
            if text and factor.startswith("-"):
                factor = f"({factor})"
            if len(parts) > 3 and part.kind == "sum" and fits_column(factor):
                factor = f"{{{factor}}}\\allowbreak "  # a line breaks between brackets
            needs_dot = text and (factor[0].isdigit() or factor.startswith((".", "\\frac")))
            text = f"{text} \\cdot {factor}" if needs_dot else juxtaposed(text, factor)
        return text

    def _series(self, tree: Tree) -> str:
        low, high = self.tex(tree.parts[1]), self.tex(tree.parts[2])
        self.indices.append(tree.text)
        term = self._bracketed(tree.parts[0], {"sum", "negative"})
        self.indices.pop()
        sign = "\\sum" if tree.kind == "sum-over" else "\\prod"
        return f"{sign}_{{{letter(tree.text)}={low}}}^{{{high}}} {term}"
