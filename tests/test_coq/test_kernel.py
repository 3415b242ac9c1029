"""Coq's own verdict on our files, and on false ones."""

import fcntl
import random
import re
import subprocess
from pathlib import Path

import pytest
from flint import fmpq, fmpq_poly, fmpz_poly

import certgen
import checker
from certgen._cli import main
from certgen._coq.files import PREAMBLE, Row, coq_file
from certgen._coq.syntax import integers
from certgen._coq.translation import RULES, translated
from certgen._search.rationals.subject import Subject
from certgen.testing._drafts import edited
from certgen.testing._mutations import walk
from tests import oracle
from tests.support import needs, rules_in
from tests.test_coq.examples import HOSTILE_IDS, certificates

pytestmark = [needs("coqc"), pytest.mark.slow, pytest.mark.coq]

# Hypotheses of the format that Coq's proofs do without.
NOT_NEEDED_IN_COQ = {"root-reduced", "residue-reduced"}


@pytest.fixture(scope="session")
def coqc(tmp_path_factory, worker_id):
    """The library is built once, for all the workers of a run."""
    base = tmp_path_factory.getbasetemp()
    library = (base if worker_id == "master" else base.parent) / "coq-library"
    with open(library.with_suffix(".lock"), "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (library / "Tactics.vo").exists():
            assert main(["coq-library", str(library)]) == 0

    def run(text):
        folder = tmp_path_factory.mktemp("coq")
        Path(folder, "File.v").write_text(text, "utf-8")
        command = ["coqc", "-Q", library, "Certgen", "File.v"]
        return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=200)

    return run


def test_every_exported_theorem_is_accepted_with_no_axiom(coqc):
    rows = [Row(each, name) for name, each in certificates().items()]
    rows += [Row(rows[0].certificate, name) for name in HOSTILE_IDS]
    text = coq_file(rows).text
    names = re.findall(r"(?m)^Theorem (\w+)", text)
    assert len(names) == len(rows) > 100
    assert all(word in text for word in ("Shift", "Reverse", "Deflate", "ByDegrees", "ByLattice"))
    run = coqc(f"{text}Definition all := ({', '.join(names)}).\nPrint Assumptions all.\n")
    assert (run.returncode, run.stderr, run.stdout) == (0, "", "Closed under the global context\n")


def test_long_lists_and_numbers_do_not_overflow_the_stack(coqc):
    rows = [Row(certgen.prove(f).to_dict()) for f in ("x^40000 - 2", "x/3^500 - 7^20000")]
    run = coqc(coq_file(rows).text)
    assert (run.returncode, run.stderr) == (0, "")


def test_a_changed_library_cannot_change_what_a_statement_means(tmp_path):
    Path(tmp_path, "Tactics.v").write_text("""
        From mathcomp Require Export all_ssreflect all_algebra.
        Definition irreducible_poly (f : {poly rat}) := f = f.
        Notation "'irreducible_poly' f" := (f = f) (at level 10, f at level 9).""")
    theorem = "Goal irreducible_poly ('X^2 : {poly rat}). Fail reflexivity. Abort."
    Path(tmp_path, "File.v").write_text(f"{PREAMBLE}\n{theorem}")
    for name in ("Tactics.v", "File.v"):
        subprocess.run(["coqc", "-Q", ".", "Certgen", name], cwd=tmp_path, check=True)


def test_a_proof_does_not_carry_over_to_a_false_statement(coqc):
    changes = [
        (certgen.prove("x^4 + 1"), "'X^4 + 1", "'X^4 + 4%:R"),
        (certgen.prove("x^2 + 10^6"), "polyQ [:: 1000000", "polyQ [:: -1000000"),
        (certgen.prove("x^4 + 4"), "'X^4 + 4%:R", "'X^4 + 1"),
        (certgen.prove("x^4 + 4"), "'X^4 + 4%:R", "'X^4 + (4%:R / 0%:R)%:P"),
        (certgen.prove("5"), "(5%:R", "('X + 5%:R"),
        (certgen.prove("x^2 + 1", "GF(3)"), "3", "5"),
        (certgen.prove("x^2 + 1", "GF(3)"), "3", "15"),
        (certgen.prove("x^2 + 1", "GF(3)"), "'F_3", "'F_5"),
        (certgen.factor("x^2 - 1"), "'X^2 - 1", "'X^2 + 1"),
    ]
    theorems = []
    for certificate, old, new in changes:
        theorem = certificate.coq().partition("\nTheorem")[2]
        assert old in theorem
        theorems.append("Theorem" + theorem.replace(old, new).replace("Qed.", "Fail Qed. Abort."))
    run = coqc("\n".join([PREAMBLE, *theorems]))
    assert (run.returncode, run.stderr) == (0, "")


def in_coqs_rules():
    """Irreducible polynomials with integer coefficients, and proofs that use every rule."""
    found = [
        certgen.prove(f, method=method).to_dict()
        for f, method in [
            ("x^4 + 4x + 1", "eisenstein"),
            ("2x^3 + 2x + 1", "eisenstein"),
            ("3x^5 + x^2 + 1", "mod-p"),
            ("x^4 + 8x + 12", "lattice"),
            ("2x^4 + 4x^2 + 9", "lattice"),
            ("x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "lattice"),
            ("x^6 + 2x^3 + 6", "capelli"),
        ]
    ]
    found.append(certgen.verify("x^4 + 8x + 12 is irreducible", "degree-analysis p=5,17"))
    found.append(certgen.verify("x^3 - 2 is irreducible", "eisenstein p=2 negate"))
    found[-2:] = [judgement.certificate.to_dict() for judgement in found[-2:]]
    assert rules_in(found) >= RULES.keys() - {"linear"}
    return found


def verdicts_of_coq(coqc, drafts):
    lines = [PREAMBLE]
    for draft in drafts:
        f = Subject(fmpq_poly([*map(fmpq, draft["claim"]["polynomial"])]).numer())
        lines.append(f"Compute check {integers(f.a)}%ZZ {translated(f, draft['proof']).text}.")
    run = coqc("\n".join(lines))
    verdicts = [word == "true" for word in re.findall(r"= (true|false)", run.stdout)]
    assert len(verdicts) == len(drafts), run.stderr
    return verdicts


def test_a_certificate_moved_to_a_reducible_polynomial_fails(coqc):
    rng, drafts = random.Random(0), []
    for certificate in in_coqs_rules():
        n = len(certificate["claim"]["polynomial"]) - 1
        for _ in range(12):
            d = rng.randrange(1, n)
            g, h = ([rng.choice([-2, -1, 1, 2, 6]) for _ in range(k)] + [1] for k in (d, n - d))
            product = [str(c) for c in (fmpz_poly(g) * fmpz_poly(h)).coeffs()]
            drafts.append(edited(certificate, ("claim", "polynomial"), product))
    assert not any(verdicts_of_coq(coqc, drafts))


def objection(draft):
    try:
        checker.check(draft)
    except checker.Rejected as rejection:
        return rejection._identifier
    return None


def test_the_two_checkers_agree_on_tampered_certificates(coqc):
    drafts = []
    for certificate in in_coqs_rules():
        drafts.append(certificate)
        for place, value in walk(certificate):
            is_number = isinstance(value, str) and re.fullmatch("-?[0-9]+", value)
            for step in (-1, 1, 2, 6) if is_number else ():
                if int(value) + step > 0 or (isinstance(place[-1], int) and int(value) != 1):
                    drafts.append(edited(certificate, place, str(int(value) + step)))
    objections = list(map(objection, drafts))
    accepted = verdicts_of_coq(coqc, drafts)
    assert 30 < sum(accepted) < len(drafts) - 200
    for draft, reason, is_accepted in zip(drafts, objections, accepted, strict=True):
        assert is_accepted == (reason is None) or (is_accepted and reason in NOT_NEEDED_IN_COQ), (
            reason,
            draft,
        )
        assert not is_accepted or oracle.is_true(draft["claim"])
