"""`python -m checker FILE...`"""

import argparse
import sys

from ._budget import DEFAULT_BUDGET
from ._files import entries, judged, report
from ._streams import run_quietly


def main() -> int:
    return run_quietly(_run)


def _run() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m checker",
        description="Check certgen certificates and print the statement that each proves.",
        epilog="exit: 0 accepted, 1 rejected, 2 unreadable or past a limit, 3 too costly",
    )
    parser.add_argument("files", nargs="+", metavar="FILE", help=".json, .jsonl, or - for stdin")
    parser.add_argument(
        "--budget",
        type=int,
        default=DEFAULT_BUDGET,
        help="work allowed for one certificate, roughly in seconds (default %(default)s)",
    )
    options = parser.parse_args()
    return report(judged(entry, options.budget) for entry in entries(options.files))


if __name__ == "__main__":
    sys.exit(main())
