"""The same input gives the same bytes, however Python happens to hash its strings."""

import os
import subprocess
import sys

import pytest

from checker._internal import Budget
from checker._internal.families import Form, Term
from tests.support import ROOT

PROGRAM = """
import pytest

import certgen
from certgen.testing._families import PROVED

results = [
    certgen.prove("x^4 - 10x^2 + 1"),
    certgen.prove("x^6 + x + t", "GF(4)"),
    certgen.factor("x^8 - 16", "Q(sqrt(2), i)"),
    certgen.factor("x^5 - 2", "Q(zeta_5)"),
    certgen.minimal_polynomial("sqrt(2) + cos(pi/4) + a, where a^3 = 2"),
    certgen.irreducibles(2, "GF(9)"),
    certgen.verify("x^4 - 1 = (x^2 - 1)(x^2 + 1)"),
    certgen.verify("x^n + a*x + b is irreducible", where="n >= 2, a, b integers"),
    certgen.verify("the irreducible polynomials of degree 1 over GF(3) are x, 2x, x^2"),
    certgen.prove("x^(4n) + x^(2n) + 1", where="n >= 1"),
    certgen.prove("x^(2n) - a^2*b^2", where="n >= 1, a, b integers"),
    certgen.prove("x^(3n) + 2x^(2n) + 2x^n + 1", where="n >= 1"),
    *(certgen.prove(f, over, by, where=where) for _, f, where, over, by in PROVED[::3]),
]
for result in results:
    print(getattr(result, "certificate", result).to_json(), result.summary())
    print(result.latex("en", True))
print(certgen.explain("x^4 + 4x + 1").to_json(), results[0].coq())
"""


def output(seed):
    environment = os.environ | {"PYTHONHASHSEED": str(seed), "PYTHONIOENCODING": "utf-8"}
    command = [sys.executable, "-c", PROGRAM]
    return subprocess.check_output(command, cwd=ROOT, env=environment)


@pytest.mark.thorough
def test_every_kind_of_question():
    assert len({output(seed) for seed in range(4)}) == 1


def test_no_text_of_a_form_holds_an_address():
    """Sorting by such a text is random too."""
    a = Form({("a",): 2}, Budget())
    assert str([Term(a, a, a)]) == "[Term(coefficient=2*a, low=2*a, high=2*a)]"
