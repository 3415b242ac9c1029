"""Prints Markdown tables. With no FILE it measures its own families and the whole processes."""

import argparse
from pathlib import Path

from . import families, processes, report
from .engines import ENGINES, measure


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("files", nargs="*", metavar="FILE", help="a table that batch reads")
    parser.add_argument("--factor", action="store_true", help="time factor instead of prove")
    parser.add_argument("--rows", action="store_true", help="a line for each row of a file")
    parser.add_argument("--skip", nargs="+", default=[], metavar="ID", help="leave these rows out")
    parser.add_argument("--without", nargs="+", default=[], choices=list(ENGINES), help="no peer")
    parser.add_argument("--timeout", type=float, default=600, help="seconds for each row")
    parser.add_argument("--sympy-timeout", type=float, default=10, help="the same for SymPy")
    parser.add_argument("--plot", metavar="PNG", help="draw the families against their degree")
    parser.add_argument("--release", metavar="FOLDER", help="only compare with that checkout")
    options = parser.parse_args()
    if options.release:
        processes.beside_release(options.release)
        return
    peers = {
        name: options.sympy_timeout if name == "SymPy" else options.timeout
        for name in ENGINES
        if name not in options.without
    }
    groups = families.own() if not options.files else []
    for path in options.files:
        rows = [(key, problem) for key, problem in families.read(path) if key not in options.skip]
        groups.append(families.Group(Path(path).stem, 0, rows))
    print(report.HEADING, flush=True)
    totals = []
    for group in groups:
        results = measure([row for _, row in group.rows], options.factor, options.timeout, peers)
        if options.rows:
            for (key, _), result in zip(group.rows, results, strict=True):
                print(report.line(key, [result]))
        print(report.line(group.title, results), flush=True)
        totals.append((group, results))
    if not options.files:
        processes.print_tables()
        if options.plot:
            report.plot(totals, options.plot)


if __name__ == "__main__":
    main()
