import json

import pytest

import certgen
import checker
from certgen._search.methods import ALL_NAMES as METHODS
from tests.support import rows_of


def findings(polynomial, over=None, lang="en"):
    report = json.loads(certgen.explain(polynomial, over).to_json(lang))
    return {entry["method"]: entry for entry in report["methods"]}


def test_every_method_is_reported_in_some_ring():
    assert {m for over in ("Q", "GF(3)", "Q(i)") for m in findings("x^2 + 1", over)} == set(METHODS)


def test_shifted_eisenstein_is_ruled_out_prime_by_prime():
    entry = findings("x^4 - 10x^2 + 1")["eisenstein"]
    assert entry["status"] == "cannot-apply"
    details = " ".join(entry["details"])
    assert "Res(f, f') = 147456, so the candidate primes for a shift are: 2, 3." in details
    assert "p^2 divides f(1) = -8" in details
    assert "For p = 3, the polynomial is no power of a linear one" in details


def test_no_prime_can_work_for_a_biquadratic():
    entry = findings("x^4 + 3x^2 + 25")["mod-p"]
    assert entry["status"] == "cannot-apply"
    assert "a = 3, b = 5" in entry["details"][0]


def test_a_search_that_fails_names_its_range():
    entry = findings("x^8 - 40x^6 + 352x^4 - 960x^2 + 576")["degree-analysis"]
    assert entry["status"] == "not-found"
    assert "The primes up to 1987" in entry["details"][0]


@pytest.mark.parametrize(
    "row", rows_of("textbook")[::2] + rows_of("near-misses")[::3], ids=lambda r: r["id"]
)
def test_a_report_has_checked_certificates_and_speaks_both_languages(row):
    report = certgen.explain(row["poly"], row["over"])
    english, hungarian = (json.loads(report.to_json(lang))["methods"] for lang in ("en", "hu"))
    for entry, twin in zip(english, hungarian, strict=True):
        assert entry["details"] and not set(entry["details"]) & set(twin["details"])
        assert (entry["status"] in ("applies", "finds-factor")) == bool(entry["certificate"])
        if entry["certificate"]:
            assert checker.check(entry["certificate"]).claim["kind"] == report.certificate.verdict
        assert entry["status"] == "applies" or entry["method"] != row.get("method")
    assert not set("$\\") & set(report.summary() + report.summary("hu"))
