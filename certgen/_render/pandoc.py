"""HTML and Word documents, from the Markdown."""

import base64
import html
import re
import shutil
import subprocess

from checker._internal import printable

from .._model.wording import refusal
from .figures import png_of
from .markdown import SVG_ADDRESS

READER = "markdown-raw_html-raw_tex-raw_attribute-implicit_figures-citations-fancy_lists-smart"
STYLE = """body { max-width: 46em; margin: 2em auto; padding: 0 1em; font: 1.1em/1.5 serif; }
math[display="block"] { overflow-x: auto; overflow-y: hidden; padding: 0.3em 0; }
table { margin: 1em auto; border-collapse: collapse; }
th, td { padding: 0.15em 0.7em; }
th { border-bottom: 1px solid; font-weight: normal; }
[mathvariant="bold"] { font-weight: bold; }
img { display: block; margin: auto; max-width: 100%; }
code { overflow-wrap: anywhere; }"""


def _converted(markdown: str, arguments: list[str], timeout: float | None) -> bytes:
    """Raises `subprocess.TimeoutExpired` when the time is up."""
    program = shutil.which("pandoc")
    if program is None:
        raise refusal("needs-pandoc")
    command = [program, "--from", READER, "--columns", "10000", "--output", "-", *arguments]
    try:
        run = subprocess.run(command, input=markdown.encode(), capture_output=True, timeout=timeout)
    except OSError as error:
        raise refusal("pandoc-failed", reason=error.strerror) from None
    # It only warns of a formula that it leaves as TeX.
    if run.returncode or b"Could not convert TeX math" in run.stderr:
        raise refusal("pandoc-failed", reason=printable(run.stderr.decode(errors="replace")[:300]))
    return run.stdout


def to_html(markdown: str, lang: str, title: str, timeout: float | None = None) -> bytes:
    """With MathML, which needs no script and no network."""
    body = _converted(markdown, ["--to", "html5", "--mathml"], timeout).decode()
    head = (
        f'<meta charset="utf-8">\n<title>{html.escape(title)}</title>\n<style>\n{STYLE}\n</style>'
    )
    page = f'<html lang="{lang}">\n<head>\n{head}\n</head>\n<body>\n{body}</body>\n</html>'
    return f"<!DOCTYPE html>\n{page}\n".encode()


def to_docx(markdown: str, lang: str, timeout: float | None = None) -> bytes:
    def as_bitmap(figure: re.Match[str]) -> str:
        png = png_of(base64.b64decode(figure[1]).decode())
        return "data:image/png;base64," + base64.b64encode(png).decode()

    with_bitmaps = re.sub(re.escape(SVG_ADDRESS) + r"([\w+/=]+)", as_bitmap, markdown)
    return _converted(with_bitmaps, ["--to", "docx", "--metadata", f"lang={lang}"], timeout)
