"""Testing the tests: each check of the checker is switched off in turn."""

import json
from functools import cache, partial

import pytest

import checker
from certgen.testing._cases import refusals
from checker._files import _result
from tests.support import frozen

from .hypotheses import cut_off, failures, sites

pytestmark = pytest.mark.meta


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
PROBES = [(partial(checker.check, case.text), case.hypothesis) for case in refusals()] + [
    (partial(check_row, note=1), "a row has an id, and a verdict and a certificate or an error"),
    (partial(check_row, verdict="unit"), "the verdict of the row is that of its certificate"),
    (partial(check_multiplicity, 10**18), "a JSON number has at most 18 digits"),
    (lambda: checker.check("?" * (2**28 + 1)), "the certificate has at most 256 MB"),
]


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


@pytest.mark.parametrize("site", sites(), ids=str)
def test_disabling_a_check_fails_a_test(site):
    probes = probes_by_site()[site]
    with failures(skip=lambda place, _: place == site):
        assert not all(map(passes, probes))
