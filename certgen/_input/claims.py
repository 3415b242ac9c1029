"""Someone else's claim and argument, from the sentences in which they arrive."""

import re
from typing import NamedTuple

from flint import fmpq

from checker._internal import printable

from .._errors import InputError
from .._problem import Claim, Problem, Product
from .polynomials import read_problem
from .reading import Reading
from .rings import read_ring
from .syntax import Parser, Tree
from .tokens import LOOK_ALIKES

VERDICTS = {
    "irreducible": "irreducible",
    "irreducibilis": "irreducible",
    "reducible": "reducible",
    "reducibilis": "reducible",
}
VERDICT = re.compile(r"\b(?:is\s+)?((?:not|nem)\s+)?((?:ir)?reducib(?:le|ilis))\b", re.IGNORECASE)
RING_PHRASE = re.compile(r"(?:over|in)\s+(.+)|(.+?)\s+f[eö]l[eö]tt", re.IGNORECASE | re.DOTALL)
ARTICLE = re.compile(r"\s*(?:the\s+polynomial|az|a(?=\s.*polinom))\s", re.IGNORECASE)
NOUN = re.compile(r"\spolinom\s*\Z", re.IGNORECASE)
TRAILING_RING = re.compile(r"\sover\s+(\S.*)", re.DOTALL)
WITNESS_NAMES = {"p": "p", "prime": "p", "primes": "p", "shift": "shift", "at": "at", "c": "at"}
WITNESS_NAMES |= {"points": "points", "q": "q", "power": "q", "s": "s"}
FLAGS = {"reverse": "reverse", "reversed": "reverse", "reversal": "reverse", "negate": "negate"}
FILLERS = re.compile(r"\b(?:by|with|and|using|the|criterion|reduction)\b|['’]s\b|schönemann-+")
NUMBERS = re.compile(r"[+-]?[0-9]+(/0*[1-9][0-9]*)?(,[+-]?[0-9]+)*")
MINUS_ONE = Tree("negative", 0, (Tree("number", 0, text="1"),))


class Argument(NamedTuple):
    text: str
    method: str
    transforms: tuple[tuple[str, str], ...]  # the rule, and the amount of a shift
    witnesses: dict[str, list[int]]


def read_claim(text: str, over: str | None = None, order: str | None = None) -> Claim:
    if verdict := VERDICT.search(text):
        subject = NOUN.sub("", text[: verdict.start()])
        if article := ARTICLE.match(subject):
            subject = " " * article.end() + subject[article.end() :]
        kind, over = _verdict_and_ring(verdict, over)
        return Claim(kind, read_problem(subject, over, order))
    if "=" not in text:
        raise InputError(
            'a claim reads "POLY is irreducible", "POLY is reducible" or "POLY = (..)(..)^2"'
        )
    if ring := TRAILING_RING.search(text):
        text, over = text[: ring.start()], _same_ring(ring[1].rstrip(". "), over)
    parser = Parser(text)
    if sum(token.kind == "=" for token in parser.tokens) > 1:
        parser.heading()
    left = parser.sum()
    parser.expect("=")
    right = parser.sum()
    parser.finish()
    reading = Reading(parser, over)
    return Claim("factorization", reading.problem(left), _product(right, reading))


def claim_about(problem: Problem, text: str) -> Claim:
    """The claim column of a table: a verdict, or the right side of a factorization."""
    if verdict := VERDICT.match(text.strip()):
        return Claim(_verdict_and_ring(verdict, str(problem.ring))[0], problem)
    if re.fullmatch(r"[^\W\d]{3,}", text.strip()):
        raise InputError(f"the claim '{printable(text[:40])}' is no verdict and no factorization")
    parser = Parser(text.strip().removeprefix("="))
    tree = parser.polynomial()
    reading = Reading(parser, problem.ring)
    return Claim("factorization", problem, _product(tree, reading))


def _verdict_and_ring(verdict: re.Match[str], over: str | None) -> tuple[str, str | None]:
    kind = VERDICTS[verdict[2].lower()]
    if verdict[1]:
        raise InputError("a negated claim is unclear for constants: say irreducible or reducible")
    rest = verdict.string[verdict.end() :].strip().removesuffix(".").strip()
    if not rest:
        return kind, over
    phrase = RING_PHRASE.fullmatch(rest)
    if not phrase:
        raise InputError(
            f"cannot read '{printable(rest[:40])}' after the claim: "
            "a ring is given as 'over GF(7)', an argument with --by"
        )
    return kind, _same_ring(phrase[1] or phrase[2].removeprefix("a "), over)


def _same_ring(stated: str, over: str | None) -> str:
    if over and read_ring(over).to_json() != read_ring(stated).to_json():
        raise InputError(f"the claim is over {read_ring(stated)}, but the ring given is {over}")
    return stated


def _product(tree: Tree, reading: Reading) -> Product:
    reading.expander.sizer.size(tree)
    factors = [
        (reading.problem(part).coefficients, count) for part, count in _powers(tree, reading)
    ]
    return Product(reading.ring.coefficient(["1"]), factors)


def _powers(tree: Tree, reading: Reading) -> list[tuple[Tree, int]]:
    size = reading.expander.sizer.size
    if not size(tree).degree and reading.ring.kind != "Z":
        return [(tree, 1)]
    if tree.kind == "product":
        return [pair for part in tree.parts for pair in _powers(part, reading)]
    if tree.kind == "negative":
        return [(MINUS_ONE, 1), *_powers(tree.parts[0], reading)]
    if tree.kind == "power":
        k: fmpq = size(tree.parts[1]).value
        if k.q == 1 and 1 <= k <= 10**6:
            return [(part, count * int(k)) for part, count in _powers(tree.parts[0], reading)]
    return [(tree, 1)]


def read_argument(text: str) -> Argument:
    """For example "eisenstein p=3 shift=1", "perron reverse" or "by Eisenstein with p = 3"."""
    plain = FILLERS.sub(" ", text.translate(LOOK_ALIKES).lower().replace("ó", "o")).strip(" \t\n.")
    plain = re.sub(r"\s*([=,])\s*", r"\1", plain)
    plain = re.sub(r"\Amod(?:ulo)? *(?:p=|(?=[0-9]))", "mod-p p=", plain)
    method, *words = re.split(r"\s+|,(?=[a-z])", plain.replace("mod p", "mod-p", 1))
    transforms, witnesses = [], dict[str, list[int]]()
    for word in words:
        name, _, value = word.partition("=")
        if name in FLAGS and not value:
            transforms.append((FLAGS[name], ""))
            continue
        name = WITNESS_NAMES.get(name, "")
        is_single = name in ("p", "points") or "," not in value
        if not (name and NUMBERS.fullmatch(value) and is_single) or (
            "/" in value and name != "shift"
        ):
            raise InputError(
                f"cannot read '{printable(word[:40])}' in the argument; it takes p=, shift=, "
                'reverse, negate, at=, points=, q= and s=, as in "eisenstein p=3 shift=1"'
            )
        numbers = [fmpq(number.lstrip("+")) for number in value.split(",")]
        if name == "shift":
            transforms.append(("shift", str(numbers[0])))
        else:
            witnesses.setdefault(name, []).extend(int(number) for number in numbers)
    return Argument(" ".join([method, *words]), method, tuple(transforms), witnesses)
