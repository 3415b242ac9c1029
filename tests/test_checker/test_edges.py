"""Boundaries, and rules against their definitions written out the slow way."""

import json
from fractions import Fraction
from itertools import combinations, pairwise, product
from math import gcd
from pathlib import Path

import pytest
from flint import fmpz, fmpz_poly

import checker
from certgen.testing._drafts import coefficients, draft, node, product_draft
from certgen.testing._suite import refusals
from checker._arithmetic.frobenius import is_irreducible
from checker._arithmetic.rings import Ring
from checker._budget import Budget, product_cost
from checker._certificate import verify
from checker._reading.nodes import Known, Node
from checker._rules.pocklington import pocklington
from checker._rules.table import OVER_Q
from tests.support import frozen, rejection

X = fmpz_poly([0, 1])


def facts_of(f, proof):
    return OVER_Q.prove(f, Node(proof, "", Budget(), Known())).facts


def test_the_messages_with_their_values_are_as_recorded():
    recorded = Path(__file__).with_name("refusals.txt").read_text().splitlines()
    assert [str(rejection(case.text)) for case in refusals()] == recorded


def test_the_pieces_of_every_small_newton_polygon():
    at_two = Node(node("newton", prime=2), "", Budget(10**6), Known())
    for heights in product(range(4), repeat=5):
        points = list(enumerate(heights))

        def hull(x, points=points):
            chords = [(a, b) for a, b in combinations(points, 2) if a[0] <= x <= b[0]]
            return min(u + Fraction((v - u) * (x - i), j - i) for (i, u), (j, v) in chords)

        on_lattice = [x for x in range(5) if hull(x).denominator == 1]
        corners = [x for x in range(5) if x in (0, 4) or 2 * hull(x) != hull(x - 1) + hull(x + 1)]
        facts = OVER_Q.weigh([3 * 2**v for v in heights], at_two)[1].facts
        assert facts["parts"] == [b - a for a, b in pairwise(on_lattice)]
        assert [x for x, _ in facts["hull"]] == corners


def test_pocklington_on_every_small_number():
    for n, a in product(range(3, 300), (2, 3, 5)):
        for q, exponent in fmpz(n - 1).factor():
            q, fields = int(q), {"prime": str(n), "factors": [{"prime": str(q), "witness": str(a)}]}
            is_witness = pow(a, n - 1, n) == 1 == gcd(pow(a, (n - 1) // q, n) - 1, n)
            try:
                proved = pocklington(Node(fields, "", Budget(), Known())).facts["N"] == n
            except checker.Rejected:
                proved = False
            assert proved == (is_witness and q ** (2 * exponent) > n)
            assert not proved or fmpz(n).is_prime()


def test_hensel_finds_a_true_factor_whose_second_coefficient_is_large():
    """x^2 - 100x + 2498 = (x - 50)^2 - 2 splits modulo the powers of 7."""
    proof = node("hensel", prime=7, exponent=8, lifted=[[-1802966, 1], [1802866, 1], [1, 0, 1]])
    refusal = rejection(draft("(x^2 - 100x + 2498)(x^2 + 1)", proof))
    assert refusal.values == {"factor": [2498, -100, 1]}


@pytest.mark.parametrize(
    ("f", "k", "bound"),
    [
        ("x^2 + x + 1", 2, 2),
        ("x^3 + x + 1", 3, 4),
        ("x^5 + x^2 + 1", 4, 12),
        ("x^6 + x + 1", 5, 20),
    ],
)
def test_the_least_precision_for_recombination(f, k, bound):
    def proof(exponent):
        return draft(f, node("hensel", prime=2, exponent=exponent, lifted=[coefficients(f)]))

    assert rejection(proof(k)).values == {"modulus": 2**k, "bound": bound}
    assert checker.check(proof(k + 1))


@pytest.mark.parametrize(("n", "k", "expected"), [(127, 1, True), (127, 2, False), (89, 38, True)])
def test_sparse_moduli_over_gf2(n, k, expected):
    assert (
        is_irreducible(Ring(2, None, Budget()).image(list(map(int, (X**n + X**k + 1).coeffs()))))
        == expected
    )


def test_the_limits_themselves_are_allowed():
    longest = draft("x", node("unit"), kind="unit")
    longest["claim"]["polynomial"] = ["9" * 100_000]
    assert checker.check(longest)
    highest = product_draft("1", "1", [("x", 100_000)], node("coefficient"), kind="unequal")
    assert checker.check(highest) == "1 is not equal to x^100000 over Q"
    highest["claim"]["factors"] = [{"polynomial": ["1"], "multiplicity": 10**18}]
    assert rejection(highest).hypothesis == "a JSON number has at most 18 digits"
    assert len(Node({"a": [0] * 100_001}, "", Budget(), Known()).items("a")) == 100_001


@pytest.mark.meta  # mutmut's wrappers would exhaust the stack
def test_the_deepest_proof_allowed():
    proof = node("linear")
    for _ in range(98):
        proof = node("negate", then=proof)
    assert checker.check(draft("x", proof))


def test_the_budget_ends_where_it_says():
    budget = Budget(2)
    budget.spend(2 * 10**9)
    budget.hold(18 * 10**8)
    budget.keep(36 * 10**8)
    for step, work in ((budget.spend, 3), (budget.keep, 31)):
        with pytest.raises(checker.TooCostly) as caught:
            step(2)
        assert caught.value.values == {"work": work, "budget": 2}
    # Karatsuba: twice the length costs three times as much.
    assert round(product_cost(2**21, 2**21) / product_cost(2**20, 2**20), 1) == 3


@pytest.mark.parametrize(
    ("certificate", "statement"),
    [
        (draft("x + t", node("linear"), "Q[t]/(t - 2)"), "x + 2 is irreducible over Q[t]/(t - 2)"),
        (
            draft("x^2 - x", node("split", factor=[0, 1], cofactor=[-1, 1]), kind="reducible"),
            "x^2 - x is reducible over Q",
        ),
        (
            draft("2x^2", node("repeated-factor", factor=[0, 1], cofactor=[2]), kind="reducible"),
            "2*x^2 is reducible over Q",
        ),
        (
            draft("2x^2 + 2x + 1", node("no-real-root"), "R"),
            "2*x^2 + 2*x + 1 is irreducible over R",
        ),
        (
            product_draft("x", "1 + t", [("x", 1)], node("coefficient"), "GF(4)", "unequal"),
            "x is not equal to (t + 1) * x over GF(2)[t]/(t^2 + t + 1)",
        ),
    ],
)
def test_statements(certificate, statement):
    assert checker.check(certificate) == statement


def test_a_negative_radicand_names_the_generator():
    certificate = draft("x", node("linear"), "Q(sqrt(-3))")
    certificate["proof"]["generator"] = "sqrt(-3)"
    assert checker.check(json.dumps(certificate)) == "x is irreducible over Q(sqrt(-3))"


def test_a_product_shorter_than_f_differs_in_a_zero():
    certificate = product_draft("x^2 + x", "1", [("x", 1)], node("coefficient"), kind="unequal")
    facts = verify(certificate, Budget()).proof.facts
    assert (facts["i"], facts["in_f"], facts["in_product"]) == (2, (1,), (0,))


def test_the_cases_of_a_quartic_solve_their_equations():
    f = [2, 1, 2, 3, 2]
    cases = facts_of(f, frozen()["quartic-not-monic"]["proof"])["cases"]
    for case in cases:
        a, c, d, h = (case[name] for name in "acdh")
        pairs = product(range(-9, 10), repeat=2)
        expected = [
            (b, e, b * h + c * e)
            for b, e in pairs
            if (a * e + b * d, a * h + b * e + c * d) == (3, 2)
        ]
        assert sorted(case["solutions"]) == expected
    assert len(cases) == 4 and any(case["solutions"] for case in cases)


def test_a_quartic_whose_factors_have_coprime_leading_coefficients():
    certificate = draft("(3x^2 + x + 1)(4x^2 + x + 1)", node("quartic", primes=[2, 3]))
    assert rejection(certificate).values == {"factor": [1, 1, 3]}
