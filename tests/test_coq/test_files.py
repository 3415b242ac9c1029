"""What is written for Coq. None of this needs Coq."""

import json
import re
from pathlib import Path

import pytest

import certgen
from certgen._coq.files import Row, coq_file
from certgen._coq.library import sources
from certgen._input.statements.polynomial.reading import read_problem
from tests.support import ROOT
from tests.test_coq.examples import HOSTILE_IDS, certificates


def statement_of(text):
    return " ".join(re.search(r"(?s)Theorem \w+ :(.*)\.\nProof", text)[1].split())


@pytest.mark.parametrize(
    ("certificate", "statement"),
    [
        (
            lambda: certgen.prove("x^4 - 10x^2 + 1"),
            "irreducible_poly ('X^4 - 10%:R * 'X^2 + 1 : {poly rat})",
        ),
        (lambda: certgen.prove("y^4 + 4"), "~ irreducible_poly ('X^4 + 4%:R : {poly rat})"),
        (
            lambda: certgen.prove("x^2/3 + 10^6"),
            "irreducible_poly ((rat_of_Z 3)^-1 *: polyQ [:: 3000000; 0; 1]%ZZ : {poly rat})",
        ),
        (lambda: certgen.prove("x^2 + 1", "GF(3)"), "irreducible_poly ('X^2 + 1 : {poly 'F_3})"),
        (
            lambda: certgen.factor("2x^2"),
            "(2%:R * 'X^2 : {poly rat}) = 2%:R * 'X ^+ 2 /\\ irreducible_poly ('X : {poly rat})",
        ),
    ],
)
def test_statements(certificate, statement):
    assert statement_of(certificate().coq()) == statement


def as_typed(text):
    """MathComp's notation as a user's input."""

    def as_sum(listed):
        return "(" + "+".join(f"({c})*x^{k}" for k, c in enumerate(listed[1].split(";"))) + ")"

    text = re.sub(r"polyQ \[::(.*?)\]%ZZ", as_sum, text)
    text = re.sub(r"\(rat_of_Z (\d+)\)\^-1 \*:", r"(1/\1) *", text)
    return re.sub("%:[RP]", "", text).replace("'X", "x").replace("^+", "^")


def test_each_statement_reads_back_as_the_claim():
    for certificate in certificates().values():
        claim = certificate["claim"]
        statement = statement_of(certgen.Certificate(certificate).coq())
        first = {"irreducible": "irreducible_poly ", "factorization": ""}
        expected = [(first.get(claim["kind"], "~ irreducible_poly "), claim["polynomial"])]
        expected += [("irreducible_poly ", g["polynomial"]) for g in claim.get("factors", ())]
        parts = statement.split(" /\\ ")
        stated = [re.match(r"([~ a-z_]*)\((.*?) : \{poly (.*?)\}", part).groups() for part in parts]
        assert [(verb, read_problem(as_typed(f)).coefficients) for verb, f, _ in stated] == expected
        field = f"'F_{claim['ring']['p']}" if "p" in claim["ring"] else "rat"
        assert {each[2] for each in stated} == {field}


@pytest.mark.parametrize(
    ("f", "method", "term"),
    [
        ("x^4 + 4x + 1", "eisenstein", "(Shift 1 (ByEisenstein 2))"),
        ("2x^3 + 2x + 1", "eisenstein", "(Reverse (ByEisenstein 2))"),
        ("x^4 + x + 1", "mod-p", "(ByDegrees [:: (2, [:: [:: 1; 1; 0; 0; 1]])]%ZZ)"),
        ("x^4 + 1", "lattice", "(ByLattice (Witness 3 "),
    ],
)
def test_a_proof_that_coq_has_is_kept(f, method, term):
    text = certgen.prove(f, method=method).coq()
    assert term in text and "another" not in text


def test_a_large_cyclotomic_polynomial_is_deflated_without_a_search():
    assert "(Deflate 2 40961 " in " ".join(certgen.prove("x^8192 + 1").coq().split())


def test_another_proof_is_announced(cli):
    code, _, errors = cli("prove", "x^5 - x - 1", "--method", "trinomial", "-o", "A.v")
    assert code == 0 and "lacks a rule of the certificate (trinomial)" in errors
    assert "(trinomial)" in Path("A.v").read_text() and "ByDegrees" in Path("A.v").read_text()
    errors = cli("prove", "x^3 - (2^127 - 1)", "--method", "eisenstein", "-o", "A.v")[2]
    assert "would be slow" in errors and "ByEisenstein" not in Path("A.v").read_text()


def test_a_long_check_is_announced_first(cli):
    errors = cli("prove", "x^1279 + x^216 + 1", "--over", "GF(2)", "-o", "A.v", "--lang", "hu")[2]
    assert re.search(r"nagyjából \d+ perc", errors)
    assert re.match(r"\(\* Coq will take roughly \d+ minutes", Path("A.v").read_text())


@pytest.mark.parametrize(
    ("certificate", "is_long"),
    [
        (lambda: certgen.factor("x^257 - x", "GF(257)"), True),
        (lambda: certgen.factor("x^61 - x", "GF(61)"), False),
        (lambda: certgen.prove("(x^2000 - 1)/(x - 1)", "GF(2)"), True),
        (lambda: certgen.prove("10^50000 x + 1"), True),
        (lambda: certgen.prove("x + 10^50000"), False),
        (lambda: certgen.factor("x^40000 (x + 1)"), False),
        (lambda: certgen.prove("(x + 10^50000)(x - 10^49999)"), True),
    ],
)
def test_the_estimate_counts_statements_and_products(certificate, is_long):
    assert certificate().coq().startswith("(* Coq will take") == is_long


@pytest.mark.parametrize("a", [10**200 - 1, 10**200, 2**4096, -(7**9000)], ids=int.bit_length)
def test_a_long_number_keeps_its_value(a):
    statement = statement_of(certgen.prove([a, 1], order="ascending").coq())
    assert eval(re.search(r"\[:: (.*); 1\]", statement)[1].replace("^", "**")) == a
    assert ("0x" in statement) == (abs(a) >= 10**200)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["prove", "2x + 2", "--over", "Z"], "not over Z"),
        (["prove", "x^2 + 1", "--over", "R"], "not over R"),
        (["prove", "x^2 + 2", "--over", "Q(i)"], "over Q and GF(p)"),
        (["prove", "x^3 + x + 1", "--over", "GF(4)"], "over Q and GF(p)"),
        (["prove", "x^2 + 1", "--over", "GF(100003)"], "up to 99,999"),
        (["prove", "x^n - 2", "--where", "n >= 1"], "not for a family"),
        (["minpoly", "sqrt(2)"], "for one polynomial"),
        (["list", "2", "--over", "GF(2)"], "for one polynomial"),
        (["verify", "x^2 = (x + 1)(x - 1)"], "a wrong product"),
    ],
)
def test_a_refusal_costs_no_other_file(cli, arguments, words):
    code, _, errors = cli(*arguments, "-o", "A.v", "-o", "a.json")
    assert code == 2 and "A.v was not written" in errors and words in errors
    assert Path("a.json").exists() and not Path("A.v").exists()


def test_a_table_becomes_a_theorem_a_row(cli):
    Path("t.csv").write_text("id,polynomial,over\nA-1,x^3 - 2,Q\nB,x^4 + 4,Q\n")
    cli("batch", "t.csv", "--jobs", 1, "-o", "out.jsonl")
    assert cli("render", "out.jsonl", "-o", "T.v")[0] == 0
    assert re.findall(r"Theorem (\w+)", Path("T.v").read_text()) == ["claim_A_1", "claim_B"]
    row = {"id": "C", "verdict": "irreducible", "certificate": certgen.prove("x", "Z").to_dict()}
    Path("more.jsonl").write_text(json.dumps(row) + "\n")
    code, _, errors = cli("render", "out.jsonl", "more.jsonl", "-o", "T.v")
    assert code == 2 and "row 'C'" in errors


def test_a_row_without_a_certificate_is_named_in_the_file(cli):
    Path("t.csv").write_text("id,polynomial\nA,x^3 - 2\nB*),x^^2\n")
    cli("batch", "t.csv", "--jobs", 1, "-o", "out.jsonl")
    assert cli("render", "out.jsonl", "-o", "T.v")[0] == 0
    assert "(* no certificate, so no theorem, for the id: B* ) *)" in Path("T.v").read_text()


def test_a_refused_certificate_is_named_by_its_file(cli):
    cli("prove", "x", "-o", "q.json")
    cli("prove", "x", "--over", "Z", "-o", "z.json")
    assert "z.json: Coq files are" in cli("render", "q.json", "z.json", "-o", "T.v")[2]


def test_no_row_takes_the_name_that_spells_another_rows_id():
    certificate = certgen.prove("x").to_dict()
    text = coq_file([Row(certificate, name) for name in ("A-1", "A_1", "A_1_1", "A_1")]).text
    assert re.findall(r"Theorem claim_(\w+)", text) == ["A_1_1_1", "A_1", "A_1_1", "A_1_4"]


@pytest.mark.parametrize("name", ["my-proof.v", "1st.v", "a.b.v", "a b.v", "U.V"])
def test_a_name_that_coq_refuses_is_pointed_out(cli, name):
    code, _, errors = cli("prove", "x^2 + 2", "-o", name, "-o", "Good_1.v")
    assert code == 0 and re.findall("rename (.*) before", errors) == [name]


@pytest.mark.thorough
def test_a_long_search_for_coqs_proof_costs_no_other_file(cli):
    arguments = ["x^20000 - x - 1", "-o", "A.v", "-o", "a.json", "--timeout", 3]
    code, output, errors = cli("prove", *arguments)
    assert code == 3 and "while finding a proof for Coq" in errors and "is irreducible" in output
    assert Path("a.json").exists() and not Path("A.v").exists()


def test_no_file_is_written_that_proves_nothing(cli):
    Path("out.jsonl").write_text('{"id": "1", "error": "line 1: out of time"}\n')
    assert cli("render", "out.jsonl", "-o", "T.v")[0] == 2 and not Path("T.v").exists()


def test_an_id_stays_inside_its_comment():
    certificate = certgen.prove("x^2 - 2").to_dict()
    text = coq_file([Row(certificate, name) for name in HOSTILE_IDS]).text
    comments = re.findall(r"(?s)\(\* id:(.*?)\*\)\nTheorem claim_\w+ :\n", text)
    assert len(comments) == len(set(re.findall(r"Theorem \w+", text))) == len(HOSTILE_IDS)
    assert not re.search(r'\(\*|\*\)|"|\u202e', " ".join(comments))


def test_the_library_is_written_without_coq_and_replaces_nothing(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    for _ in range(2):
        code, _, errors = cli("coq-library", "lib")
        assert code == 2 and "but not built" in errors and "libcoq-mathcomp-field" in errors
    assert sorted(path.name for path in Path("lib").glob("*.v")) == sorted(sources())
    Path("lib/Gauss.v").write_text("mine")
    assert "name a new folder" in cli("coq-library", "lib")[2]
    assert Path("lib/Gauss.v").read_text() == "mine"


def test_the_library_goes_nowhere_but_into_a_folder(cli):
    Path("file").touch()
    assert all("is not a folder" in cli("coq-library", name)[2] for name in ("", "file"))
    Path("lib").mkdir()
    Path("lib/Lists.v").symlink_to("../outside")
    assert "name a new folder" in cli("coq-library", "lib")[2]
    assert not Path("outside").exists() and not Path("Lists.v").exists()


@pytest.mark.parametrize("path", sorted((ROOT / "coq").glob("*.v")), ids=lambda path: path.name)
def test_each_file_of_the_library_is_listed_has_a_header_and_assumes_nothing(path):
    text = path.read_text()
    assert path.name in sources() and text.startswith("(** * ")
    assert not re.search(
        r"\b(Admitted|admit|Axiom|Parameter|Conjecture)|Checking|bypass_check", text
    )
    assert max(map(len, text.splitlines())) <= 100
