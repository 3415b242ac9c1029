"""The pages whose text is kept in `tests/pages`. `python -m tools.pin` writes them again."""

import certgen
from tests.support import ROOT, frozen

from .typesetting import JUDGED

PAGES = ROOT / "tests" / "pages"


def stored(lang):
    return {path.name: path.read_text(encoding="utf-8") for path in (PAGES / lang).iterdir()}


def rendered(lang, templates=None):
    """By file name: a proof of every rule, judgements, a whole document, the terminal's lines."""
    certificates = {name: certgen.Certificate(each) for name, each in frozen().items()}
    judgements = {f"judgement-{i}": certgen.verify(*case) for i, case in enumerate(JUDGED, 1)}
    results = certificates | judgements
    pages = {
        f"{name}.tex": result.latex(lang, fragment=True, templates=templates)
        for name, result in results.items()
    }
    pages["document.tex"] = certificates["eisenstein"].latex(lang, templates=templates)
    together = certgen.latex(certificates.values(), lang, True, templates=templates)
    with_appendix = certgen.latex(
        certificates.values(), lang, True, theorems=True, templates=templates
    )
    pages["appendix.tex"] = with_appendix.removeprefix(together).lstrip()
    pages["summaries.txt"] = "".join(
        f"[{name}]\n{result.summary(lang)}\n\n" for name, result in results.items()
    )
    return pages
