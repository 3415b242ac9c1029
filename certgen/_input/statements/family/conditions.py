"""The conditions of --where."""

import re
from collections.abc import Callable
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from checker._internal.families import LARGEST_MODULUS, Expression, is_name, operator_of, parts

from ...._model.wording import refusal
from ...formulas.tokens import Span, brief, cut_outside_brackets
from .formulas import expression_of, free_letters, negated, operators_in, parser_for, prepared

Condition = list[Any]

SPELLINGS = {
    " ": r"\$|\\[,;:! ]|\\q?quad|\\left|\\right|\\(?:text|mathrm|mbox|operatorname)(?=\{)|~",
    " != ": r"≠|≢|\\neq?(?![a-z])|\\not *(?:\\equiv|=)|<>|/=|!≡",
    " >= ": r"≥|⩾|\\geq?(?:slant)?(?![a-z])|=>",
    " <= ": r"≤|⩽|\\leq?(?:slant)?(?![a-z])|=<",
    " = ": r"≡|==|\\equiv",
    " ∤ ": r"\\nmid|\b(?:does not|doesn't) divide\b|\bnem osztja\b",
    " ∣ ": r"\\mid|\bdivides\b|\bosztja\b",
    "|": r"\\[lr]?vert",
    "±": r"\\pm(?![a-z])|\+-|\+/-",
    " integer": r"(?:∈|\\in|\bin\b) *(?:ℤ|ZZ?\b|\\mathbb *\{?Z\}?)",
    " gcd(": r"\\?\b(?:gcd|lnko)\}? *\(",
}
MODULUS = re.compile(
    r"(?P<rest>.+?) *[({]? *(?:\\[pb]?mod|\bmod(?:ulo)?) *\{?(?P<modulus>[0-9]+)\}? *[)}]?"
)
RELATION = re.compile(r"(>=|<=|!=|=|<|>)")
SEPARATOR = re.compile(r"[(\[]|[)\]]|[,;]|\b(?:and|és)\b")
OPENING = re.compile(r"(?:(?:for|all|every|any|each|where|with|ahol|minden) +)*")
FILLERS = (
    "integers?|egész(?:ek)?|is|are|an?|any|arbitrary|numbers?|szám(?:ok)?|tetszőleges"
    "|pairwise|páronként"
)
PLURAL = r"integers|numbers|primes|distinct|\w+[aeo]k"
DISTINCT = "distinct|different|különböző(?:e?k)?"
PROPERTIES: dict[str, Callable[[Expression], list[Condition]]] = {
    FILLERS: lambda a: [],
    "primes?|prím(?:ek|szám(?:ok)?)?": lambda a: [["prime", a]],
    "composite|összetett": lambda a: [[">=", a, "2"], ["not", ["prime", a]]],
    "odd|páratlan(?:ok)?": lambda a: [["mod", a, "2", ["1"]]],
    "even|páros(?:ak)?": lambda a: [["mod", a, "2", ["0"]]],
    "positive|pozitív(?:ak)?": lambda a: [[">=", a, "1"]],
    "negative|negatív(?:ak)?": lambda a: [["<=", a, "-1"]],
    "non-?negative|nemnegatív(?:ak)?": lambda a: [[">=", a, "0"]],
    "non-?zero|nemnulla": lambda a: [["!=", a, "0"]],
}
OF_PAIRS = {DISTINCT: "!=", "coprime": "coprime"}
WORDS = re.compile(rf"(?P<subject>.+?)(?P<words>(?: +(?:{'|'.join([*PROPERTIES, *OF_PAIRS])}))+)")
IN_FORMS = {"+", "*", "-", "^", "abs"}


class Where(NamedTuple):
    conditions: list[Condition]
    letters: list[str]
    sequence: str | None
    words: list[str]  # runs of letters, each with a letter that stands nowhere alone


def _items(text: str) -> list[str]:
    items = cut_outside_brackets(text, SEPARATOR)
    return [" ".join(item.split()) for item in items if item.strip()]


def _described_letters(text: str, comparison: str, words: list[str]) -> list[str]:
    """In "n >= 3 odd" the words are about n, and in "p < q primes" about both."""
    sides = [side.strip() for side in RELATION.split(comparison)[::2]]
    lettered = [side for side in sides if re.search(r"[^\W\d]", side)]
    is_about_all = any(re.fullmatch(PLURAL, word) for word in words) or "!=" in comparison
    if not lettered or not all(map(is_name, lettered)) or (lettered[1:] and not is_about_all):
        raise refusal("condition-ambiguous", text=brief(text))
    return lettered


def _refuse_shared_bounds(items: list[str]) -> None:
    """Most people mean by "0 < a, b < 5" that both lie between, but not all."""
    for first, second in pairwise(items):
        left, right = ([part.strip() for part in RELATION.split(each)] for each in (first, second))
        if len(left) == 3 and len(right) == 3 and left[1][0] == right[1][0] in "<>":
            a, b = left[2], right[0]
            if is_name(a) and is_name(b) and not is_name(left[0]) and a not in (b, right[2]):
                raise refusal("condition-ambiguous", text=brief(f"{first}, {second}"))


class Reader:
    def __init__(self) -> None:
        self.letters: list[str] = []
        self.sequence: str | None = None
        self.runs: list[str] = []  # "ab" is a product, but "or" is a word that we do not know
        self.said_prime: list[Expression] = []  # divisors that are read as primes

    def form(self, text: str) -> Expression:
        if re.search(r"\\bar|\\overline", text):
            raise refusal("condition-unknown", text=brief(text))
        marked = re.sub(
            r"\| *([^|]+?) *\||\babs\(([^()]+)\)", lambda m: f"\\bar{{{m[1] or m[2]}}}", text
        )
        parser = parser_for(Span.of(prepared(marked, set())))
        self.runs += re.findall(r"(?<![\\A-Za-z])[A-Za-z]{1,2}(?![A-Za-z])", marked)
        expression = expression_of(parser.expression(), parser)
        is_polynomial = operators_in(expression) <= IN_FORMS and all(
            is_name(part[1]) if operator_of(part) == "abs" else str(part[2]).isdigit()
            for part in parts(expression)
            if operator_of(part) in ("abs", "^")
        )
        if not is_polynomial:
            raise refusal("condition-not-polynomial", text=brief(text.strip()))
        self.letters += [name for name in free_letters(expression) if name not in self.letters]
        return expression

    def integer(self, text: str) -> int:
        if not re.fullmatch(r" *[-+−]? *[0-9]{1,30} *", text):
            raise refusal("condition-unknown", text=brief(text.strip()))
        return int(text.replace("−", "-").replace(" ", ""))

    def modulus(self, text: str) -> str:
        if not 1 <= self.integer(text) <= LARGEST_MODULUS:
            raise refusal("modulus-limit", limit=f"{LARGEST_MODULUS:,}")
        return str(self.integer(text))

    def item(self, subjects: list[str], text: str) -> list[Condition]:
        """`subjects` are the bare letters before it, as in "a, b odd"."""
        described = WORDS.fullmatch(text)
        if described and not text.endswith(" a"):  # that is the letter, as in "b > a"
            if re.search(rf"\ba (?:even|odd|integer)|\ba .*(?:{PLURAL})", described["words"]):
                raise refusal("condition-unknown", text=brief(text))  # this "a" is no article
            named, words = described["subject"], described["words"].split()
            if not RELATION.search(named):
                return self._described([*subjects, named.strip()], words)
            letters = _described_letters(text, named, words)
            return self._described([*subjects, *letters], words) + self.item(subjects, named)
        if subjects:
            _, *relation = RELATION.split(text, 1)
            if not relation or not is_name(RELATION.split(text)[0].strip()):
                raise refusal("condition-unknown", text=brief(subjects[0]))
            texts = [*(subject + "".join(relation) for subject in subjects), text]
            return [condition for each in texts for condition in self.item([], each)]
        if gcd := re.fullmatch(r"(?:gcd)?\((.+),(.+)\) *= *1", text):
            return [["coprime", self.form(gcd[1]), self.form(gcd[2])]]
        if divides := re.fullmatch(r"([^|<=>]+)([|∣∤])([^|<=>]+)", text):
            return [self._divisibility(*divides.groups())]
        if congruence := MODULUS.fullmatch(text):
            return [self._congruence(congruence["rest"], self.modulus(congruence["modulus"]))]
        return self._comparisons(text)

    def _described(self, subjects: list[str], words: list[str]) -> list[Condition]:
        if indexed := re.fullmatch(r"([^\W\d_])_\{?[a-z]\}?", subjects[0]):
            known = [w for w in words if re.fullmatch(DISTINCT, w)]
            others = [w for w in words if not re.fullmatch(FILLERS, w)]
            if subjects[1:] or others != known or self.sequence not in (None, indexed[1]):
                raise refusal("sequence-condition")
            self.sequence = indexed[1]
            return [["distinct", indexed[1]]] if known else []
        forms, found = [self.form(subject) for subject in subjects], []
        for word in words:
            for spelling, conditions in PROPERTIES.items():
                found += [c for a in forms for c in conditions(a) if re.fullmatch(spelling, word)]
            for spelling, kind in OF_PAIRS.items():
                if re.fullmatch(spelling, word):
                    if len(forms) < 2:
                        raise refusal("condition-unknown", text=brief(f"{subjects[0]} {word}"))
                    found += [[kind, a, b] for a, b in combinations(forms, 2)]
        return found

    def _divisibility(self, divisor: str, sign: str, multiple: str) -> Condition:
        if divisor.strip().isdigit():
            condition = ["mod", self.form(multiple), self.modulus(divisor), ["0"]]
            return ["not", condition] if sign == "∤" else condition
        self.said_prime.append(p := self.form(divisor))
        condition = ["coprime", self.form(multiple), p]
        return condition if sign == "∤" else ["not", condition]

    def _congruence(self, text: str, modulus: str) -> Condition:
        sides = RELATION.split(text)
        if len(sides) != 3 or sides[1] not in ("=", "!="):
            raise refusal("condition-unknown", text=brief(text))
        left, residues = self.form(sides[0]), []
        if re.search(r"[^\W\d]", re.sub(r"\b(?:or|vagy)\b", "", sides[2])):
            left, residues = ["+", left, negated(self.form(sides[2]))], [0]
        for part in () if residues else re.split(r"\b(?:or|vagy)\b", sides[2]):
            value = self.integer(part.strip().removeprefix("±"))
            residues += [value, -value] if "±" in part else [value]
        reduced = sorted({r % int(modulus) for r in residues})
        condition = ["mod", left, modulus, [*map(str, reduced)]]
        return condition if sides[1] == "=" else ["not", condition]

    def _comparisons(self, text: str) -> list[Condition]:
        pieces = [piece.strip() for piece in RELATION.split(text)]
        relations = pieces[1::2]
        if not relations or not all(pieces) or ("!=" in relations and relations[1:]):
            raise refusal("condition-unknown", text=brief(text))
        found = []
        for (left, right), relation in zip(pairwise(pieces[::2]), relations, strict=True):
            size = re.fullmatch(r"\|([^|]+)\|", left)
            if size and not is_name(size[1].strip()) and relation[0] == "<":
                inner, bound = self.form(size[1]), self.form(right)
                found += [[relation, negated(bound), inner], [relation, inner, bound]]
            elif relation == "!=" and right.startswith("±"):
                value = self.form(right[1:])
                found += [["!=", self.form(left), each] for each in (value, negated(value))]
            else:
                found.append([relation, self.form(left), self.form(right)])
        return found


def read_where(text: str) -> Where:
    plain = re.sub(r"relatively prime|relatív prím(?:ek)?", "coprime", prepared(text, set()))
    plain = re.sub(r"\\(?:text|mbox)\{([^{}]*)\}", r" \1 ", plain).strip().rstrip(".")
    for meaning, spelling in SPELLINGS.items():
        plain = re.sub(spelling, meaning, plain)
    reader, conditions, subjects = Reader(), list[Condition](), list[str]()
    items = [OPENING.sub("", item, 1) for item in _items(plain)]
    _refuse_shared_bounds(items)
    unequal: list[Expression] = []  # what the last item has set apart from a number
    for item in items:
        if is_name(item) or re.fullmatch(r"\\[a-z]+", item):
            subjects.append(item)
        elif re.fullmatch(r"[-−]?[0-9]+", item) and unequal and not subjects:
            conditions += [["!=", a, reader.form(item)] for a in unequal]  # a, b != 0, 1
        else:
            found, subjects = reader.item(subjects, item), []
            conditions += found
            unequal = [each[1] for each in found if each[0] == "!=" and "!=" in item]
    if subjects or not (reader.letters or reader.sequence):
        raise refusal("condition-unknown", text=brief(subjects[0] if subjects else text))
    for p in reader.said_prime:
        if ["prime", p] not in conditions:
            raise refusal("divisor-not-prime")
    unique = [each for i, each in enumerate(conditions) if each not in conditions[:i]]
    words = [run for run in reader.runs if not set(run) <= set(reader.runs)]
    return Where(unique, reader.letters, reader.sequence, words)
