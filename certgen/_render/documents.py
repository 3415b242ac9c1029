"""Propositions gathered into a fragment or a stand-alone document."""

import os
import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

import jinja2

from checker._internal import Verified

from .._errors import InputError
from .._locations import catalogue, require_language
from .writer import SUFFIX, Writer, environment

LONGEST_LABEL = 200
TEXT_COMMANDS = {
    "\\": "textbackslash", "^": "textasciicircum", "~": "textasciitilde", "`": "textasciigrave",
    '"': "textquotedbl", "<": "textless", ">": "textgreater", "|": "textbar", "–": "textendash",
}  # fmt: skip
# The accents that pdflatex can put on a Latin letter in the T1 encoding.
ACCENTED = set("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝĂĄĆČĎĘĚĞĹĽŁŃŇŐŔŘŚŞŠŢŤŮŰŹŻŽ")
ACCENTED |= {letter.lower() for letter in ACCENTED} | {"ß"}


class Item(NamedTuple):
    verified: Verified
    label: str | None = None
    judgement: dict[str, Any] | None = None  # what `verify` found, to stand before the proposition


class Options(NamedTuple):
    lang: str = "en"
    fragment: bool = False
    theorems: bool = False
    templates: str | os.PathLike[str] | None = None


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


def typeset(items: Sequence[Item], options: Options) -> str:
    require_language(options.lang)
    overrides = None if options.templates is None else os.path.abspath(options.templates)
    if overrides and not os.path.isdir(overrides):
        raise InputError(f"the template folder {options.templates} does not exist")
    if not items:
        raise InputError("there is no certificate to typeset")
    try:
        body = _body(items, options, overrides)
    except (jinja2.TemplateError, TypeError, KeyError, UnicodeDecodeError) as error:
        if not overrides:
            raise
        place = (
            f"{error.filename}, line {error.lineno}: "
            if isinstance(error, jinja2.TemplateSyntaxError)
            else ""
        )
        raise InputError(f"a template in {options.templates} fails: {place}{error}") from error
    packages = ["amsmath", "amssymb"]
    if "\\begin{tikzpicture}" in body:
        packages.append("tikz")
    language = catalogue(options.lang, "messages", overrides)["babel"]
    if options.fragment:
        also = "" if language == "english" else f", fontenc (T1), babel ({language})"
        return f"% Needs the packages {', '.join(packages)}{also}.\n{body}\n"
    return _stand_alone(body, packages, language)


def _body(items: Sequence[Item], options: Options, overrides: str | None) -> str:
    used: list[str] = []
    parts = [
        Writer(item.verified, options.lang, overrides, used).proposition(
            item.label and escaped(item.label), item.judgement
        )
        for item in items
    ]
    if options.theorems and used:
        theorems = [catalogue(options.lang, "theorems", overrides)[key] for key in used]
        appendix = environment(options.lang, overrides).get_template("appendix" + SUFFIX)
        parts.append(appendix.render(theorems=theorems).strip())
    return "\n\n".join(parts)


def _stand_alone(body: str, packages: list[str], language: str) -> str:
    from pylatex import Document, NoEscape, Package

    # Page numbers through PyLaTeX would need `lastpage`, which a basic TeX Live lacks.
    document = Document(document_options=["a4paper", "11pt"], page_numbers=False, textcomp=False)
    document.packages.append(Package("geometry", options="margin=25mm"))
    for name in packages:
        document.packages.append(Package(name))
    document.packages.append(Package("babel", options=language))
    document.append(NoEscape("\\pagestyle{plain}"))
    document.append(NoEscape(body))
    return str(document.dumps()) + "\n"
