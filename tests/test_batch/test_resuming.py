import json
import os
import shutil
from pathlib import Path

import pytest

from tests.support import ROOT
from tests.test_cli.processes import SLOW

from .test_batch import outcomes, written

OUT = Path("out.jsonl")
EASY = "".join(f"x^3 + {k},\n" for k in range(300))


def batch(cli, table, *options):
    Path("t.csv").write_text("poly,claim\n" + table)
    return cli("batch", "t.csv", "-o", OUT, "--jobs", 1, *options)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (["x^2 + 1,irreducible\n"], ["x^2 - 1,irreducible\n"]),
        (["x^2 + 1,irreducible\n"], ["x^2 + 1,reducible\n"]),
        (["x^2 + 1,irreducible\n"], ["x^2 + 1,\n"]),
        (["x^2 + 1,\n"], ["x^2 + 1,irreducible\n"]),
        (["x^2 + 1,\n"], ["y^2 + 1,\n"]),
        (["x^2 + 1,\n"], ["x^2 +,\n"]),
        (["x^2 - 1,(x - 1)(x + 1)\n"], ["x^2 - 1,(x^2 - 1)\n"]),
        (["x^2 - 1,(x - 1)^2\n"], ["x^2 - 1,(x + 1)^2\n"]),
        ([EASY + "x^2 + 1,\n"], [EASY + "x^2 + 2,\n"]),
        (["x^2 + 1,irreducible\n"], ["x^2 + 1,irreducible\n", "--over", "GF(3)"]),
        (["x^2 + 2,\n"], ["x^2 + 2,\n", "--method", "mod-p"]),
        (["x^2 + 2,\n", "--method", "mod-p"], ["x^2 + 2,\n"]),
        (["x^2 + 2,\n", "--factor"], ["x^2 + 2,\n"]),
        (["1 0 2,\n", "--order", "ascending"], ["1 0 2,\n", "--order", "descending"]),
    ],
    ids=lambda value: " ".join(value)[-40:],
)
@pytest.mark.thorough
def test_no_answer_to_a_changed_row_or_option_is_kept(cli, before, after):
    batch(cli, *before)
    earlier = OUT.read_bytes()
    code, _, errors = batch(cli, *after, "--resume")
    assert (code, "not from this table and options" in errors) == (2, True)
    assert (OUT.read_bytes(), sorted(os.listdir())) == (earlier, ["out.jsonl", "t.csv"])


def test_a_row_that_has_been_mended_is_answered_in_its_place(cli):
    assert batch(cli, f"x,\nx5,\n{SLOW},\nx^2,\n", "--timeout", 0.3)[0] == 1
    code, _, errors = batch(cli, "x,\nx^5,\nx + 1,\nx^2,\nx^3,\n", "--timeout", 0.3, "--resume")
    assert (code, "5 rows (2 from the earlier run)" in errors) == (0, True)
    assert OUT.read_text() == cli("batch", "t.csv")[1]
    assert sorted(os.listdir()) == ["out.jsonl", "t.csv"]


def test_an_undecided_row_is_tried_again_only_if_asked(cli):
    batch(cli, "x,\nx^2,\nx^3,\n")
    lines = OUT.read_text().splitlines(keepends=True)
    died = json.dumps({"id": "3", "error": "line 3: undecided: the worker process died"})
    OUT.write_text(f"{lines[0]}{died}\n{lines[2][:20]}")
    assert cli("batch", "t.csv", "-o", OUT, "--resume")[0] == 1
    assert [text[:6] for text in outcomes()] == ["irredu", "line 3", "reduci"]
    assert cli("batch", "t.csv", "-o", OUT, "--resume", "--retry-failed")[0] == 0
    assert OUT.read_text() == "".join(lines)


@pytest.mark.parametrize("options", [[], ["--method", "mod-p"]])
def test_an_output_of_the_first_release_resumes_and_passes_the_audit(cli, options):
    frozen = ROOT / "tests" / "frozen"
    shutil.copy(frozen / "batch-1.csv", "t.csv")
    earlier = (frozen / f"{'-'.join(['batch-1', *options[1:]])}.jsonl").read_text()
    OUT.write_text("".join(earlier.splitlines(keepends=True)[:-1]))
    code, _, errors = cli("batch", "t.csv", "-o", OUT, "--resume", *options)
    assert (code, "9 rows (8 from the earlier run)" in errors) == (1, True)
    assert written()[:-1] == [json.loads(line) for line in earlier.splitlines()[:-1]]
    assert ", 0 not accepted" in cli("check", OUT, "--table", "t.csv", *options)[1]


def test_an_edited_verdict_is_not_kept(cli):
    batch(cli, "x^2,\n")
    OUT.write_text(OUT.read_text().replace('"verdict": "reducible"', '"verdict": "irreducible"'))
    assert batch(cli, "x^2,\n", "--resume")[0] == 2


def test_an_output_of_the_second_release_resumes_and_passes_the_audit(cli):
    frozen = ROOT / "tests" / "frozen"
    shutil.copy(frozen / "batch-2.csv", "t.csv")
    earlier = (frozen / "batch-2.jsonl").read_text().splitlines(keepends=True)
    OUT.write_text("".join(earlier[:-1]))
    code, _, errors = cli("batch", "t.csv", "-o", OUT, "--resume")
    assert (code, f"({len(earlier) - 1} from the earlier run)" in errors) == (1, True)
    assert written()[:-1] == [json.loads(line) for line in earlier[:-1]]
    assert ", 0 not accepted" in cli("check", OUT, "--table", "t.csv")[1]


def read_otherwise():
    """Tables that the first release read otherwise, with its output, and the way back to it."""
    lines = (ROOT / "tests" / "frozen" / "readings-1.jsonl").read_text().splitlines()
    return [json.loads(line) for line in lines]


@pytest.mark.parametrize("case", read_otherwise(), ids=lambda case: case["way"])
@pytest.mark.thorough
def test_a_stored_output_is_told_the_way_to_its_reading(cli, case):
    table, options = Path(case["name"]), case["options"]
    table.write_text(case["table"])
    OUT.write_text(case["output"])
    if case["is_noted"]:
        assert case["way"] in cli("batch", table, *options)[2]
    code, _, errors = cli("batch", table, "-o", OUT, "--resume", *options)
    assert (code, case["way"] in errors, "overwrite" in errors) == (2, True, False)
    code, output, _ = cli("check", OUT, "--table", table, *options)
    assert (code, case["way"] in output) == (1, True)
    table.write_text(case.get("mended_table", case["table"]))
    assert cli("batch", table, "-o", OUT, "--resume", *case["mended_options"])[0] == 0
    assert cli("check", OUT, "--table", table, *case["mended_options"])[0] == 0
    assert OUT.read_text() == case["output"]
