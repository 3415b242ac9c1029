"""The cases are those of the conformance suite, in `certgen.testing._cases`."""

import json
from functools import cache, partial

import pytest

import checker
from certgen.testing._cases import refusals
from checker._files import _result
from tests import oracle
from tests.support import frozen, rejection

from .hypotheses import RULES, cut_off, failures, sites

CASES = refusals()


def check_row(**fields):
    row = {"id": "a", "verdict": "irreducible", "certificate": frozen()["linear"]} | fields
    outcome = _result("", json.dumps(row), 1).outcome
    if isinstance(outcome, checker.Rejected):
        raise outcome


def check_multiplicity(count):
    certificate = frozen()["coefficient"]
    certificate["claim"]["factors"] = [{"polynomial": ["1"], "multiplicity": count}]
    checker.check(certificate)


# Each is a call, and the hypothesis that it must fail. The last ones are no certificate's text.
PROBES = [(partial(checker.check, case.text), case.hypothesis) for case in CASES] + [
    (partial(check_row, note=1), "a row has an id, and a verdict and a certificate or an error"),
    (partial(check_row, verdict="unit"), "the verdict of the row is that of its certificate"),
    (partial(check_multiplicity, 10**18), "a JSON number has at most 18 digits"),
    (lambda: checker.check("?" * (2**28 + 1)), "the certificate has at most 256 MB"),
]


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


def passes(probe):
    call, hypothesis = probe
    try:
        with cut_off():
            call()
    except Exception as error:
        return isinstance(error, checker.Rejected) and error.hypothesis == hypothesis
    return False


@cache
def probes_by_site():
    found = {}
    for probe in PROBES:
        with failures() as seen:
            assert passes(probe), probe[1]
        if seen:
            found.setdefault(seen[0][0], []).append(probe)
    return found


@pytest.mark.meta
@pytest.mark.parametrize("site", sites(), ids=str)
def test_disabling_a_check_fails_a_test(site):
    probes = probes_by_site()[site]
    with failures(skip=lambda place, _: place == site):
        assert not all(map(passes, probes))


def test_every_rule_has_a_refusal():
    # A negation has no hypothesis of its own.
    assert RULES.keys() - {case.rule for case in CASES} == {"negate"}


@pytest.mark.slow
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
