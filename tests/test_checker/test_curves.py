"""Trying to get a composite number accepted by an elliptic curve."""

from itertools import product
from math import isqrt

import pytest
from cypari import pari

import certgen
import checker
from checker._budget import Budget
from checker._reading.nodes import Known, Node
from checker._rules.elliptic_curve import elliptic_curve

STANDARD_PRIMES = {
    "secp256k1": "2^256 - 2^32 - 977",
    "P-384": "2^384 - 2^128 - 2^96 + 2^32 - 1",
    "Ed448": "2^448 - 2^224 - 1",
}


def is_accepted(*numbers):
    entry = dict(zip(("prime", "a", "x", "y", "order"), map(str, numbers), strict=True))
    try:
        elliptic_curve(Node(entry, "", Budget(), Known()))
    except checker.Rejected:
        return False
    return True


order = pari(
    "(n, a, x, y) -> my(E = ellinit([a, y^2 - x^3 - a*x], n)); if(#E, ellorder(E, [x, y]), 0)"
)


def test_small_numbers_are_accepted_exactly_when_the_theorem_says():
    accepted = 0
    for n, a, (x, y) in product(range(-3, 130), range(3), [(0, 1), (2, 3), (1, 0)]):
        true_order = order(n, a, x, y) if n > 3 and pari(n).isprime() else None
        for q in (int(q) for q in pari.primes([2, max(n, 2) + 2 * isqrt(abs(n)) + 3])):
            is_proof = q == true_order and q > (n**0.25 + 1) ** 2
            assert is_accepted(n, a, x, y, q) == is_proof
            accepted += is_proof
    assert accepted > 10


@pytest.mark.parametrize("small", [5, 7, 25, 1009])
def test_a_true_proof_for_one_factor_is_none_for_the_product(small):
    """Every curve and point modulo the small factor is joined to a good one modulo 1009."""
    large = list(pari.primes([950, 1100]))
    good = next((a, 2, 3) for a in range(1, 99) if order(1009, a, 2, 3) in large)
    q, tried = int(order(1009, *good)), range(min(small, 9))
    assert is_accepted(1009, *good, q)
    for changes in product(tried, repeat=3):
        numbers = [value + 1009 * change for value, change in zip(good, changes, strict=True)]
        assert not is_accepted(1009 * small, *numbers, q)


@pytest.mark.parametrize("name", STANDARD_PRIMES)
def test_a_standard_field_is_proved_and_its_page_names_the_method_once(name):
    certificate = certgen.prove("x^2 + 1", f"GF({STANDARD_PRIMES[name]})")
    assert certificate.verdict == "irreducible"
    assert certificate.to_dict()["format"] == "certgen/2"
    page = certificate.latex(fragment=True)
    assert page.count("criterion of Goldwasser and Kilian") == 1 and "Miller" not in page


def test_a_chain_needs_each_link_in_its_place():
    fields = certgen.prove(STANDARD_PRIMES["secp256k1"], "Z").to_dict()
    chain = fields["proof"]["primes"]
    for broken in (chain[::-1], *(chain[:i] + chain[i + 1 :] for i in range(len(chain)))):
        with pytest.raises(checker.Rejected, match="a large prime is proved before it is used"):
            checker.check(fields | {"proof": fields["proof"] | {"primes": broken}})


def test_a_prime_past_the_budget_is_given_up_at_once():
    with pytest.raises(certgen.Undecided, match="raise --budget"):
        certgen.prove(str(pari.nextprime(3**800)), "Z", budget=1)
