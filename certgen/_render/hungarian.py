"""Hungarian articles and suffixes, which follow how a number or a symbol is read aloud."""

import re

from checker._internal import to_decimal

from .formulas import DIGIT_BREAK

# Letters whose Hungarian names begin with a vowel: ef, el, em, iksz, ipszilon, ...
VOWEL_NAMED = set("aefilmnorsuxy") | {
    "alpha",
    "varepsilon",
    "eta",
    "iota",
    "upsilon",
    "omega",
    "ell",
}
SILENT = re.compile(
    r"[\s({|]|\\(?:bar|mathb[bf]|mathrm|mathfrak|boldsymbol|t?frac|displaystyle|[,;!])"
)

# The instrumental suffix of the last word read, and the ordinal stem that -fokú joins.
ONES = [
    ("val", "ad"), ("gyel", "ed"), ("vel", "ed"), ("mal", "ad"), ("gyel", "ed"),
    ("tel", "öd"), ("tal", "od"), ("tel", "ed"), ("cal", "ad"), ("cel", "ed"),
]  # fmt: skip
TENS = [
    ("", ""), ("zel", "ed"), ("szal", "ad"), ("cal", "ad"), ("nel", "ed"),
    ("nel", "ed"), ("nal", "ad"), ("nel", "ed"), ("nal", "ad"), ("nel", "ed"),
]  # fmt: skip
HUNDRED, THOUSAND, ILLION, ILLIARD = ("zal", "ad"), ("rel", "ed"), ("val", "mod"), ("dal", "od")
DEGREE_WORDS = [
    "nullad", "első", "másod", "harmad", "negyed", "ötöd",
    "hatod", "heted", "nyolcad", "kilenced", "tized",
]  # fmt: skip


def article(spoken: int | str) -> str:
    """The definite article before a number or a TeX formula."""
    text = to_decimal(spoken) if isinstance(spoken, int) else spoken.replace(DIGIT_BREAK, "")
    while silent := SILENT.match(text):
        text = text[silent.end() :]
    if digits := re.match("[0-9]+", text):
        # öt, ötven, ötszáz; egy, ezer, egymillió, but tíz and száz
        is_vowel = text[0] == "5" or (text[0] == "1" and digits.end() % 3 == 1)
    else:
        command = re.match(r"\\([A-Za-z]+)", text)
        is_vowel = (command[1] if command else text[:1]).lower() in VOWEL_NAMED
    return "az" if is_vowel else "a"


def _endings(number: int) -> tuple[str, str]:
    digits = to_decimal(abs(number))
    zeros = len(digits) - len(digits.rstrip("0")) if number else 0
    if zeros < 2:
        return (TENS if zeros else ONES)[int(digits[-1 - zeros])]
    if zeros < 6:
        return HUNDRED if zeros == 2 else THOUSAND
    return ILLIARD if zeros // 3 % 2 else ILLION


def instrumental(number: int) -> str:
    """The suffix of 2-vel, 3-mal, 20-szal."""
    return _endings(number)[0]


def of_degree(n: int) -> str:
    """másodfokú, 13-adfokú"""
    return f"{DEGREE_WORDS[n]}fokú" if n < len(DEGREE_WORDS) else f"{n}-{_endings(n)[1]}fokú"
