"""The cases are those of the conformance suite, in `certgen.testing._cases`."""

import json
from functools import cache

import pytest

import checker
from certgen.testing._cases import refusals
from tests import oracle
from tests.support import rejection

from .hypotheses import RULES, cut_off, failures, sites

CASES = refusals()
# These take a file, or 256 MB, to reach: see test_files and test_hostile.
TESTED_ELSEWHERE = {
    "'a row has an id, and a verdict and a certificate or an error'",
    "'the verdict of the row is that of its certificate'",
    "'the certificate has at most 256 MB'",
}


def label(case):
    return f"{case.rule}: {case.hypothesis}"


@pytest.mark.parametrize("case", CASES, ids=label)
def test_is_refused_for_the_reason_expected(case):
    refusal = rejection(case.text)
    assert (refusal.rule, refusal.hypothesis) == (case.rule, case.hypothesis)
    assert (
        type(refusal)
        is [checker.Rejected, checker.PastLimit, checker.TooCostly][case.exit_code - 1]
    )
    assert case.hypothesis in str(refusal)


@pytest.mark.parametrize("case", [case for case in CASES if case.fails_alone], ids=label)
def test_no_other_hypothesis_fails(case):
    with failures(skip=lambda _, hypothesis: hypothesis == case.hypothesis) as seen:
        checker.check(case.text)
    assert {hypothesis for _, hypothesis in seen} == {case.hypothesis}


@cache
def cases_by_site():
    found = {}
    for case in CASES:
        with failures() as seen:
            rejection(case.text)
        if seen:
            found.setdefault(seen[0][0], []).append(case)
    return found


def still_passes(case):
    try:
        with cut_off():
            checker.check(case.text)
    except Exception as error:
        return isinstance(error, checker.Rejected) and label(error) == label(case)
    return False


@pytest.mark.meta
@pytest.mark.parametrize("site", [s for s in sites() if s[2] not in TESTED_ELSEWHERE], ids=str)
def test_disabling_a_check_fails_a_test(site):
    cases = cases_by_site()[site[:2]]
    with failures(skip=lambda place, _: place == site[:2]):
        assert not all(map(still_passes, cases))


def test_every_rule_has_a_refusal():
    # A negation has no hypothesis of its own.
    assert RULES.keys() - {case.rule for case in CASES} == {"negate"}


@pytest.mark.parametrize("rule", sorted(RULES.keys() - {"shift", "negate", "reverse", "monic"}))
def test_the_hypotheses_of_a_rule_keep_a_false_statement_out(rule):
    alone = [json.loads(case.text) for case in CASES if case.rule == rule and case.fails_alone]
    assert not all(oracle.is_true(certificate["claim"]) for certificate in alone)


def test_a_rejection_names_the_node_and_the_values():
    proof = {"rule": "shift", "by": "1", "then": {"rule": "eisenstein", "prime": "3"}}
    claim = {"kind": "irreducible", "ring": {"kind": "Q"}, "polynomial": ["1", "4", "0", "0", "1"]}
    refusal = rejection({"format": "certgen/1", "claim": claim, "proof": proof})
    assert (refusal.path, refusal.values) == ("proof.then", {"p": 3, "i": 1, "a_i": 8})
    assert str(refusal) == (
        'rejected at proof.then, rule eisenstein: "p divides a_i for every i < n" fails '
        "(p = 3, i = 1, a_i = 8)"
    )
