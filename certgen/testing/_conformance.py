"""A folder of certificates with their expected outcomes, for the author of a second checker."""

import json
import os
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

from checker._internal import HYPOTHESES, printable

from .._model.coefficients import Json
from .._model.errors import InputError
from ._suite import accepted, refusals

OUTCOMES = {1: "rejected", 2: "past-limit", 3: "too-costly"}


def _cases() -> Iterator[tuple[str, Json]]:
    for name, certificate in accepted():
        entry = {"file": f"valid/{name}.json", "outcome": "accepted", "exit": 0}
        yield certificate.to_json(), entry | {"statement": certificate.statement}
    for number, case in enumerate(refusals(), 1):
        yield (
            case.text,
            {
                "file": f"invalid/{number:03}-{case.rule or 'envelope'}.json",
                "outcome": OUTCOMES[case.exit_code],
                "exit": case.exit_code,
                "rule": case.rule,
                "hypothesis": HYPOTHESES[case.hypothesis].sentence,
                "alone": case.fails_alone,
                "may_accept": case.may_be_accepted,
            },
        )


def write_suite(folder: str) -> int:
    """Returns the number of cases. The manifest comes last, so a suite that has one is whole."""
    root, name = Path(folder), printable(folder)
    try:
        root.mkdir(parents=True, exist_ok=True)
        if os.listdir(root):
            raise InputError(f"{name} is not empty: name a new folder")
        cases = list(_cases())
        for text, entry in cases:
            (root / entry["file"]).parent.mkdir(exist_ok=True)
            (root / entry["file"]).write_bytes(text.encode())
        (root / "schema.json").write_bytes((files("certgen") / "schema.json").read_bytes())
        lines = "".join(json.dumps(entry) + "\n" for _, entry in cases)
        (root / "manifest.jsonl").write_bytes(lines.encode())
    except OSError as error:
        raise InputError(f"cannot write to {name}: {error.strerror}") from None
    return len(cases)
