"""Someone else's argument: a method and its witnesses, in keywords or in words."""

import re
import unicodedata
from functools import cache

from flint import fmpq

from ..._model.problem import Argument
from ..._model.wording import refusal
from ..formulas.tokens import LOOK_ALIKES, brief

# What a method is called besides its own name; in lower case and without accents.
METHODS = {
    "eisenstein": "(?:schonemann(?:-+| and | ))?eisenstein(?:-+schonemann)?|schonemann",
    "newton": "newton(?:[ -]poly?i?gon)?(?:-+dumas)?|dumas",
    "artin-schreier": "artin(?:-+| and | )schreier",
    "polya-szego": "polya(?:-+| and | es | )szego",
    "coprime-degree": "coprime[ -]degree|relativ prim fok",
    "no-root": "no[ -]roots?(?= (?:mod|p=|\\\\[pb]?mod)|\\Z)|nincs gyok",
    "rational-root": "(?:no )?rational[ -](?:root|zero)s?|no roots? in q"
    "|(?:nincs )?racionalis[ -]gyok",
    "cyclotomic": "cyclotomic|korosztasi",
    "discriminant": "discriminant(?: is(?: not a| no)(?: perfect)? square)?|diszkriminans",
    "degree-analysis": "degree[ -](?:analysis|patterns?)|fokszam(?:elemzes|analizis)",
    "prime-value": "prime[ -]value|primertek",
    "prime-ideal": "prime[ -]ideal|primideal",
    "trial-division": "trial[ -]division|probaosztas",
    "quartic": "comparing coefficients|undetermined coefficients|egyutthatok osszehasonlitas",
    "trinomial": "trinom(?:ial)?",
    "hensel": "hensel(?:[ -](?:lifting|lemma|felemeles))?",
} | {name: name for name in ("perron", "brauer", "osada", "kronecker", "capelli", "polya", "rabin")}
METHODS |= {"cohn": "cohn", "binomial": "binom"}
SUFFIX = r"(?!owitz)(?:[a-z]*)"  # Hungarian glues its endings on
ACCENTED = {"a": "[aá]", "e": "[eé]", "i": "[ií]", "o": "[oóöő]", "u": "[uúüű]"}
FILLERS = re.compile(
    r"['’]s\b|-?\b(?:by|with|and|es|using|via|the|for|of|a|an|az|it|its|is|has|there|are|because|since"
    r"|after|applied|to|substitution|substituting|criterion|polynomial|test|theorem|method|reduction|reducing|reduce"
    r"|irreducible|irreducibility|irreducibilis|mert|mivel|hiszen|szerint|miatt|alapjan|fele|eseten"
    r"|mellett|(?:kriterium|tetel|teszt|modszer|redukci|helyettesit|prim(?!e)|valaszt)[a-z]*)\b(?![-=])"
)
NUMBER = r"[0-9]+(?:/[0-9]+)?"
POINT = r"(?:[a-z] ?= ?)?([+-]?[0-9]+(?:/[1-9][0-9]*)?)"
BECAUSE = "(?:(?:because|since|mert|mivel|hiszen) )?"
NEGATIVE = re.compile(
    rf"{BECAUSE}(?:its |the |a )?(?:discriminant|diszkriminansa?|[dδ])(?:(?: is)? negative?| ?< ?0)"
)
ROOT = re.compile(
    rf"{BECAUSE}(?:(?:az? )?{POINT} (?:is a (?:root|zero)(?: of it)?|gyoke?(?: neki)?)"
    rf"|it has (?:the|a) (?:root|zero)(?: at)? {POINT}|[fgp]\({POINT}\) ?= ?0"
    r"|\(?[a-z] ?(?P<minus>[-+] ?[0-9]+)\)? (?:is a factor|divides it)"
    r"|it is divisible by \(?[a-z] ?(?P<divisor>[-+] ?[0-9]+)\)?)"
)
# Words that fit only one verdict, though the method serves both.
SAYS = {
    "irreducible": r"\b(?:no|not|nincs)\b.*(?:root|zero|gyok|square)",
    "reducible": r"\b(?:has|there is) an? rational",
}
# Phrases to keywords, in this order.
PHRASES = [
    (r"(?<=[0-9])-[a-z]{1,3}\b", ""),  # 2-vel
    (r"\\[pb]?mod\b", "mod"),
    (r"(?:over |in )?(?:gf|f|z)[_(]\{?([0-9]+)[)}]?(?:\[x\])?(?: felett)?", r"mod \1"),
    (rf"(?:x ?(?:->|↦|→|\\mapsto|\\to|=) ?|f\()[xytu] ?([+-]) ?({NUMBER})\)?", r" shift=\1\2 "),
    (r"[(){}$:;]", " "),
    (r"\s*([=,])\s*", r"\1"),
    (rf"\b(?:shift(?:ed|ing)?(?: by)?|eltolas) ([+-]?{NUMBER})", r"shift=\1"),
    (r"\b(?:fordit|reciprok)[a-z]*", "reverse"),
    (r"(?<=[0-9]) (?:and|es) (?:mod(?:ulo)? )?(?=[0-9])", ","),
    (r"\b(?:at|with|for) (?=[a-z]+=)", ""),
    (r"\b(?:at )?(?:the )?primes? (?:p=)?(?=[0-9])", "p="),
    (r"\b(?:at|(?:in )?base) ([+-]?[0-9])", r"at=\1"),
]
WITNESS_NAMES = {"p": "p", "prime": "p", "primes": "p", "shift": "shift", "at": "at", "c": "at"}
WITNESS_NAMES |= {"b": "at", "base": "at"}
WITNESS_NAMES |= {"points": "points", "q": "q", "power": "q", "s": "s"}
FLAGS = {"reverse": "reverse", "reversed": "reverse", "reversal": "reverse", "negate": "negate"}
NUMBERS = re.compile(r"[+-]?[0-9]+(/0*[1-9][0-9]*)?(,[+-]?[0-9]+)*")
TAKES_A_POINT = (
    "prime-value",
    "capelli",
    "polya-szego",
    "cohn",
)  # for the others, "at 2" is a prime


@cache
def method_name() -> re.Pattern[str]:
    """With or without accents. It is slow to compile, and seldom needed."""
    spellings = "|".join(METHODS.values())
    return re.compile(rf"(?i)\b(?:{re.sub('[aeiou]', lambda m: ACCENTED[m[0]], spellings)})")


def read_argument(text: str) -> Argument:
    """For example "eisenstein p=3 shift=1", "perron reverse" or "by Eisenstein at 3"."""
    if root := ROOT.fullmatch(_plain(text)):
        c = fmpq(next(filter(None, root.groups())).replace(" ", "").lstrip("+"))
        c = str(-c if root["minus"] or root["divisor"] else c)
        return Argument(f"rational-root root={c}", "rational-root", (), {}, ("root", c))
    if NEGATIVE.fullmatch(_plain(text)):
        return Argument("discriminant negative", "discriminant", (), {}, ("negative",))
    method, *words = _keywords(text)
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
            raise refusal("argument-word", text=brief(word))
        numbers = [fmpq(number.lstrip("+")) for number in value.split(",")]
        if name == "shift":
            transforms.append(("shift", str(numbers[0])))
        else:
            witnesses.setdefault(name, []).extend(int(number) for number in numbers)
    said = next((verdict for verdict, words in SAYS.items() if re.search(words, _plain(text))), "")
    premise: tuple[str, ...] = ("proves", said) if said else ()
    if re.search(r"\bis (?:an )?eisenstein", _plain(text)):
        premise = ("as-given",)
    return Argument(" ".join([method, *words]), method, tuple(transforms), witnesses, premise)


def _plain(text: str) -> str:
    decomposed = unicodedata.normalize("NFD", text.translate(LOOK_ALIKES).lower())
    return " ".join(re.sub("(?<=[a-z])[\u0300-\u036f]+", "", decomposed).split())


def _keywords(text: str) -> list[str]:
    """The method first."""
    plain = _plain(text)
    method, says_at = None, re.search(r"\bat [+-]?[0-9]", plain)
    for name, spellings in METHODS.items():
        if found := re.search(rf"\b(?:{spellings}){SUFFIX}(?:-(?=[a-z]))?", plain):
            method, plain = name, f"{plain[: found.start()]} {plain[found.end() :]}"
            break
    for phrase, keyword in PHRASES:
        plain = re.sub(phrase, keyword, plain)
    plain = FILLERS.sub(" ", plain).strip(" .,")
    if says_at and method not in TAKES_A_POINT:
        plain = plain.replace("at=", "p=")
    plain, moduli = re.subn(r"\bmod(?:ulo)? *(?:p=|(?=[0-9]))", "p=", plain)
    words = re.split(r"[\s,]*\s[\s,]*|,(?=[a-z])", re.sub(r"\bmod(ulo)? p\b", "mod-p", plain))
    words = [f"p={word}" if word.isdigit() and method else word for word in words]
    if moduli and not method and "mod-p" not in words:
        are_several = moduli > 1 or re.search("p=[0-9]+,[0-9]", plain)
        is_each_irreducible = "irreducib" in text.lower()
        method = "degree-analysis" if are_several and not is_each_irreducible else "mod-p"
    return [method, *filter(None, words)] if method else words


def one_argument(*texts: str | None) -> Argument | None:
    """From the sentence and from --by, which must agree."""
    arguments = [read_argument(text) for text in texts if text is not None]
    premises = {argument.premise for argument in arguments if argument.premise}
    if len(premises) > 1 or any(other[1:4] != arguments[0][1:4] for other in arguments):
        raise refusal("two-arguments")
    return max(arguments, key=lambda argument: argument.premise, default=None)
