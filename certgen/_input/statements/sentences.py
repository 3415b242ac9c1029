"""A statement in English or Hungarian, taken apart into formula, ring, verdict and argument.

The argument is cut out first, and then the verdict. What is left loses words and rings from both
its ends, until it is a formula.
"""

import re
from dataclasses import dataclass, field

from ..._model.problem import Message
from ..._model.wording import refusal
from ..formulas.cursor import require_room_for
from ..formulas.tokens import DOLLAR_OF_TEX, Span, brief
from ..rings.building import unknown_ring
from ..rings.spellings import ring_name
from .arguments import method_name
from .labels import trimmed, unnumbered


def _words(*spellings: str) -> str:
    return rf"(?<![^\W\d_])(?<!\\)(?i:{'|'.join(spellings)})(?![^\W\d_])".replace(" ", r"\s+")


VERDICTS = {
    "irreducible": "irreducible|irreducibilis|felbonthatatlan|unfactorable",
    "reducible": "reducible|reducibilis|felbontható|bontható fel|factorable|be factored",
}
VERDICT = re.compile(
    _words(
        r"(?P<negation>(?:not|isn['’]t|nem|cannot|can['’]t) (?:an? )?)?(?:can )?"
        rf"(?:(?P<irreducible>{VERDICTS['irreducible']})|{VERDICTS['reducible']})(?:-e)?"
    )
)
EQUALS = re.compile(_words("factors as", "factori[sz]es as", "splits as", "equals"))
OPENING_WORDS = re.compile(
    _words(
        r"(?:show|prove|verify|check|decide|determine) (?:that|whether|if)",
        r"(?:bizonyít|igazol|mutas|döntsü|dönts)\w*(?: be| meg| el)?,? hogy",
        "igaz-e,? hogy", "claim", "állítás", "let", "legyen", "is", "the", "then", "az",
        r"polynomial(?!\()", "polinom",
        r"a(?= [0-9$]| .*polinom| .*f[eö]l[eö]tt| pol)",
    )
)  # fmt: skip
CLOSING_WORDS = re.compile(_words("is", "is an?", "polynomial", "polinom", "egy", "as a") + r"\Z")
BY = re.compile(_words("by", "using", "via", "because", "since", "mert", "mivel", "hiszen"))
ACCORDING_TO = re.compile(_words("szerint", "miatt", "alapján"))
ARTICLE = re.compile(r"(?i:\baz?\s+|\()\Z")
RING_FOLLOWS = re.compile(
    r"(?P<opening>[(\[]\s*)?"
    rf"(?:(?P<over>{_words('over')})|(?P<within>{_words('in')}|∈|\\in(?![a-z]))"
    rf"|(?P<modulo>(?!Mod\s*[(\[]){_words('mod', 'modul[oó]')}|\\[pb]?mod(?![a-z])))"
)
RING_PRECEDES = re.compile(
    rf"(?P<over>{_words('f[eö]l[eö]tti?')})|-(?:b[ae]n|(?P<beli>beli))\b|(?<=test)[eé]?(?:n?ben)\b"
)
TEXT_IN_TEX = re.compile(r"\\(?:text(?:rm)?|mbox|mathrm|operatorname)\s*\{([^{}]*)\}")
TEX_SPACE = re.compile(r"\\(?:q?quad|[,;:! ()\[\]])|~")
# No word, label or ring can hide in these characters.
BARE_FORMULA = re.compile(r"(?:[-+*^/0-9x ]++|\(-[0-9]+\))*+|\[[-0-9, ]*+\]")
LONGEST_PHRASE = 5000
MOST_PHRASES = 20


@dataclass
class Sentence:
    formula: Span
    rings: list[str] = field(default_factory=list)  # over which the statement is made
    home: str | None = None  # where the coefficients lie, as in "f in Z[x] is irreducible over Q"
    verdict: str | None = None
    is_negated: bool = False
    argument: str | None = None
    notes: list[Message] = field(default_factory=list)


def read_sentence(text: str, may_be_numbered: bool = True) -> Sentence:
    require_room_for(text)
    if BARE_FORMULA.fullmatch(text) and not text.startswith("*"):
        return Sentence(Span.of(text))
    text = EQUALS.sub(lambda match: "=".center(len(match[0])), text) if " " in text else text
    span, notes = unnumbered(Span.of(text)) if may_be_numbered else (trimmed(Span.of(text)), [])
    sentence, words = Sentence(span, notes=notes), Span(_without_tex(text), span.start, span.end)
    words, sentence.argument = _without_argument(words)
    sides = [words]
    if verdict := VERDICT.search(*words):
        sentence.is_negated = bool(verdict["negation"])
        is_irreducible = bool(verdict["irreducible"]) != sentence.is_negated
        sentence.verdict = "irreducible" if is_irreducible else "reducible"
        sides = [words._replace(end=verdict.start()), words._replace(start=verdict.end())]
    peeled = [_peeled(side, sentence, is_predicate=i == 1) for i, side in enumerate(sides)]
    formula, *extra = [side for side in peeled if side.start < side.end] or peeled[:1]
    if extra:
        raise refusal("after-the-claim", text=brief(extra[0]))
    sentence.formula = formula._replace(text=text)
    return sentence


def _without_tex(text: str) -> str:
    """The same length, with spaces for the marks that TeX puts around words."""

    def unwrapped(match: re.Match[str]) -> str:
        is_word = re.search("[a-z]{2}", match[1])
        return f"{match[1]} ".rjust(len(match[0])) if is_word else match[0]

    if DOLLAR_OF_TEX.search(text):
        text = text.replace("$", " ")
    if "\\" not in text and "~" not in text:
        return text
    return TEX_SPACE.sub(lambda match: " " * len(match[0]), TEXT_IN_TEX.sub(unwrapped, text))


def _without_argument(words: Span) -> tuple[Span, str | None]:
    text, verdict = words.text, VERDICT.search(*words)
    by, according = BY.search(*words), ACCORDING_TO.search(*words)
    # Before the verdict, "trinomial" is an argument only with "by" or its Hungarian equivalent.
    named = method_name().search(*words) if according else None
    if verdict and not named:
        named = method_name().search(text, verdict.end(), words.end)
    starts = [match.start() for match in (by, named) if match]
    if not starts:
        return words, None
    start, end = min(starts), words.end
    if article := ARTICLE.search(text, max(words.start, start - 5), start):
        start = article.start()
    if start == words.start or (verdict and start < verdict.start()):
        *_, last = [None, *VERDICT.finditer(*words)]
        stop = last.start() if last else end
        commas = [match.end() for match in re.compile(r",\s").finditer(text, start, stop)]
        end = according.end() if according else max(commas, default=stop)
    elif (ring := re.compile(_words("over")).search(text, start, end)) and not _speaks_of_reduction(
        text, start, ring.start()
    ):
        end = ring.start()
    blanked = text[:start] + " " * (end - start) + text[end:]
    return words._replace(text=blanked), text[start:end].strip(" ,")


def _speaks_of_reduction(text: str, start: int, end: int) -> bool:
    """In "because it is irreducible over GF(2)" the ring belongs to the argument."""
    return bool(VERDICT.search(text, start, end) or "reduc" in text[start:end].lower())


def _peeled(span: Span, sentence: Sentence, is_predicate: bool) -> Span:
    for _ in range(MOST_PHRASES):
        text, start, end = span = trimmed(span)
        if word := OPENING_WORDS.match(text, start, min(end, start + LONGEST_PHRASE)):
            span = span._replace(start=word.end())
        elif word := CLOSING_WORDS.search(text, max(start, end - 40), end):
            span = span._replace(end=word.start())
        elif phrase := _ring_before_its_word(span) or _ring_after_its_word(span):
            span, ring, is_within = phrase
            if is_within and not is_predicate and not sentence.home:
                sentence.home = ring
            else:
                sentence.rings.append(ring)
        else:
            break
    return span


Phrase = tuple[Span, str, bool]  # what is left, the ring, and whether the word is "in"


def _ring_after_its_word(span: Span) -> Phrase | None:
    """At the end; or at the start, up to a comma or a colon."""
    text, start, end = span
    unknown = None
    first = RING_FOLLOWS.match(text, start, end)
    last_ones = RING_FOLLOWS.finditer(text, max(start, end - LONGEST_PHRASE), end)
    for word in [first, *last_ones] if first else last_ones:
        marks = re.compile(r"[,:]\s").finditer(text, word.end(), min(end, start + LONGEST_PHRASE))
        for stop in [*(mark.start() for mark in marks if word is first), end][-MOST_PHRASES:]:
            ring = text[word.end() : stop].strip()
            ring = ring[:-1] if word["opening"] and ring.endswith((")", "]")) else ring
            ring = f"mod {ring}" if word["modulo"] else ring
            if _is_ring(ring):
                rest = Span(text, start, word.start()) if stop == end else Span(text, stop + 1, end)
                return rest, ring, bool(word["within"])
            unknown = ring if word["within"] is None or "range" not in ring else unknown
    if unknown is not None:
        raise unknown_ring(unknown)
    return None


def _ring_before_its_word(span: Span) -> Phrase | None:
    """Hungarian: "Q felett", "Z[x]-ben". The ring is the longest run of words that names one."""
    text, start, end = span
    words = list(RING_PRECEDES.finditer(text, start, end))[:MOST_PHRASES]
    for word in words:
        is_within, stop = not word["over"], word.start()
        if stop - start < LONGEST_PHRASE and _is_ring(text[start:stop]):
            return Span(text, word.end(), end), text[start:stop], is_within
        if word.end() == end:
            for space in re.compile(r"\s+").finditer(text, max(start, stop - LONGEST_PHRASE), stop):
                if _is_ring(ring := text[space.end() : stop]):
                    return Span(text, start, space.start()), ring, is_within
    if words and not RING_FOLLOWS.search(text, words[-1].end(), end):
        raise unknown_ring("".join(text[start : words[-1].start()].split()[-1:]))
    return None


def _is_ring(text: str) -> bool:
    """A bare number is none, and in "mod 2 + x" or "mod 2 + 1" the polynomial goes on."""
    name = ring_name(text) if len(text) <= LONGEST_PHRASE else None
    if not name or name.kind == "number":
        return False
    return not (name.kind == "residues" and re.fullmatch(r"[0-9]+[-+].*", name.parts[0]))
