"""Reading a text by one of the Lark grammars in this folder.

The terminals of a grammar are its words, each a list of regular expressions; the first that fits
is taken, and a space stands for any white space. What lies between two words is TEXT, for another
reader, unless a terminal that begins with ^ fits all of it. A bracket is not looked into. It is
part of the TEXT, or in a grammar that declares them a ROUND, SQUARE or CURLY.

Texts with the same sequence of terminals are parsed once, and Lark is loaded only for a parse.
"""

import os
import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain, islice
from typing import Any, NamedTuple

from ..._model.wording import refusal
from ..formulas.tokens import DOLLAR_OF_TEX, Span

MOST_WORDS, MOST_READINGS, LONGEST_RUN = 400, 500, 24
TERMINAL = re.compile(r"(?m)^([A-Z_]+): (.*(?:\n +\|.*)*)")
PATTERN = re.compile(r"/((?:\\.|[^/\\])+)/(i?)")
LETTER = r"[^\W\d_²³¹⁰-₉]"
BRACKET = re.compile(r"[(\[{]|[)\]}]")
GROUPS = {"(": "ROUND", "[": "SQUARE", "{": "CURLY"}
WORDS_IN_TEX = re.compile(
    r"\\(?:text(?:rm|bf)?|mbox|math(?:bb|bf|rm|sf)|Bbb|operatorname)\s*"
    r"(?:\{([^{}]*[a-z]{2}[^{}]*|\s*(?:GF|[ZQRCFNP])\s*)\}|([ZQRCFNP]))|\\([ZQRCFN])\3?(?![A-Za-z])"
)
TEX_LAYOUT = re.compile(r"\\(?:q?quad|(?:left|right)(?![a-z])|[,;:! ()\[\]]|(?=[{}]))|~(?!=[^~])")
IN_A_FONT = re.compile("[ℂ-ℤ𝐀-𝚣]")


class Part(NamedTuple):
    kind: str  # a rule or a terminal
    span: Span
    parts: tuple["Part", ...] = ()

    def __str__(self) -> str:
        return without_layout(self.span.text)[self.span.start : self.span.end]

    def each(self, *kinds: str) -> list["Part"]:
        """The outermost parts of these kinds, at any depth."""
        return [a for b in self.parts for a in ([b] if b.kind in kinds else b.each(*kinds))]

    @property
    def inside(self) -> Span:
        """Of a bracket."""
        return Span(self.span.text, self.span.start + 1, self.span.end - 1)


class NoReading(Exception):
    """Its argument is the place of the first word that fits nowhere."""


@lru_cache(maxsize=4)
def without_layout(text: str) -> str:
    """The same length, with spaces for the marks that TeX puts around words, and in one font."""

    def unwrapped(match: re.Match[str]) -> str:
        group = match.lastindex or 0
        return (" " * (match.start(group) - match.start()) + match[group]).ljust(len(match[0]))

    text = text.replace("$", " ") if DOLLAR_OF_TEX.search(text) else text
    text = IN_A_FONT.sub(lambda match: unicodedata.normalize("NFKC", match[0])[0], text)
    return TEX_LAYOUT.sub(lambda match: " " * len(match[0]), WORDS_IN_TEX.sub(unwrapped, text))


def stripped(span: Span) -> Span:
    words = without_layout(span.text)[span.start : span.end]
    start = span.end - len(words.lstrip())
    return Span(span.text, start, start + len(words.strip()))


def _as_word(pattern: str, flag: str) -> str:
    """A word neither begins nor ends amid letters, unless it says itself what precedes it."""
    start = "" if pattern.startswith("(?<=") else rf"(?:(?<!{LETTER})(?<!\\)|(?!{LETTER}))"
    spaced = pattern.replace(" ", r"\s+")
    return rf"{start}(?{flag}:{spaced})(?:(?!{LETTER})|(?<!{LETTER}))"


def _is_product(words: str, start: int, end: int) -> bool:
    """As the by of "x^2 + by" is."""
    before, after = words[max(start - 3, 0) : start].rstrip(), words[end : end + 3].lstrip()
    is_operand = before.endswith(tuple("+-*/=")) or after.startswith(tuple("+*/^="))
    return end - start == 2 and words[start:end].islower() and is_operand and "^" not in before


def _end_of_bracket(words: str, start: int, end: int) -> int | None:
    depth = 0
    for mark in BRACKET.finditer(words, start, end):
        depth += 1 if mark[0] in GROUPS else -1
        if not depth:
            return mark.end()
    return None


class Grammar:
    def __init__(self, name: str, *starts: str) -> None:
        self._path, self._starts = os.path.join(os.path.dirname(__file__), f"{name}.lark"), starts
        self._parses = lru_cache(maxsize=256)(self._parsed)

    @cached_property
    def _source(self) -> str:
        with open(self._path, encoding="utf-8") as file:
            return file.read()

    @cached_property
    def _patterns(self) -> tuple[re.Pattern[str], re.Pattern[str]]:
        """Of the words, and of what may stand between them."""
        words, between = [], []
        for name, text in TERMINAL.findall(self._source):
            if text.startswith("/^"):
                between.append(f"(?P<{name}>{PATTERN.findall(text)[0][0]})")
            else:
                words.append(f"(?P<{name}>{'|'.join(_as_word(*p) for p in PATTERN.findall(text))})")
        marks = rf"(?!\s|(?<=\d)\d)(?:{'|'.join(words)}|(?P<bracket>[(\[{{]))"
        return re.compile(marks), re.compile("|".join([*between, "(?s:.*)"]))

    def _marks(self, span: Span) -> Iterator[Part]:
        words, place, are_paired = without_layout(span.text)[: span.end], span.start, True
        while match := self._patterns[0].search(words, place):
            kind, (start, place) = str(match.lastgroup), match.span()
            if kind == "bracket":
                end = _end_of_bracket(words, start, span.end) if are_paired else None
                are_paired, place = end is not None, end or place
                kind = GROUPS[match[0]] if end and "%declare ROUND" in self._source else "TEXT"
            if kind != "TEXT" and not _is_product(words, start, place):
                yield Part(kind, Span(span.text, start, place))

    def words(self, span: Span) -> list[Part]:
        """The middle of a long run of TEXT and PAUSE is one TEXT."""
        found, place, run = list[Part](), span.start, 0
        for mark in chain(self._marks(span), [Part("", span._replace(start=span.end))]):
            gap = stripped(Span(span.text, place, mark.span.start))
            if gap.start < gap.end:
                kind = self._patterns[1].fullmatch(str(Part("", gap)))
                found.append(Part((kind and kind.lastgroup) or "TEXT", gap))
            run = run + 1 if mark.kind == "PAUSE" and gap.start < gap.end else 0
            if run > LONGEST_RUN:
                first, _, last = found[-11:-8]
                found[-11:-8] = [Part("TEXT", first.span._replace(end=last.span.end))]
            found.append(mark)
            place = mark.span.end
        return found[:-1]

    @cached_property
    def _lark(self) -> Any:
        import lark

        class Listed(lark.lexer.Lexer):
            def __init__(self, _: object) -> None: ...

            def lex(self, kinds: Any) -> Iterator[lark.Token]:  # type: ignore[override]
                return (lark.Token(kind, i) for i, kind in enumerate(kinds))

        names = {"TEXT", *(name for name, _ in TERMINAL.findall(self._source))}
        rules = f"{TERMINAL.sub('', self._source)}\n%declare {' '.join(sorted(names))}\n"
        return lark.Lark(rules, lexer=Listed, ambiguity="forest", start=[*self._starts])

    def _parsed(self, kinds: tuple[str, ...], start: str) -> list[Any] | int:
        from lark import UnexpectedInput

        try:
            parses = islice(_unfolded(self._lark.parse(kinds, start)), MOST_READINGS + 1)
            return [parse for (parse,) in parses]
        except RecursionError:
            raise refusal("too-many-words", limit=MOST_WORDS) from None
        except UnexpectedInput as error:
            place = getattr(getattr(error, "token", None), "value", None)
            return place if isinstance(place, int) else len(kinds) - 1

    def readings(self, words: list[Part], start: str | None = None) -> list[Part]:
        if len(words) > MOST_WORDS:
            raise refusal("too-many-words", limit=MOST_WORDS)
        parses = self._parses(tuple(word.kind for word in words), start or self._starts[0])
        if isinstance(parses, int):
            raise NoReading(parses)
        if len(parses) > MOST_READINGS:
            raise refusal("too-many-readings")
        return [_bound(parse, words) for parse in parses]


def _unfolded(node: Any) -> Iterator[tuple[Any, ...]]:
    """Each way to read a node of Lark's forest, as places of words and rules with their parts.

    Lark's own tree of all parses can be exponentially larger than the forest.
    """
    if node is None or hasattr(node, "token"):
        yield () if node is None else (node.token.value,)
        return
    for way in node.children:
        name = str(way.rule.alias or way.rule.origin.name)
        for left in _unfolded(way.left):
            for right in _unfolded(way.right):
                is_inlined = node.is_intermediate or name.startswith("_")
                yield left + right if is_inlined else ((name, left + right),)


def _bound(parse: Any, words: list[Part]) -> Part:
    if isinstance(parse, int):
        return words[parse]
    parts = tuple(_bound(each, words) for each in parse[1])
    return Part(parse[0], parts[0].span._replace(end=parts[-1].span.end), parts)
