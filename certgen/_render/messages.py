"""Short sentences from `messages.toml`, for a terminal or for TeX.

A message marks its mathematics with $...$ and its values with <<name>>.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from checker._internal import HYPOTHESES, Names, polynomial_text, product_text, to_decimal

from .._locations import catalogue
from .._problem import Message

LONGEST_NUMBER, LONGEST_LIST, LONGEST_POLYNOMIAL = 60, 24, 240
POLYNOMIAL_VALUES = {"factor", "part", "u", "m", "f_i", "found", "result"}
PLAIN_SYMBOLS = {
    "ge": ">=", "le": "<=", "ne": "!=", "cdot": "*", "cdots": "...", "dots": "...", "pm": "+-",
    "ell": "l", "varphi": "phi", "equiv": "=", "lfloor": "floor(", "rfloor": ")", "mathbb": "",
    "operatorname": "", "mathrm": "",
}  # fmt: skip


def number_text(number: int | Fraction) -> str:
    if isinstance(number, Fraction) and number.denominator > 1:
        return f"{number_text(number.numerator)}/{number_text(number.denominator)}"
    digits = to_decimal(int(number))
    return digits if len(digits) <= LONGEST_NUMBER else f"{digits[:12]}...{digits[-8:]}"


def shortened(text: str, limit: int = LONGEST_POLYNOMIAL) -> str:
    if len(text) <= limit:
        return text
    head, tail = text[: limit // 2], text[-limit // 3 :]
    return f"{head.rpartition(' ')[0] or head} ... {tail.partition(' ')[2] or tail}"


def coefficients_text(f: Sequence[Any], names: Names) -> str:
    texts = [[number_text(c) for c in a] if isinstance(a, tuple) else number_text(a) for a in f]
    return shortened(polynomial_text(texts, *names))


def value_text(name: str, value: Any, names: Names) -> str:
    if isinstance(value, int | Fraction):
        return number_text(value)
    if isinstance(value, dict):  # a unit and factors, as a claim lists them
        return shortened(product_text(value, names))
    if isinstance(value, list) and name in POLYNOMIAL_VALUES:
        return coefficients_text(value, names)
    if isinstance(value, tuple) and name != "values":
        return coefficients_text([value], names)
    if isinstance(value, list | tuple):
        items = [value_text("", item, names) for item in value[:LONGEST_LIST]]
        return ", ".join([*items, "..."] if len(value) > LONGEST_LIST else items)
    return shortened(str(value))


def without_tex(text: str) -> str:
    text = re.sub(r"\\([a-zA-Z]+)", lambda match: PLAIN_SYMBOLS.get(match[1], match[1]), text)
    text = re.sub(r"(?<=[_^])\{([^{}]*[-+/^ ][^{}]*)\}", r"(\1)", text)
    return re.sub(r"[${}]|(?<=\w-)-", "", text).replace("\\,", " ").replace("~", " ")


class Speaker:
    """Says messages in plain text; a subclass says them in TeX."""

    def __init__(self, lang: str, names: Names | None = None, overrides: str | None = None) -> None:
        self.lang, self.names = lang, names or Names()
        self.overrides = overrides
        self.catalogue = catalogue(lang, "messages", overrides)

    def prose(self, text: str) -> str:
        return without_tex(text)

    def value(self, name: str, value: Any) -> str:
        return value_text(name, value, self.names)

    def say(self, key: str, values: Mapping[str, Any] | None = None) -> str:
        values = values or {}
        if key == "hypothesis-fails":
            return self._failure(values["hypothesis"], values["values"])
        return self._filled(self.catalogue[key], {name: (name, values[name]) for name in values})

    def _filled(self, text: str, values: Mapping[str, tuple[str, Any]]) -> str:
        return re.sub(r"<<(\w+)>>", lambda match: self.value(*values[match[1]]), self.prose(text))

    def _failure(self, identifier: str, values: Mapping[str, Any]) -> str:
        words = catalogue(self.lang, "hypotheses", self.overrides)
        labels = words["values"]
        parts = [
            self._filled(labels.get(name, f"${name} = <<v>>$"), {"v": (name, value)})
            for name, value in values.items()
        ]
        sentence = self.prose(self.catalogue["hypothesis-fails"])
        # A user's own catalogue may still name a hypothesis by its English sentence.
        english, wordings = HYPOTHESES[identifier].sentence, words["hypotheses"]
        wording = self.prose(wordings.get(english) or wordings.get(identifier, english))
        return sentence.replace(
            "<<hypothesis>>", wording + (f" ({'; '.join(parts)})" if parts else "")
        )


def plain_reasons(reasons: Iterable[Message], lang: str, names: Names | None = None) -> list[str]:
    speaker = Speaker(lang, names)
    return [speaker.say(*reason) for reason in reasons]
