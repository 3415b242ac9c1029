"""The spellings of rings. Nothing is computed here, so any text can be tried."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ..formulas.tokens import GREEK, SUPERSCRIPTS


class RingName(NamedTuple):
    kind: str  # a key of SPELLINGS
    parts: tuple[str, ...]  # the groups of its pattern
    variable: str | None = None  # the x of Q[x]


FONT = re.compile(
    r"\\(?:math(?:bb|bf|rm|sf)|Bbb|operatorname|text(?:rm|bf)?)\s*(?:\{\s*(\w+)\s*\}|(\w))"
    r"|\\([ZQRCF])\3?(?![A-Za-z])"
)
LAYOUT = re.compile(r"\\(?:left|right|[,;:! ()])|[$~]")
BRACKETS = {"\\langle": "<", "\\rangle": ">"}
ORDER = r"([({]*[0-9][-+*^!(){}0-9a-fA-FxX·×−]*?)"
LETTER = r"([^\W\d_]|\\?[A-Za-z]{2,10})"
HUNGARIAN_ORDERS = {"két": "2", "három": "3", "négy": "4", "öt": "5", "hét": "7"}


def _numbers(english: str, hungarian: str, systems: str) -> str:
    return (
        rf"(?i:(?:(?:field|ring) of )?{english}(?:s| numbers| field| ring)"
        rf"|{hungarian}(?: számok(?: test[eé]| gyűrűj[eé])?| számtest| test|[oa]k|ek))"
        rf"|(?:{systems})(?:\(\))?"
    )


# The first that fits is taken.
SPELLINGS = {
    "quotient": rf"(.+)\[{LETTER}\]/[(<⟨](.+)[)>⟩]",
    "Z": "ZZ?|" + _numbers("integer", "egész", "Integers|IntegerRing"),
    "Q": "QQ?|" + _numbers("rational", "racionális", "Rationals|RationalField"),
    "R": "RR?|" + _numbers("real", "valós", "Reals|RealField"),
    "C": "CC?|" + _numbers("complex", "komplex", "Complexes|ComplexField"),
    "gaussian": r"QQ?\[[iI]\]|QQ_I|GaussianRationals",
    "radicals": r"QQ?(\(.+\)|\[[^\[\]]*(?:qrt|[√∛∜,^]|zeta|ζ.).*\])",
    "cyclotomic": r"(?:CyclotomicField|CF)\(([0-9]+)\)",
    "sympy-radicals": r"QQ<(.+)>",
    "order": r"ZZ?\[(?:[iIω]|\\?omega|.*(?:qrt|√).*)\]|ZZ_I",
    "power": r"(?:GF|FiniteField)[(\[]([0-9]+),([0-9]+)[)\]]",
    "named-field": rf"(?:GF|FiniteField)\({ORDER},(?:names?=)?['\"]{LETTER}['\"]\)",
    "field": rf"(?:GF|gf|FF?|FiniteField|GaloisField) ?_?\[?{ORDER}\]?"
    rf"|(?i:(?:finite )?field (?:with|of)) {ORDER} elements"
    rf"|(?i:(?:finite )?field (?:in \w+ )?of (?:size|order)) {ORDER}"
    rf"|{ORDER} ?elemű(?: véges)? test",
    "residues": rf"ZZ?(?:_(?!\{{?\()|/|mod| mod ?|(?=[0-9])){ORDER}(?:\*?ZZ?)?"
    rf"|(?:ZMod|Integers|IntegerModRing|ResidueClassRing|ZmodnZ) ?{ORDER}"
    rf"|(?i:(?:integers )?mod(?:ulo|uló)?) ?{ORDER}",
    "number": r"([0-9]+)",
}
POLYNOMIAL_RING = re.compile(
    rf"(.+)\['?{LETTER}'?\]|PolynomialRing\((.+?)(?:,['\"]{LETTER}['\"])?\)"
)

# GF(p) for a letter p, which is the first group that matches.
PARAMETER = r"\{? *([^\W\d_])(?: *\})?"
BOLD = r"(?:[FZ𝔽ℤ]|\\mathbb *\{?[FZ]\}?)"
PRIME_FIELD = (
    rf"\$?(?:(?:GF|F|FiniteField) *\({PARAMETER}\)|{BOLD} *_{PARAMETER}"
    rf"|{BOLD} */ *\(?{PARAMETER}\)? *{BOLD}?|mod(?:ulo)? +{PARAMETER})"
    r"(?:\[[^\W\d_]\])?\$?(?![^\W_])"
)


def names_a_parameter(text: str) -> bool:
    return re.fullmatch(PRIME_FIELD, text.strip()) is not None


def _normalised(text: str) -> str:
    plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(SUPERSCRIPTS), text)
    plain = FONT.sub(lambda m: m[1] or m[2] or m[3], unicodedata.normalize("NFKC", plain))
    plain = re.sub(r"\\[lr]angle", lambda m: BRACKETS[m[0]], LAYOUT.sub(" ", plain))
    # Spaces go, except between two digits or letters, where they part words.
    plain = re.sub(r"(?<!\w) | (?!\w)", "", " ".join(plain.split()))
    plain = re.sub(r"\A(?:(?i:the|az?) )?(?:(?:field|ring) (?=[A-Z]))?", "", plain)
    plain = re.sub(r"\A(\w+?) ?(?=elemű)", lambda m: HUNGARIAN_ORDERS.get(m[1], m[1]), plain)
    plain = re.sub(r"\AUnivariate Polynomial Ring in (\w) over (.+)", r"\2[\1]", plain)
    plain = re.sub(r"\\(?:cdot|times)", "*", plain)
    return re.sub(r"(?:(?<=[A-Z0-9]) |(?<=[)\]}]))(?:test|gyűrű)\Z", "", plain)


@lru_cache(maxsize=256)
def ring_name(text: str) -> RingName | None:
    return _named(_normalised(text))


def _letter(name: str | None) -> str | None:
    return name and GREEK.get(name.lstrip("\\"), name)


def _named(plain: str) -> RingName | None:
    if match := POLYNOMIAL_RING.fullmatch(plain):
        variable = _letter(match[2] or match[4])
        is_adjoined = variable in ("i", "I", "ω") or len(variable or "") > 1
        base = None if is_adjoined else _coefficient_ring(match[1] or match[3])
        if base:
            return base._replace(variable=variable)
    return _coefficient_ring(plain)


def _coefficient_ring(plain: str) -> RingName | None:
    if plain[:1] + plain[-1:] in ("()", "{}") and not plain[1:2].isdigit():
        plain = plain[1:-1]
    for kind, pattern in SPELLINGS.items():
        if match := re.fullmatch(pattern, plain):
            parts = tuple(part for part in match.groups() if part is not None)
            # In "x + 1 Q[t]/(m)" the ring does not start at the x.
            return None if kind == "quotient" and not _named(parts[0]) else RingName(kind, parts)
    return None
