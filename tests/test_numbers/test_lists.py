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


CUBICS = "x^3 + x + 1, x^3 + x^2 + 1"


@pytest.mark.parametrize(
    "claim",
    [
        "the irreducible quadratics over GF(3) are\n- x^2+1\n- x^2+x+2\n- x^2+2x+2",
        "the monic irreducible quadratics over GF(3) are\n1. x^2+1\n2. x^2+x+2\n3. x^2+2x+2",
        "the irreducible cubics over GF(2) are x^3+x\n+1, x^3+x^2+\n1",
        "the irreducible quadratics over GF(3) are x^2+1,\n-x^2-x+1,\nx^2+2x+2",
        f"The Irreducible Polynomials Of Degree 3 Over GF(2) are {CUBICS}",
        "the irreducible linear polynomials over GF(4) are x, x+1, x+a, x+a+1",
        "the irreducible linear polynomials over GF(2)[t]/(t^2 + t + 1) are x, x+1, x+t, x+t+1",
    ],
)
def test_layout_does_not_change_a_list(claim):
    assert certgen.verify(claim).outcome == "confirmed"


@pytest.mark.parametrize(
    ("claim", "over", "words"),
    [
        (f"The Irreducible Cubics Over GF(3) are {CUBICS}", "GF(2)", "the claim is over GF.3."),
        ("the irreducible linear polynomials are x, x+1, x+a, x+b", "GF(4)", "different letters"),
        ("the irreducible cubics are x^3+x\n-1, x^3+x^2+1", "GF(2)", "starts with a minus"),
        (f"{QUARTICS} are all irreducible polynomials of degree 4", "GF(2)", "each is irreducible"),
    ],
)
def test_a_list_with_two_readings_is_refused(claim, over, words):
    with pytest.raises(certgen.InputError, match=words):
        certgen.verify(claim, over=over)


@pytest.mark.parametrize(("n", "words"), [(1, "az első"), (2, "a másod"), (5, "az ötöd")])
def test_the_hungarian_article_follows_the_degree(n, words):
    assert f"felett {words}fokú" in certgen.irreducibles(n, "GF(2)").latex("hu")
