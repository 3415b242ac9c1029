import pytest
from hypothesis import given

import certgen
from certgen import testing
from tests import oracle
from tests.test_testing.test_strategies import VALIDATOR

QUARTICS = "x^4 + x + 1, x^4 + x^3 + 1"
LAST = "x^4 + x^3 + x^2 + x + 1"


@given(testing.complete_lists())
def test_a_list_agrees_with_pari(certificate):
    assert oracle.is_true(certificate.to_dict()["claim"])
    VALIDATOR.validate(certificate.to_dict())
    assert certificate.latex().count("Gauss's formula") == 1


@pytest.mark.parametrize(
    ("degree", "over", "words"),
    [
        (18, "GF(2)", "is 14532,"),
        (1000, "GF(3)", r"\(q\^1000 - q\^500 - q\^200 \+ q\^100\)/1000"),
        (0, "GF(2)", "from 1 to"),
        ("two", "GF(2)", "from 1 to"),
        (2, "Q", "needs a finite field"),
        (2, None, "needs a finite field"),
    ],
)
def test_refusals(degree, over, words):
    with pytest.raises(certgen.InputError, match=words):
        certgen.irreducibles(degree, over)


@pytest.mark.parametrize(
    ("claim", "outcome", "words"),
    [
        (
            f"the irreducible polynomials of degree 4 over GF(2) are {QUARTICS} and {LAST}",
            "confirmed",
            "",
        ),
        (f"{QUARTICS}, {LAST} are all the irreducible quartics over F_2.", "confirmed", ""),
        (
            f"A negyedfokú irreducibilis polinomok GF(2) felett:\n{QUARTICS}\n{LAST}",
            "confirmed",
            "",
        ),
        (
            f"all irreducible polynomials of degree 4 over GF(2): {QUARTICS}",
            "false",
            f"{LAST} is missing",
        ),
        (
            f"the irreducible quartics over GF(2) are {QUARTICS}, {LAST}, x^4 + x^2 + 1",
            "false",
            "has the factor x^2 + x + 1",
        ),
        (
            f"the irreducible quartics over GF(2) are {QUARTICS}, {LAST}, x + 1",
            "false",
            "another degree",
        ),
        (
            f"the irreducible quartics over GF(2) are {QUARTICS}, {LAST}, {LAST}",
            "confirmed",
            "more than once",
        ),
        (
            "the monic irreducible linear polynomials over GF(3) are x, x + 1, 2x + 1",
            "false",
            "not monic",
        ),
        (
            "the irreducible linear polynomials over GF(3) are x, x + 1, 2x + 1",
            "confirmed",
            "constant multiples",
        ),
    ],
)
def test_claims(claim, outcome, words):
    judgement = certgen.verify(claim)
    assert (judgement.outcome, judgement.certificate.verdict) == (outcome, "all-irreducibles")
    assert words in judgement.summary()
    assert "The claim examined" in judgement.latex() and "vizsgált" in judgement.markdown("hu")


def test_a_long_list_is_left_to_the_certificate():
    page = certgen.irreducibles(13, "GF(2)").latex()
    assert "exactly $630$" in page and "listed in the certificate with SHA-256" in page
