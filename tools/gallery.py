"""Writes docs/gallery.md and its pictures. Needs TeX and pdftoppm."""

import io
import subprocess
from pathlib import Path

from PIL import Image, ImageOps

import certgen
from certgen._render.pdf import compile_pdf

DOCS = Path(__file__).parent.parent / "docs"
LANGUAGES = {"en": "English", "hu": "Hungarian"}
DOTS_PER_INCH, MARGIN, GREYS = 100, 12, 8
# For each method, a polynomial and its ring.
EXAMPLES = {
    "eisenstein": ("x^4 + 4x + 1", "Q"),
    "newton": ("x^5 + 4x^3 + 8x + 8", "Q"),
    "mod-p": ("x^4 + 2x^3 + 6x^2 + 7x + 5", "Q"),
    "degree-analysis": ("x^4 + 8x + 12", "Q"),
    "discriminant": ("2x^2 + 3x + 18", "Q"),
    "rational-root": ("x^3 - 3x + 1", "Q"),
    "quartic": ("x^4 - 10x^2 + 1", "Q"),
    "kronecker": ("x^4 - 10x^2 + 1", "Q"),
    "perron": ("x^6 + 9x^5 + 2x^3 - 3x + 1", "Q"),
    "brauer": ("x^6 - 5x^5 - 4x^4 - 4x^3 - 2x^2 - x - 1", "Q"),
    "osada": ("x^7 + 2x^4 - 3x + 11", "Q"),
    "polya": ("(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7) + 1", "Q"),
    "prime-value": ("x^4 - 10x^2 + 1", "Q"),
    "cyclotomic": ("x^8 - x^7 + x^5 - x^4 + x^3 - x + 1", "Q"),
    "trinomial": ("x^100 - x - 1", "Q"),
    "quadrinomial": ("x^11 + x^4 + x^3 - 1", "Q"),
    "rabinowitz": ("x^5 - x + 14", "Q"),
    "capelli": ("x^4 - 10x^2 + 1", "Q"),
    "hensel": ("x^4 - 10x^2 + 1", "Q"),
    "lattice": ("x^4 - 10x^2 + 1", "Q"),
    "trial-division": ("x^5 + x^2 + 1", "GF(2)"),
    "rabin": ("x^6 + x + 1", "GF(2)"),
    "petr": ("x^4 + x + 2", "GF(3)"),
    "prime-ideal": ("x^3 + x + i", "Q(i)"),
    "norm": ("x^2 - 3", "Q(sqrt(5))"),
}


def picture(document: str) -> Image.Image:
    """Of the first page, cropped to its text."""
    pdf = compile_pdf(document.replace("\\pagestyle{plain}", "\\pagestyle{empty}"))
    command = ["pdftoppm", "-gray", "-singlefile", "-r", str(DOTS_PER_INCH), "-"]
    page = Image.open(io.BytesIO(subprocess.check_output(command, input=pdf)))
    text = page.crop(ImageOps.invert(page).getbbox())
    return ImageOps.expand(text, MARGIN, "white").quantize(GREYS)


def markdown() -> str:
    parts = ["# Gallery", "One proof for each method. `python -m tools.gallery` makes this page."]
    for method, (polynomial, over) in EXAMPLES.items():
        ring = "" if over == "Q" else f' --over "{over}"'
        parts += [
            f"## {method}",
            f'`certgen prove "{polynomial}"{ring} --method {method} -o proof.pdf`',
        ]
        parts += [f"![{name}](gallery/{method}-{lang}.png)" for lang, name in LANGUAGES.items()]
    return "\n\n".join(parts) + "\n"


def main() -> None:
    (DOCS / "gallery").mkdir(parents=True, exist_ok=True)
    for method, (polynomial, over) in EXAMPLES.items():
        certificate = certgen.prove(polynomial, over, method)
        for lang in LANGUAGES:
            path = DOCS / "gallery" / f"{method}-{lang}.png"
            picture(certificate.latex(lang)).save(path, optimize=True)
    (DOCS / "gallery.md").write_text(markdown(), encoding="utf-8")


if __name__ == "__main__":
    main()
