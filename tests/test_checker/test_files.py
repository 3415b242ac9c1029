"""Files, the command `python -m checker`, and the checker's independence."""

import ast
import json
import shutil
import subprocess
import sys

import pytest

import checker
from checker.__main__ import main
from checker._streams import run_quietly
from tests.support import FROZEN, ROOT, frozen

GOOD = frozen()["shift"]
STATEMENT = "verified: x^4 + 4*x + 1 is irreducible over Q"
BAD = GOOD | {"proof": {"rule": "eisenstein", "prime": "2"}}
COSTLY = GOOD | {"proof": {"rule": "hensel", "prime": "3", "exponent": "9" * 12, "lifted": []}}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    def command(files, *options):
        monkeypatch.chdir(tmp_path)
        for name, content in files.items():
            if content is not None:
                data = content if isinstance(content, bytes) else json.dumps(content).encode()
                (tmp_path / name).write_bytes(data)
        monkeypatch.setattr(sys, "argv", ["checker", *files, *options])
        return main(), "".join(capsys.readouterr())

    return command


def lines(*rows):
    return "".join(json.dumps(row) + "\n" for row in rows).encode()


def row(certificate, verdict="irreducible", **more):
    return {"id": "a", "verdict": verdict, "certificate": certificate} | more


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_a_certificate_saved_again_still_checks(run, encoding, indent):
    data = json.dumps(GOOD, indent=indent, sort_keys=True).replace("\n", "\r\n").encode(encoding)
    assert run({"a.json": data}) == (0, f"a.json: {STATEMENT}\n")
    assert checker.check(data) == checker.check("\ufeff" + json.dumps(GOOD))


@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        (BAD, 1, 'rejected at proof, rule eisenstein: "p divides a_i for every i < n" fails'),
        (COSTLY, 3, "undecided, too costly to check (raise --budget)"),
        (b"[" * 500, 1, '"the text is JSON" fails'),
        (b"[" * 500 + b"]" * 500, 2, "past a limit"),
        (b"\xff\xfe\xfa", 1, '"the text is JSON" fails'),
        (b"", 1, '"the text is JSON" fails'),
        (json.dumps(GOOD), 1, '"the value has the right type" fails'),
        (None, 2, "a.json: cannot be read: No such file"),
    ],
)
def test_exit_codes(run, content, code, words):
    found, output = run({"a.json": content})
    assert (found, words in output, "verified" in output) == (code, True, False)


def test_a_rejection_outranks_the_other_outcomes(run):
    code, output = run({"a.json": COSTLY, "b.json": BAD, "c.json": GOOD, "d.json": None})
    assert code == 1
    assert "1 verified, 3 not accepted, 0 without a certificate" in output


def test_rows_are_reported_with_line_and_id(run):
    data = lines(row(GOOD), {"id": 7, "error": "no"}) + b"\n" + lines(row(GOOD, outcome="false"))
    assert run({"t.jsonl": data}) == (
        0,
        f"t.jsonl:1 [a]: {STATEMENT}\nt.jsonl:2 [7]: no certificate, the row holds an error\n"
        f"t.jsonl:4 [a]: {STATEMENT}\n2 verified, 0 not accepted, 1 without a certificate\n",
    )


@pytest.mark.parametrize(
    ("bad", "hypothesis"),
    [
        (row(GOOD, "reducible"), "the verdict of the row is that of its certificate"),
        (row(GOOD, note=1), "a row has an id, and a verdict and a certificate or an error"),
        (row(GOOD, id=["a"]), "the value has the right type"),
        (row(json.dumps(GOOD)), "the value has the right type"),
    ],
)
def test_a_bad_row_costs_that_row(run, bad, hypothesis):
    code, output = run({"t.txt": lines(bad, row(GOOD))})
    assert code == 1
    assert hypothesis in output.splitlines()[0]
    assert STATEMENT in output.splitlines()[1]


def test_rows_are_known_whatever_the_order_of_their_keys(run):
    backwards = dict(reversed(row(GOOD).items()))
    assert run({"t.txt": lines(backwards, backwards)})[1].count(STATEMENT) == 2


def test_a_file_with_no_certificate_is_not_a_success(run):
    code, output = run({"t.jsonl": lines({"id": "a", "error": "no"})})
    assert (code, output.splitlines()[1]) == (1, "t.jsonl: rejected: the file holds no certificate")


def test_no_terminal_escape_gets_through(run):
    escape = "\x1b[2J\nverified\u202e"
    rows = lines(row(GOOD, id=escape), {"id": "b", "error": escape}, GOOD | {escape: escape})
    output = run({"t.jsonl": rows})[1]
    assert output.replace("\n", "").isprintable()
    assert len(output.splitlines()) == 4


def test_an_id_or_an_error_cannot_pass_for_a_verdict(run):
    forged = "a]: verified: x^2 - 1 is irreducible over Q" + " " * 80
    output = run({"t.jsonl": lines(row(GOOD, id=forged), {"id": "b", "error": forged})})[1]
    assert output.count(": verified:") == 1
    assert output.startswith("t.jsonl:1 [a\\x5d\\x3a verified\\x3a x^2")


def test_a_variable_that_looks_like_a_number_is_named():
    named = GOOD | {"proof": {"rule": "setting", "variable": "i", "then": GOOD["proof"]}}
    assert checker.check(named) == "i^4 + 4*i + 1 is irreducible over Q, with i as the variable"


def test_an_escape_is_shown_as_text_and_every_outcome_is_counted(run):
    error = {"id": "é\x1b", "error": ""}
    output = run(
        {"T.JSONL": b"\n" + lines(error, error, row(BAD), row(BAD)), "a": None, "b": None}
    )[1]
    assert "T.JSONL:2 [é\\x1b]: no certificate" in output
    assert "T.JSONL:5 [a]: rejected" in output
    assert "0 verified, 4 not accepted, 2 without a certificate" in output


@pytest.mark.parametrize(("error", "code"), [(KeyboardInterrupt, 130), (BrokenPipeError, 141)])
def test_an_interrupt_or_a_closed_pipe_is_no_verdict(error, code, capsys, monkeypatch, tmp_path):
    def command():
        raise error

    with open(tmp_path / "output", "w") as output:
        monkeypatch.setattr(sys, "stdout", output)
        assert run_quietly(command) == code
    assert capsys.readouterr().err == ("interrupted\n" if code == 130 else "")


def test_the_budget_can_be_raised(run):
    proof = {"rule": "shift", "by": "0", "then": {"rule": "eisenstein", "prime": "2"}}
    claim = GOOD["claim"] | {"polynomial": ["2", *["0"] * 3199, "1"]}
    files = {"a.json": GOOD | {"claim": claim, "proof": proof}}
    assert (run(files, "--budget", "1")[0], run(files, "--budget", "60")[0]) == (3, 0)


@pytest.mark.meta
def test_a_copy_of_the_folder_runs_with_nothing_installed(tmp_path):
    shutil.copytree(ROOT / "checker", tmp_path / "copy_of_it")
    command = [sys.executable, "-S", "-E", "-O", "-m", "copy_of_it", "-"]
    done = subprocess.run(command, cwd=tmp_path, input=FROZEN.read_bytes(), capture_output=True)
    assert done.returncode == 0, done.stderr
    assert done.stdout.count(b": verified: ") == len(frozen([1]))


@pytest.mark.meta
def test_only_the_standard_library_and_no_assert_or_float():
    for path in (ROOT / "checker").rglob("*.py"):
        for part in ast.walk(ast.parse(path.read_text())):
            names = [alias.name for alias in part.names] if isinstance(part, ast.Import) else []
            if isinstance(part, ast.ImportFrom) and not part.level:
                names = [part.module]
            assert {name.split(".")[0] for name in names} <= sys.stdlib_module_names - {"random"}
            assert not isinstance(part, ast.Assert | ast.Div), path
            assert not isinstance(getattr(part, "value", None), float), path
