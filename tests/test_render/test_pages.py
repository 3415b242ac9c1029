"""Really compiling the proofs."""

import re
import subprocess
from pathlib import Path

import pytest

import certgen
from certgen._render import documents, writer
from tests.support import needs, rows_of

from .typesetting import compiled, complaints, every_rule, judgements, large, textbook

pytestmark = needs("pdflatex", "pdftotext")
LANGUAGES = pytest.mark.parametrize("lang", ["en", "hu"])
THESIS = r"""\documentclass[12pt,a4paper]{report}
%s
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb,amsthm,tikz}
\usepackage[english,magyar]{babel}
\begin{document}
%s
\end{document}
"""


@LANGUAGES
@pytest.mark.parametrize("certificates", [every_rule, textbook, large])
def test_stand_alone(lang, certificates, tmp_path):
    log, text = compiled(tmp_path, certgen.latex(certificates(), lang, theorems=True))
    assert complaints(log) == []
    assert text.count({"en": "Proof.", "hu": "Bizonyítás."}[lang]) == len(certificates())
    assert lang == "en" or ("főegyüttható" in text and "ű" in text)


@pytest.mark.parametrize("options", ["", r"\PassOptionsToPackage{defaults=hu-min}{magyar.ldf}"])
def test_fragments_together_in_a_hungarian_thesis(options, tmp_path):
    certificates = every_rule() + textbook() + large()
    fragments = [each.latex(lang, True) for lang in ("en", "hu") for each in certificates]
    fragments += judgements("en") + judgements("hu")
    for i, fragment in enumerate(fragments):
        assert fragment.startswith("% Needs the packages amsmath")
        assert ("tikz" in fragment.partition("\n")[0]) == ("tikzpicture" in fragment)
        (tmp_path / f"f{i}.tex").write_text(fragment, encoding="utf-8")
    inputs = "\n".join(f"\\input{{f{i}}}" for i in range(len(fragments)))
    assert complaints(compiled(tmp_path, THESIS % (options, inputs))[0]) == []


@LANGUAGES
def test_the_default_proof_of_an_exercise_fits_one_page(lang, tmp_path):
    rows = [row for row in rows_of("textbook") if row["over"] == "Q" and row["degrees"] < [8]]
    proofs = [certgen.prove(row["poly"]) for row in rows]
    document = certgen.latex(proofs, lang)
    for proof in proofs:
        body = proof.latex(lang, True).partition("\n")[2].strip()
        document = document.replace(body + "\n\n", body + "\n\\clearpage\n\n")
    log, _ = compiled(tmp_path, document)
    assert f"({len(proofs)} pages" in log


@LANGUAGES
def test_those_pages_use_every_template(lang, monkeypatch):
    jinja, used = writer.environment(lang, None), set()
    load = jinja.get_template
    monkeypatch.setattr(
        jinja, "get_template", lambda name, *more: used.add(name) or load(name, *more)
    )
    certgen.latex(every_rule(), lang, theorems=True)
    judgements(lang)
    names = {path.name for path in Path(writer.TEMPLATES, lang).glob("*.j2")}
    assert names - used <= {"notebook.tex.j2"}


def test_a_label_stays_text(tmp_path):
    label = r"\input{/etc/passwd} ^^5cx $a_1$ 100% ~#& ő 漢" + "x" * 99
    item = documents.Item(every_rule()[0]._verified, label)
    log, text = compiled(tmp_path, documents.typeset([item], documents.Options("hu")))
    assert complaints(log) == []
    assert r"\input{/etc/passwd}" in text and "[U+6F22]" in re.sub(r"\s", "", text)


@needs("hunspell")
def test_hungarian_spelling():
    certificates = every_rule() + textbook() + large()
    text = "\n".join([certgen.latex(certificates, "hu", True, theorems=True), *judgements("hu")])
    text += "\n".join(documents.catalogue("hu", "messages").values())
    text += "\n".join(documents.catalogue("hu", "hypotheses")["hypotheses"].values())
    for theorem in documents.catalogue("hu", "theorems").values():
        text = text.replace(theorem.get("source", "\0"), "")
    mathematics = r"\\\[.*?\\\]|\\begin\{(\w+\*?)\}.*?\\end\{\1\}|\$.*?\$|<<\w+>>"
    text = re.sub(rf"(?:{mathematics})(-\w+)?", " ", re.sub(r"(?m)^%.*", "", text), flags=re.S)
    text = re.sub(
        r"\\texttt\{[^}]*\}|\\[a-zA-Z]+|[0-9.]+(em|pt)|[0-9]+-\w+|\w+penalty|--", " ", text
    )
    command = ["hunspell", "-d", "hu_HU", "-i", "utf-8", "-l"]
    done = subprocess.run(command, input=text.encode(), capture_output=True, check=True)
    allowed = Path(__file__).with_name("hungarian-terms.txt").read_text().split()
    unknown = {
        word for word in done.stdout.decode().split() if not word.lower().startswith(tuple(allowed))
    }
    assert len(text.split()) > 10_000
    assert sorted(unknown) == []
