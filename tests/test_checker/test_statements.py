"""A statement is true as printed, to a reader who knows none of our conventions."""

import json
import re

import pytest

import certgen
from certgen.testing._families.drafts import draft, rule
from tests.support import frozen

ODD = "odd roots of real numbers are real"
IMAGINARY = "the square root of a negative number is i times a positive one"


def everything_said(certificate):
    pages = [certificate.latex(lang, True) for lang in ("en", "hu")]
    return [certificate.statement, certificate.summary("en"), certificate.summary("hu"), *pages]


@pytest.mark.parametrize("name", [name for name in frozen() if name.startswith("family")])
def test_no_congruence_looks_like_an_equation(name):
    for text in everything_said(certgen.Certificate(frozen()[name])):
        assert not re.search(r"=[-0-9, or\\]*(\(mod|\\pmod)", text)


@pytest.mark.parametrize(
    ("number", "clause"),
    [
        ("(-8)^(1/3)", ODD),
        ("(2 + sqrt(5))^(1/3) + (2 - sqrt(5))^(1/3)", ODD),
        ("sqrt(-1) + i", IMAGINARY),
        ("zeta_4 + i", "zeta_4 = exp(2*pi*i/4)"),
        ("zeta_5 + zeta_5^4 - sqrt(5)/2", "zeta_5 = exp(2*pi*i/5)"),
        ("zeta_3*zeta_6", "zeta_3 = exp(2*pi*i/3) and zeta_6 = exp(2*pi*i/6)"),
        ("(-2)^(1/3)", None),
        ("zeta_7 + 1/zeta_7", None),
        ("sqrt(2) + sqrt(8)", None),
    ],
)
def test_a_convention_is_stated_just_where_the_claim_needs_it(number, clause):
    assert (certgen.minimal_polynomial(number).statement.partition(", where ")[2] or None) == clause


def test_the_name_of_a_field_says_which_odd_root_it_means():
    certificate = certgen.prove("x^2 + x + 1", "Q((-1)^(1/3), 2^(1/3))")
    statement, english, hungarian, *pages = everything_said(certificate)
    assert statement.endswith(ODD)
    assert "odd root" in english and "odd root" in pages[0].partition("Proof")[0]
    assert "páratlan" in hungarian and "páratlan" in pages[1].partition("Bizonyítás")[0]


def two_roots(*parameters):
    where = "n >= 1, a_i distinct"
    certificate = draft("prod(x - a_i, i=0..n) + 1", where, rule("exceptional-roots"), "reducible")
    certificate["claim"]["where"].append(["set", "a", ["0", "2"]])
    certificate["claim"]["parameters"] += parameters
    certificate["proof"]["examples"] = [
        {"n": "1", "a": ["0", "2"]} | dict.fromkeys(parameters, "0")
    ]
    return certgen.Certificate(certificate)


def test_a_sequence_has_its_length():
    statement, english, hungarian, *pages = everything_said(two_roots())
    assert all("a_0, ..., a_n" in text for text in (statement, english, hungarian))
    assert all("a_{0}, \\dots, a_{n}" in page for page in pages)


def test_the_letters_of_a_statement_are_not_those_of_the_claim():
    statement, summary, *_ = everything_said(two_roots("c", "a_0"))
    assert "a = (a[0], ..., a[n])" in statement and "a[0], ..., a[n]" in summary
    assert "c + 2" not in statement and "c + 2" not in summary


def test_a_summary_keeps_the_brackets_of_a_condition():
    linear = rule("criterion", then=rule("linear"))
    certificate = draft("x + n + m", "n >= 1, m >= 1", linear)
    certificate["claim"]["where"] += [
        ["!=", ["^", "n", ["+", "1", ["^", "1", "2"]]], "4"],
        ["!=", ["*", ["^", "n", "2"], "m"], "1" + "0" * 300],
    ]
    summary = certgen.Certificate(certificate).summary()
    assert "n^(1 + 1^2) != 4" in summary and f"n^2*m != 1{'0' * 300}." in summary


def test_a_variable_that_looks_like_a_number_is_named():
    certificate = certgen.prove("x^2 + 1").to_dict()
    certificate["proof"] = {"rule": "setting", "variable": "i", "then": certificate["proof"]}
    assert "Here i is the variable." in certgen.Certificate(certificate).summary()


def test_the_index_of_a_sequence_is_not_its_first_member():
    certificate = json.loads(two_roots().to_json().replace('"i"', '"c"'))
    summary = certgen.Certificate(certificate).summary()
    assert "the a_c form" in summary and "c + 2" not in summary
