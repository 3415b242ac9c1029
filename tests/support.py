"""What several test modules share."""

import json
import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

import checker

ROOT = Path(__file__).parent.parent
FROZEN = ROOT / "tests" / "frozen" / "certgen-1.jsonl"


def frozen(formats=(1, 2, 3)):
    """The certificates of the released formats, by name."""
    texts = (FROZEN.with_name(f"certgen-{n}.jsonl").read_text() for n in formats)
    rows = [json.loads(line) for text in texts for line in text.splitlines()]
    return {row["id"]: row["certificate"] for row in rows}


def rows_of(name):
    lines = (ROOT / "tests" / "data" / f"{name}.jsonl").read_text().splitlines()
    return [json.loads(line) for line in lines]


def more_examples(factor):
    return settings(max_examples=factor * settings.default.max_examples)


def needs(*programs):
    """In CI a missing program is a failure, not a skip."""
    missing = [program for program in programs if not shutil.which(program)]
    is_optional = not os.environ.get("CERTGEN_CI")
    return pytest.mark.skipif(bool(missing) and is_optional, reason=f"not installed: {missing}")


def rejection(certificate, **options):
    with pytest.raises(checker.Rejected) as caught:
        checker.check(certificate, **options)
    return caught.value


def rules_in(value):
    if isinstance(value, dict):
        return {value.get("rule")} - {None} | rules_in(list(value.values()))
    return set().union(*map(rules_in, value)) if isinstance(value, list) else set()


def factor_degrees(certificate):
    factors = certificate.to_dict()["claim"]["factors"]
    degrees = [len(g["polynomial"]) - 1 for g in factors for _ in range(g["multiplicity"])]
    return sorted(d for d in degrees if d)
