"""A user's label, as text that TeX can set or as a key for \\label."""

import re
import unicodedata

from .._model.wording import refusal

LONGEST_LABEL = 200
TEXT_COMMANDS = {
    "\\": "textbackslash", "^": "textasciicircum", "~": "textasciitilde", "`": "textasciigrave",
    '"': "textquotedbl", "<": "textless", ">": "textgreater", "|": "textbar", "–": "textendash",
}  # fmt: skip
# The accents that pdflatex can put on a Latin letter in the T1 encoding.
ACCENTED = set("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝĂĄĆČĎĘĚĞĹĽŁŃŇŐŔŘŚŞŠŢŤŮŰŹŻŽ")
ACCENTED |= {letter.lower() for letter in ACCENTED} | {"ß"}
UNFIT_FOR_A_KEY = re.compile(r"[^A-Za-z0-9:._/+=-]")


def escaped(label: str) -> str:
    """A label as text that TeX can set, and break anywhere."""

    def character(c: str) -> str:
        if c in TEXT_COMMANDS:
            return f"\\{TEXT_COMMANDS[c]}{{}}"
        if c in "#$%&_{}":
            return "\\" + c
        return c if " " <= c <= "~" or c in ACCENTED else f"[U+{ord(c):04X}]"

    label = unicodedata.normalize("NFC", label)
    characters = [character(c) for c in label[:LONGEST_LABEL]]
    if len(label) > LONGEST_LABEL:
        characters.append("...")
    step = len(characters) if len(label) <= 30 else 6
    return "\\allowbreak{}".join(
        "".join(characters[i : i + step]) for i in range(0, len(characters), step or 1)
    )


def require_key(label: str) -> None:
    if UNFIT_FOR_A_KEY.search(label):
        raise refusal("label-unfit")


def keys_for(labels: list[str | None]) -> list[str | None]:
    """The id of a row may hold anything, and need not be unique."""
    keys, taken = list[str | None](), dict[str, int]()
    for label in labels:
        key = label and UNFIT_FOR_A_KEY.sub("-", label[:LONGEST_LABEL])
        while key in taken:
            taken[key] += 1
            key = f"{key}-{taken[key]}"
        if key:
            taken[key] = 1
        keys.append(key)
    return keys
