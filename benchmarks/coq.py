"""What Coq takes for a new file with one theorem, for each row of some tables over Q."""

import argparse
import re
import statistics
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import certgen
from certgen._coq.files import Row, coq_file
from certgen._coq.theorems import parts_of

from . import families
from .report import duration, figure

BANDS = ((0, 24), (25, 64), (65, 100_000))
ROWS_A_FILE = 100


class Timing(NamedTuple):
    seconds: float  # with the loading of the library
    loading: float
    estimate: float
    name: str


def _timed(library: str, rows: list[Row]) -> list[Timing]:
    """One run of coqc serves many rows, and must end with no axiom."""
    text = coq_file(rows).text
    names = re.findall(r"(?m)^Theorem (\w+)", text)
    text += f"Definition every_claim := ({', '.join(names)}).\nPrint Assumptions every_claim.\n"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Rows.v").write_text(text)
        command = ["coqc", "-time", "-Q", library, "Certgen", "Rows.v"]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if "Closed under the global context" not in run.stdout:
        raise RuntimeError(f"not accepted, among the rows from {rows[0].label}: {run.stderr}")
    loading, *each = (
        sum(map(float, re.findall(r"secs \(([0-9.]+)u", part)))
        for part in re.split(r"\[(?:Theorem|Definition)", run.stdout)[:-1]
    )
    estimates = (sum(part.seconds for part in parts_of(row.certificate)) for row in rows)
    return [
        Timing(loading + seconds, loading, loading + estimate, str(row.label))
        for seconds, estimate, row in zip(each, estimates, rows, strict=True)
    ]


def _line(title: str, timings: list[Timing]) -> str:
    median, worst = statistics.median(each.seconds for each in timings), max(timings)
    errors = [each.seconds / each.estimate for each in timings]
    cells = [title, f"{len(timings):,}", duration(median)]
    cells += [figure(median / statistics.median(each.loading for each in timings))]
    cells += [f"{duration(worst.seconds)} (`{worst.name}`)"]
    cells += [f"{figure(min(errors))} to {figure(max(errors))}"]
    return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.coq", description=__doc__)
    parser.add_argument("library", metavar="FOLDER", help="built by certgen coq-library")
    parser.add_argument("files", nargs="+", metavar="FILE", help="a table that batch reads")
    parser.add_argument("--every", type=int, default=1, help="sample the rows above degree 64")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    print("| input | rows | median | median ÷ loading | worst | time ÷ estimate |")
    print("|---|--:|--:|--:|--:|--:|")
    timed = partial(_timed, str(Path(options.library).resolve()))
    for path in options.files:
        problems = [(key, f) for key, f in families.read(path) if f.ring.kind == "Q"]
        for low, high in BANDS:
            chosen = [(key, f) for key, f in problems if low <= f.degree <= high]
            chosen = chosen[:: options.every if low > 64 else 1]
            proofs = ((certgen.prove(f.coefficients, order="ascending"), k) for k, f in chosen)
            rows = [Row(certificate.to_dict(), key) for certificate, key in proofs]
            files = [rows[i : i + ROWS_A_FILE] for i in range(0, len(rows), ROWS_A_FILE)]
            with ThreadPoolExecutor(options.jobs) as pool:
                timings = [each for file in pool.map(timed, files) for each in file]
            if timings:
                top = max(f.degree for _, f in chosen)
                print(_line(f"{Path(path).stem}, degree {low} to {top}", timings), flush=True)


if __name__ == "__main__":
    main()
