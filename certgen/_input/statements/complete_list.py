"""The degree and the field of a list of all irreducible polynomials, and someone's claim to one."""

import re

from checker._internal import MAX_DEGREE

from ..._model.complete_lists import LONGEST_LIST, ListClaim, ListProblem
from ..._model.problem import Problem, Ring
from ..._model.wording import refusal
from ..formulas.tokens import brief, cut_outside_brackets
from ..rings.building import read_ring
from .polynomial.reading import read_problem

MOST_BITS_OF_ORDER = 600
DEGREES = {
    "linear|első": 1, "quadratic|másod": 2, "cubic|harmad": 3, "quartic|negyed": 4,
    "quintic|ötöd": 5, "sextic|hatod": 6, "heted": 7, "octic|nyolcad": 8,
    "kilenced": 9, "tized": 10,
}  # fmt: skip
ADJECTIVE = rf"(?:(?:{'|'.join(DEGREES)})(?:fokú)?|[0-9]+-\w+fokú|degree[- ][0-9]+)"
FIELD = r"(?:\S+/\([^()]*\)|\S+)"
OVER = rf"(?: (?:over|in) {FIELD}(?: [0-9]+)?)?"
# What the list is said to be, in either language.
HEADING = (
    rf"(?:(?:all|the|exactly|precisely|only|complete list of|az?|összes|monic|normált|{ADJECTIVE}"
    rf"|{FIELD} f[eö]l[eö]tti?|irreducible|irreducibilis),? )+"
    rf"(?:polynomials?|irreducibles|(?:{'|'.join(DEGREES)})s?|polinom(?:ok)?)"
    rf"{OVER}(?: of degree [0-9]+)?{OVER}(?: {FIELD} f[eö]l[eö]tt)?"
)
CLAIMS = [
    rf"(?P<heading>{HEADING})(?: (?:are|is)(?: exactly| precisely)?:?| a következők:?|:)"
    r"(?P<items>\s.*|)",
    rf"(?P<items>.+?)\s(?:(?:are|is) )?(?P<heading>(?=(?:all|the|exactly|az?) ){HEADING})",
]
BULLET = re.compile(r"(?m)^ ?(?:[-*•–]|[0-9]+[.)]) ")
WRAPPED = re.compile(r"(?<=[-+*^]) ?\n|\n(?= ?[+*^])")
SEPARATOR = re.compile(r"[(\[{]|[)\]}]|[,;\n]|\s(?:and|és)\s")


def _require_small(bits: int) -> None:
    if bits > MOST_BITS_OF_ORDER:
        raise refusal("list-field-too-large", bits=f"{bits - 1:,}", limit=f"{LONGEST_LIST:,}")


def _field(text: str) -> Ring:
    """To build a huge one takes hours, and even its linear polynomials are too many."""
    return read_ring(text, _require_small)


def read_list(degree: object, over: str | None) -> ListProblem:
    text = str(degree).strip()
    if not re.fullmatch("[0-9]{1,18}", text) or not 1 <= int(text) <= MAX_DEGREE:
        raise refusal("list-degree", limit=f"{MAX_DEGREE:,}")
    ring = _field(over) if over else Ring("Q")
    if not ring.p:
        raise refusal("list-ring")
    return ListProblem(
        ring, int(text), "y" if ring.generator == "x" else "x", (ring.note,) if ring.note else ()
    )


def _one_line_each(text: str) -> str:
    """Without bullets, and with each member on one line."""
    lines = [line for line in text.split("\n") if line.strip()]
    if "\n" in text and all(map(BULLET.match, lines)):
        text = BULLET.sub("", text)
    text = WRAPPED.sub(" ", text.strip())
    if re.search(r"[^,;\s]\s*\n ?[-−–]", text):
        raise refusal("list-line-minus")
    return text


def _items(text: str) -> list[str]:
    text = _one_line_each(text).rstrip(".")
    text = text[1:-1] if re.fullmatch(r"(?s)\{[^{}]*\}|\[[^\[\]]*\]", text) else text
    items = cut_outside_brackets(text, SEPARATOR)
    bare = (re.sub(r"\A(?:and|és)\s", "", item.strip()) for item in items)
    return [item for item in bare if item]


def _degree(heading: str) -> int:
    found = {n for words, n in DEGREES.items() if re.search(rf"\b(?:{words})", heading, re.I)}
    numbers = re.findall(r"degree[- ]([0-9]{1,18})|([0-9]{1,18})-\w+fokú", heading, re.I)
    found |= {int(a or b) for a, b in numbers}
    if len(found) != 1:
        raise refusal("list-degree", limit=f"{MAX_DEGREE:,}")
    return found.pop()


def _uses_generator(f: Problem) -> bool:
    return bool(f.ring.modulus) and any(c != "0" for a in f.coefficients for c in a[1:])


def read_list_claim(
    text: str, over: str | None, order: str | None, integers: str | None
) -> ListClaim | None:
    """None if the text is no such claim."""
    plain = re.sub(r"[^\S\n]+", " ", text).strip().rstrip(".")
    matches = (re.fullmatch(pattern, plain, re.I | re.S) for pattern in CLAIMS)
    match = next(filter(None, matches), None)
    if not match or "irreducib" not in (heading := match["heading"]).lower():
        return None
    if not re.search(r"(?i)(?:polynomial|irreducible|[ia][cr])s\b|polinomok|only|összes", heading):
        return None  # "f is the irreducible polynomial" does not say that there is no other
    if match.start("heading") and re.match("(?i)all (?!the )", heading):
        raise refusal("list-or-each")
    stated = re.findall(rf"(?i)\b(?:over|in) ({FIELD}(?: [0-9]+)?)|({FIELD}) f[eö]l[eö]tt", heading)
    rings = [*(a or b for a, b in stated), *filter(None, [over])]
    for other in rings[1:]:
        if _field(other).to_json() != _field(rings[0]).to_json():
            raise refusal("rings-differ", first=brief(rings[0]), second=brief(other))
    problem = read_list(_degree(heading), rings[0] if rings else None)
    listed = [read_problem(item, rings[0], order, integers) for item in _items(match["items"])]
    notes = {note.key: note for each in listed for note in each.notes}
    if len({each.variable for each in listed if each.degree > 0}) > 1:
        raise refusal("several-variables")
    with_generator = {each.ring.generator: each.ring for each in listed if _uses_generator(each)}
    if len(with_generator) > 1:
        raise refusal("list-letters", letters=", ".join(with_generator))
    if listed:
        ring = next(iter(with_generator.values()), listed[0].ring)
        listed = [each._replace(ring=ring) for each in listed]
        notes |= {ring.note.key: ring.note} if ring.note else {}
        problem = problem._replace(ring=ring, variable=listed[0].variable, notes=(*notes.values(),))
    return ListClaim(problem, listed, re.search("monic|normált", heading, re.I) is not None)
