"""What the rules report. Proofs print these facts, so a wrong one is a wrong line in a thesis."""

from fractions import Fraction

import pytest

from checker._budget import Budget
from checker._certificate import verify
from checker._refusals import brief
from checker._rules.table import Step
from tests.support import frozen

FACTS = {
    "linear": {"result": [10, 6], "content": 2},
    "no-real-root": {"discriminant": -3},
    "fundamental-theorem": {"discriminant": None},
    "fundamental-theorem-quadratic": {"discriminant": 0},
    "shift": {"c": 1, "result": [6, 8, 6, 4, 1], "content": 1},
    "negate": {"result": [-1, -1, -2, -4, -4, -5, 1]},
    "newton": {"p": 2, "points": [[0, 2], [2, 2], [5, 0]], "hull": [[0, 2], [5, 0]], "parts": [5]},
    "mod-p": {"image": [1, 1, 0, 0, 1], "factors": [["trial-division", 1]], "degrees": 0b10001},
    "discriminant": {"discriminant": 9 - 4 * 2 * 18},
    "rational-root": {
        "tried": [
            [c, 2 * c**3 - 3 * c + 5]
            for c in [Fraction(u, v) for v in (1, 2) for u in (1, -1, 5, -5)]
        ],
        "count": 8,
    },
    "quartic": {
        "cases": [
            {"a": 1, "c": 1, "d": 1, "h": 1, "be": -12, "D": 48, "solutions": []},
            {"a": 1, "c": -1, "d": 1, "h": -1, "be": -8, "D": 32, "solutions": []},
        ],
        "count": 2,
    },
    "kronecker": {
        "values": [-23, 1, -23],
        "choices": 16,
        "candidates": [[1, -6, -3], [-1, -6, 3], [-1, 0, 6]],
        "count": 3,
    },
    "hensel": {
        "P": 125,
        "residues": [[2, 0, 1], [3, 0, 1]],
        "norm": 11,
        "bound": 3 * 11,
        "rows": [[[1], [27, 0, 1], "constant"]],
    },
    "hensel-four-factors": {
        "bound": 35 * 1175,
        "reasons": {"constant": 5, "size": 1, "product": 1},
    },
    "lattice": {"c": 3, "norm": 1175, "bound": 8 * 1175 * 4**7},
    "capelli": {"q": 2, "p": 5, "c": 2, "slope": 4, "character": 4, "result": [1, -10, 1]},
    "prime-value": {"rho": 4, "c": 6, "s": 1, "p": 937, "value": 937},
    "perron": {"large": 9, "rest": 7, "ends": [10, -6]},
    "brauer": {"b": [5, 4, 4, 2, 1, 1]},
    "osada": {"p": 11, "rest": 6, "d": 1, "ends": [11, 15]},
    "polya": {"values": [1] * 7, "m": 4},
    "cyclotomic": {"m": 15, "above": [15, 1], "below": [5, 3]},
    "trinomial-remaining-factor": {"terms": [[8, 1], [1, 1], [0, 1]], "part": [1, 1, 1]},
    "quadrinomial": {
        "pairings": [[[[7, -1], [3, 1]], []], [[[8, -1], [4, 1]], []], [[[11, 1], [1, -1]], []]],
        "part": [1],
    },
    "quadrinomial-remaining-factor": {"whole": [1, 1, 1, 0, 0, 0, 0, 0, 0, 1], "part": [1, 1]},
    "rabinowitz": {"k": -2, "values": [-16, 14]},
    "kronecker-split": {"part": [1, 1, 1], "values": [-1, 1, 3], "chosen": [1, 1, 3]},
    "hensel-split": {"bound": 3 * 19, "subset": [2], "candidate": [2, 6, 2]},
    "trial-division": {"divisions": [[[0, 1], [1]], [[1, 1], [1]], [[1, 1, 1], [1]]]},
    "rabin": {"powers": {4: [0, 1, 1, 1, 1, 0, 1], 8: [0, 1]}},
    "petr": {"derivative": [1, 0, 0, 1], "rows": [[1], [0, 0, 0, 1], [0, 0, 1, 2], [0, 1, 1, 1]]},
    "prime-ideal": {"p": 3, "u": [2, 1], "image": [1, 1, 2], "parts": [2]},
    "hensel-inert": {"scale": 1, "bound": 2 * (6 * 12) * 2},
    # x^2 + 3x + 12t, with rho = 2
    "hensel-inert-fractions": {
        "scale": 6,
        "integral": [[0, 12], [3, 0], [1, 0]],
        "bound": 2 * (2 * 28) * 3,
    },
    "norm": {"s": 1, "result": [4, 0, -16, 0, 1]},
    "coefficient": {
        "expanded": [1, 0, -1, 2, -1, 0, 2, -2, 1],
        "i": 0,
        "in_f": -1,
        "in_product": 1,
    },
}


def plain(value):
    if isinstance(value, Step):
        return value.rule
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, tuple) and len(value) == 1:
        return value[0]
    return [plain(each) for each in value] if isinstance(value, list | tuple) else value


@pytest.mark.parametrize("name", FACTS)
def test_facts(name):
    step = verify(frozen()[name], Budget()).proof
    if step.rule == "primitive" and name != "linear":
        step = step.facts["then"]
    assert {key: plain(step.facts[key]) for key in FACTS[name]} == FACTS[name]


@pytest.mark.parametrize(
    ("name", "lead", "n", "norm"), [("lattice-not-monic", 2, 4, 9), ("lattice", 1, 8, 1175)]
)
def test_the_rows_of_a_lattice_certificate_follow_their_definition(name, lead, n, norm):
    certificate = frozen()[name]
    facts = verify(certificate, Budget()).proof.facts["then"].facts
    lifted, c, modulus = plain(facts["lifted"]), facts["c"], facts["P"]
    expected = []
    for f_i in lifted[:-1]:
        a = lead * sum(k * b * c ** (k - 1) for k, b in enumerate(f_i) if k)
        for f_j in lifted:
            a *= 1 if f_j is f_i else sum(b * c**k for k, b in enumerate(f_j))
        expected.append(a % modulus)
    assert facts["A"] == expected != []
    for multiplier, row, total in facts["sums"]:
        assert [w % modulus for w in row] == [multiplier * a % modulus for a in expected]
        assert total == abs(multiplier) * n * norm * (1 + c) ** (n - 1) + sum(map(abs, row))


def test_the_facts_of_a_large_prime():
    (step,) = verify(frozen()["pocklington"], Budget()).primes
    primes = (683, 2113, 2931542417)
    assert step.facts == {
        "N": 2**89 - 1,
        "F": 683 * 2113 * 2931542417,
        "witnesses": [(q, 1, 3) for q in primes],
    }


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (2**500, "a 501-bit number"),
        (Fraction(-2, 3), "-2/3"),
        ("é" + "a" * 60, "'\\xe9" + "a" * 59 + "'..."),
        ([[1, [2]], None, {}], "[[1, list], None, dict]"),
        (list(range(13)), "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, ...]"),
    ],
)
def test_values_are_shown_briefly(value, shown):
    assert brief(value) == shown
