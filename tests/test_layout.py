"""The name of a theorem leads to its files."""

import inspect
import re
from pathlib import Path

import pytest

from certgen._search.methods import NAMES, methods_of
from checker._rules import table
from tests.support import ROOT

TABLES = {
    "rationals": table.OVER_Q,
    "finite_fields": table.OVER_FINITE_FIELD,
    "number_fields": table.OVER_NUMBER_FIELD,
}


@pytest.mark.parametrize("ring", TABLES)
def test_a_rule_is_checked_in_the_file_of_its_name(ring):
    for name, function in (TABLES[ring].rules | TABLES[ring].evidence).items():
        path = Path(inspect.getfile(function))
        assert path.stem == name.replace("-", "_")
        assert path.parent.name in (ring, "_rules")


@pytest.mark.parametrize("ring", NAMES)
def test_a_method_is_found_in_the_file_of_its_name_and_none_is_left_out(ring):
    assert tuple(methods_of(ring)) == NAMES[ring]
    files = (ROOT / "certgen" / "_search" / ring).glob("*.py")
    with_record = {path.stem for path in files if re.search("(?m)^METHOD = ", path.read_text())}
    assert with_record == {name.replace("-", "_") for name in NAMES[ring]}
