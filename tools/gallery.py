"""Writes docs/gallery.md and its pictures. Needs TeX and pdftoppm."""

import io
import subprocess
from functools import partial
from pathlib import Path

from PIL import Image, ImageOps

import certgen
from certgen._render.pdf import compile_pdf
from certgen._search.methods import NAMES
from certgen.testing._rules import cases_by_rule

DOCS = Path(__file__).parent.parent / "docs"
LANGUAGES = {"en": "English", "hu": "Hungarian"}
FAMILIES = {
    "family-perron": ("x^n + 5x^(n-1) + 3", "n >= 2"),
    "family-rational-root": ("x^3 + ax + 2", "a integer"),
    "family-geometric": ("1 + x + ... + x^(n-1)", "n >= 2"),
}
OTHERS = {
    "minimal-polynomial": (
        'minpoly "sqrt(2) + 2^(1/3)"',
        partial(certgen.minimal_polynomial, "sqrt(2) + 2^(1/3)"),
    ),
    "all-irreducibles": ('list 4 --over "GF(2)"', partial(certgen.irreducibles, 4, "GF(2)")),
}
DOTS_PER_INCH, MARGIN, GREYS = 100, 12, 8


def examples() -> list[tuple[str, str, str, str]]:
    """The method, the rule, a polynomial and its ring."""
    order = [name for names in NAMES.values() for name in names]
    found = [
        (cases.method or rule, rule, *(cases.gallery or cases.valid[0][1:3]))
        for rule, cases in cases_by_rule().items()
        if cases.is_shown
    ]
    return sorted(found, key=lambda example: order.index(example[0]))


def picture(document: str) -> Image.Image:
    """Of the first page, cropped to its text."""
    pdf = compile_pdf(document.replace("\\pagestyle{plain}", "\\pagestyle{empty}"))
    command = ["pdftoppm", "-gray", "-singlefile", "-r", str(DOTS_PER_INCH), "-"]
    page = Image.open(io.BytesIO(subprocess.check_output(command, input=pdf)))
    text = page.crop(ImageOps.invert(page).getbbox())
    return ImageOps.expand(text, MARGIN, "white").quantize(GREYS)


def _pictures(rule: str) -> list[str]:
    return [f"![{name}](gallery/{rule}-{lang}.png)" for lang, name in LANGUAGES.items()]


def markdown() -> str:
    parts = ["# Gallery", "One proof for each method. `python -m tools.gallery` makes this page."]
    for method, rule, polynomial, over in examples():
        ring = "" if over == "Q" else f' --over "{over}"'
        parts += [] if f"## {method}" in parts else [f"## {method}"]
        parts.append(f'`certgen prove "{polynomial}"{ring} --method {method} -o proof.pdf`')
        parts += _pictures(rule)
    parts.append("## Families")
    for rule, (polynomial, where) in FAMILIES.items():
        parts += [
            f'`certgen prove "{polynomial}" --where "{where}" -o proof.pdf`',
            *_pictures(rule),
        ]
    parts.append("## Minimal polynomials and lists")
    for rule, (command, _) in OTHERS.items():
        parts += [f"`certgen {command} -o proof.pdf`", *_pictures(rule)]
    return "\n\n".join(parts) + "\n"


def main() -> None:
    (DOCS / "gallery").mkdir(parents=True, exist_ok=True)
    proofs = {rule: certgen.prove(f, over, method) for method, rule, f, over in examples()}
    proofs |= {rule: certgen.prove(f, where=where) for rule, (f, where) in FAMILIES.items()}
    proofs |= {rule: make() for rule, (_, make) in OTHERS.items()}
    for rule, certificate in proofs.items():
        for lang in LANGUAGES:
            path = DOCS / "gallery" / f"{rule}-{lang}.png"
            picture(certificate.latex(lang)).save(path, optimize=True)
    (DOCS / "gallery.md").write_text(markdown(), encoding="utf-8")


if __name__ == "__main__":
    main()
