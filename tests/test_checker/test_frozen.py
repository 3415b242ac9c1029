"""Certificates of a released format must check in every later release. Never edit them."""

import json

import pytest

import checker
from tests import oracle
from tests.support import FROZEN, frozen, rules_in

from .hypotheses import RULES

STATEMENTS = json.loads(FROZEN.with_name("certgen-1-statements.json").read_text())


@pytest.mark.parametrize("name", frozen())
def test_a_frozen_certificate_proves_what_it_did(name):
    statement = checker.check(json.dumps(frozen()[name]))
    assert statement == STATEMENTS[name]
    assert statement.claim == frozen()[name]["claim"]
    assert oracle.is_true(statement.claim)


def test_every_rule_is_frozen():
    assert rules_in(list(frozen().values())) == {*RULES, "setting"}
