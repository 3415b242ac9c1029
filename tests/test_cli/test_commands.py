import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import certgen
from tests.support import needs

F = "x^4 + 4x + 1"


@needs("pdflatex")
def test_the_main_job(cli):
    code, output, _ = cli("prove", F, "--lang", "hu", "-o", "p.json", "-o", "p.tex", "-o", "p.pdf")
    assert (code, output.splitlines()[0]) == (0, "x^4 + 4*x + 1 irreducibilis Q felett.")
    assert Path("p.tex").read_text() == certgen.prove(F).latex("hu")
    assert Path("p.pdf").read_bytes().startswith(b"%PDF")
    assert cli("check", "p.json")[:2] == (
        0,
        "p.json: verified: x^4 + 4*x + 1 is irreducible over Q\n",
    )
    assert sorted(os.listdir()) == ["p.json", "p.pdf", "p.tex"]


def test_the_certificate_of_the_design(cli):
    assert json.loads(cli("prove", F, "--json")[1]) == {
        "format": "certgen/1",
        "claim": {
            "kind": "irreducible",
            "ring": {"kind": "Q"},
            "polynomial": ["1", "4", "0", "0", "1"],
        },
        "proof": {"rule": "shift", "by": "1", "then": {"rule": "eisenstein", "prime": "2"}},
    }


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["prove", "x^4 + 4"], 0, "is reducible"),
        (["prove", "-x^2+2"], 0, "-x^2 + 2 is irreducible"),
        (["prove", "--over", "Z", "-2"], 0, "-2 is irreducible over Z"),
        (["prove", "[1,0,-2]", "--order", "descending"], 0, "x^2 - 2"),
        (["prove", F, "--fragment"], 0, "% Needs the packages"),
        (["factor", "x^2 - 1"], 0, "(x - 1) * (x + 1)"),
        (["explain", F, "--lang", "hu"], 0, "eisenstein: alkalmazható"),
        (["explain", F, "--json"], 0, '"status": "applies"'),
        (["verify", f"{F} is irreducible"], 0, "Confirmed"),
        (["verify", f"{F} is reducible"], 1, "The claim is false"),
        (["verify", f"{F} is irreducible", "--by", "eisenstein p=2"], 1, "that argument fails"),
        (["prove", "x^^2"], 2, "(column 3)"),
        (["prove", "9^9^9^9"], 2, "limit"),
        (["prove", F, "--over", "GF(42)"], 2, "not a field"),
        (["prove", F, "--method", "luck"], 2, "unknown method"),
        (["prove", F, "--timeout", "0"], 2, "positive number"),
        (["prove", F, "-o", "p.odt"], 2, "end it in .json or .tex or .pdf"),
        (["prove", F, "-o", "nowhere/p.json"], 2, "its folder does not exist"),
        (["prove", "@missing.txt"], 2, "cannot read missing.txt"),
        (["render", "missing.json"], 2, "cannot read missing.json"),
        (["prove", F, "--method", "brauer"], 3, "brauer does not apply"),
        (["prove", F, "--method", "brauer", "--lang", "hu"], 3, "nem alkalmazható"),
        (["prove", "x^60 + x + 1", "--over", "GF(2)", "--method", "trial-division"], 3, "budget"),
    ],
    ids=str,
)
def test_exit_codes(cli, arguments, code, words):
    found, output, errors = cli(*arguments)
    assert found == code
    assert words in (output if code < 2 else errors)
    assert code < 2 or output == ""


def test_a_polynomial_from_a_file_or_from_standard_input(cli):
    Path("f.txt").write_text("# mine\nx⁴ − 2\n", encoding="utf-16")
    command = [sys.executable, "-m", "certgen", "prove", "-"]
    piped = subprocess.check_output(command, input=b"x^4 - 2").decode()
    assert cli("prove", "@f.txt")[1] == piped
    assert piped.startswith("x^4 - 2 is irreducible")


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (["--poly", "y^4 + 1 + 4y"], 0),
        (["--poly", "x^4 + 4x + 3"], 1),
        (["--poly", f"2({F})"], 1),
        (["--poly", F, "--over", "Z"], 1),
        (["--over", "Q"], 0),
        (["--over", "Q(i)"], 1),
    ],
)
def test_check_compares_the_polynomial_and_the_ring(cli, options, code):
    cli("prove", F, "-o", "p.json")
    found, output, _ = cli("check", "p.json", *options)
    assert (found, "verified" in output) == (code, code == 0)


def test_render_takes_several_certificates_and_no_rejected_one(cli):
    cli("prove", F, "-o", "a.json")
    cli("factor", "x^2 - 1", "-o", "b.json")
    assert cli("render", "a.json", "b.json", "-o", "both.tex")[0] == 0
    both = Path("both.tex").read_text()
    assert both == cli("render", "a.json", "b.json")[1]
    assert (both.count("Proof."), both.count(r"\begin{document}")) == (2, 1)
    Path("b.json").write_text(Path("a.json").read_text().replace('"2"', '"3"'))
    code, _, errors = cli("render", "a.json", "b.json", "-o", "both.tex")
    assert (code, "rule eisenstein" in errors, Path("both.tex").read_text()) == (1, True, both)


def test_without_tex_the_other_files_are_written(cli, monkeypatch):
    Path("p.pdf").write_text("old")
    monkeypatch.setenv("PATH", "")
    code, output, errors = cli("prove", F, "-o", "p.pdf", "-o", "p.json", "-o", "p.tex")
    assert (code, "irreducible" in output, "texlive-latex-base" in errors) == (2, True, True)
    assert sorted(os.listdir()) == ["p.json", "p.pdf", "p.tex"]
    assert Path("p.pdf").read_text() == "old"


@needs("pdflatex")
def test_tex_has_no_shell_and_its_error_is_passed_on(cli, tmp_path):
    Path("eisenstein.tex.j2").write_text(rf"\immediate\write18{{touch {tmp_path}/ran}}\nosuchmacro")
    code, _, errors = cli("prove", F, "--templates", ".", "-o", "p.pdf")
    assert (code, "Undefined control sequence" in errors) == (2, True)
    assert os.listdir() == ["eisenstein.tex.j2"]


def test_a_failed_run_leaves_an_existing_file_alone(cli):
    Path("p.json").write_text("old")
    assert cli("prove", F, "--method", "brauer", "-o", "p.json")[0] == 3
    assert (os.listdir(), Path("p.json").read_text()) == (["p.json"], "old")


def test_the_same_input_gives_the_same_bytes():
    command = [
        sys.executable,
        "-m",
        "certgen",
        "factor",
        "(x^8-40x^6+352x^4-960x^2+576)(x^15+x+7)",
        "--json",
    ]
    outputs = {
        subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": s}) for s in "123"
    }
    assert len(outputs) == 1
