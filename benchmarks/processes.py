"""Whole processes: start-up, batch, and growth at ten times the size."""

import compileall
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import certgen
import checker

from .families import dense
from .report import duration, figure

BATCH_ROWS = 5000
START_UP_RUNS = 30
# A child starts with its parent's peak on record, so a small process stands between.
METER = """
import resource, subprocess, sys, time
start = time.monotonic()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(time.monotonic() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)
"""
# What grows, the usual size, and the certificate of a size.
GROWING: dict[str, tuple[int, Callable[[int], certgen.Certificate]]] = {
    "degree, Eisenstein": (10_000, lambda n: certgen.prove([2] * n + [1], order="ascending")),
    "digits, Eisenstein": (9_999, lambda n: certgen.prove(f"(4*10^{n} + 2)(1 + x^2) + x^3")),
    "degree, product": (
        500,
        lambda n: certgen.prove(dense(n, random.Random(n)) * dense(1, random.Random(1))),
    ),
    "degree, random dense": (100, lambda n: certgen.prove(dense(n, random.Random(n)))),
}


def run(*arguments: object, folder: str | None = None) -> tuple[float, float]:
    """The seconds, and the megabytes of the largest process, that a Python command takes."""
    command = [sys.executable, "-S", "-c", METER, sys.executable, *map(str, arguments)]
    seconds, megabytes = map(float, subprocess.check_output(command, cwd=folder).split())
    return seconds, megabytes


def _start_up() -> None:
    for package in (certgen, checker):  # as pip does when it installs
        compileall.compile_dir(package.__path__[0], quiet=1)
    commands = ["-m", "certgen", "prove", "x^4+1"], ["-c", "import flint"]
    pairs = [[run(*command)[0] for command in commands] for _ in range(START_UP_RUNS)]
    ours, theirs = map(statistics.median, zip(*pairs, strict=True))
    print(
        f'\n`certgen prove "x^4+1"` takes {duration(ours)}, {figure(ours / theirs)} times '
        f'`python -c "import flint"` ({duration(theirs)}).\n'
    )


def _batch(folder: Path) -> None:
    speed = "rows a second | peak memory"
    print(f"| rows of degree 6 | workers | batch: {speed} | check: {speed} |")
    print("|--:|--:|--:|--:|--:|--:|")
    table, out, rng = folder / "table.txt", folder / "out.jsonl", random.Random(0)
    for rows, jobs in ((BATCH_ROWS, 1), (BATCH_ROWS, 2), (10 * BATCH_ROWS, 2)):
        table.write_text("".join(f"{dense(6, rng)}\n" for _ in range(rows)))
        runs = [run("-m", "certgen", "batch", table, "--jobs", jobs, "-o", out, "--overwrite")]
        runs.append(run("-m", "checker", out))
        cells = [f"{figure(rows / seconds)} | {peak:.0f} MB" for seconds, peak in runs]
        print(f"| {rows:,} | {jobs} | {' | '.join(cells)} |", flush=True)


def beside_release(release: str) -> None:
    """`release` is a checkout of an earlier version. The two take turns."""
    with tempfile.TemporaryDirectory() as folder:
        table, out, rng = Path(folder, "table.txt"), Path(folder, "out.jsonl"), random.Random(0)
        table.write_text("".join(f"{dense(6, rng)}\n" for _ in range(BATCH_ROWS)))
        jobs: dict[str, tuple[int, list[object]]] = {
            "batch on sextics": (3, ["batch", table, "--jobs", 1, "-o", out, "--overwrite"]),
            "start-up": (START_UP_RUNS, ["prove", "x^4+1"]),
        }
        for name, (runs, job) in jobs.items():
            pairs = [
                [run("-m", "certgen", *job, folder=place)[0] for place in (None, release)]
                for _ in range(runs)
            ]
            ours, theirs = map(statistics.median, zip(*pairs, strict=True))
            print(f"{name}: {duration(ours)}, {figure(ours / theirs)} times the release's time")


def long_table(rows: int) -> None:
    """Easy rows through `batch` and `check --table`: memory must not grow with their number."""
    print("| rows | batch | peak memory | check --table | peak memory |\n|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        table, out = Path(folder, "table.txt"), Path(folder, "out.jsonl")
        for count in (rows // 100, rows):
            with table.open("w") as file:
                file.writelines(f"x^2 + {4 * k + 2}\n" for k in range(count))
            runs = [run("-m", "certgen", "batch", table, "-o", out, "--overwrite")]
            runs.append(run("-m", "certgen", "check", out, "--table", table))
            cells = [f"{duration(seconds)} | {peak:.0f} MB" for seconds, peak in runs]
            print(f"| {count:,} | {' | '.join(cells)} |", flush=True)


def _growth(folder: Path) -> None:
    print("\n| what grows | size | certificate | check | peak memory |\n|---|--:|--:|--:|--:|")
    for name, (usual, make) in GROWING.items():
        for size in (usual, 10 * usual):
            text = make(size).to_json()
            (folder / "c.json").write_text(text)
            start = time.process_time()
            certgen.Certificate(text)
            seconds, peak = time.process_time() - start, run("-m", "checker", folder / "c.json")[1]
            cells = f"{figure(len(text) / 1000)} kB | {duration(seconds)} | {peak:.0f} MB"
            print(f"| {name} | {size:,} | {cells} |", flush=True)


def print_tables() -> None:
    _start_up()
    with tempfile.TemporaryDirectory() as folder:
        _batch(Path(folder))
        _growth(Path(folder))


if __name__ == "__main__":
    long_table(int(sys.argv[1]))
