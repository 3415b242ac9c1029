"""Whether the checker's time and memory stay within what it charges, on grown certificates."""

import argparse
import json
import time
import tracemalloc
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from checker import Rejected
from checker._internal import Budget, verify

from .growth import Growth, frozen_certificates, growths, pairs
from .report import duration, figure

SHORTEST_MEASURED = 0.005  # seconds; below it, noise decides
LONGEST_TEXT = 30_000_000


class Outcome(NamedTuple):
    is_accepted: bool
    ticks: int  # charged, up to a refusal
    bits: int  # the most that the budget was told of
    statement: str


class WatchedBudget(Budget):
    def __init__(self, ticks: int) -> None:
        super().__init__(1)
        self.spent = self.spent_aside = self._start = 10**9 - ticks
        self.largest = 0

    def hold(self, bits: int) -> None:
        super().hold(bits)
        self.largest = max(self.largest, bits)

    @property
    def charged(self) -> int:
        return min(self.spent, 10**9) + min(self.spent_aside, 10**9) - 2 * self._start


def checked(text: str, ticks: int) -> Outcome:
    """Under a budget of so many ticks, at most one unit. The statement is printed too."""
    budget, statement = WatchedBudget(ticks), ""
    with suppress(Rejected):
        statement = verify(text, budget).statement()
    return Outcome(bool(statement), budget.charged, budget.largest + budget.kept, statement)


def variants(
    certificate: Any, factor: int, ticks: int, seen: set[object]
) -> Iterator[tuple[str, str]]:
    """Each with its description. Those of a sort that has been `seen` are left out."""

    def is_new(*some: Growth) -> bool:
        sorts, before = tuple(each.sort(certificate) for each in some), len(seen)
        seen.add(sorts)
        return len(seen) > before

    harmless: list[Growth] = []
    for growth in growths(certificate):
        if is_new(growth):
            yield f"{growth} x{factor}", json.dumps(growth.applied(certificate, factor))
        elif growth.name != "repeated":
            continue
        if checked(json.dumps(growth.applied(certificate, 2)), ticks).is_accepted:
            harmless.append(growth)
    for first, second in pairs(harmless):
        is_inside = first.place[: len(second.place)] == second.place  # the text is the product
        if not is_inside and is_new(first, second):
            both = second.applied(first.applied(certificate, factor), factor)
            yield f"{first} and {second} x{factor}", json.dumps(both)


def _peak_bytes(text: str, ticks: int) -> int:
    tracemalloc.start()
    checked(text, ticks)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _seconds(text: str, ticks: int) -> tuple[float, Outcome]:
    start = time.process_time()
    outcome = checked(text, ticks)
    return time.process_time() - start, outcome


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.budget", description=__doc__)
    parser.add_argument("--factors", type=int, nargs="+", default=[10, 100])
    parser.add_argument("--only", default="", help="the certificates whose names have this")
    parser.add_argument("--milliseconds", type=int, default=100, help="the budget of each check")
    parser.add_argument("--quick", action="store_true", help="each field of a rule only once")
    options = parser.parse_args()
    seen: dict[int, set[object]] = {factor: set() for factor in options.factors}
    ticks, count = options.milliseconds * 10**6, 0
    by_time: list[tuple[float, str]] = []
    by_memory: list[tuple[float, str]] = []
    for name, certificate in frozen_certificates().items():
        for factor in options.factors if options.only in name else ():
            sorts = seen[factor] if options.quick else set()
            for description, text in variants(certificate, factor, ticks, sorts):
                count += 1
                seconds, outcome = _seconds(text[:LONGEST_TEXT], ticks)
                if seconds < SHORTEST_MEASURED:
                    continue
                if seconds > outcome.ticks / 1e9:
                    seconds = min(seconds, _seconds(text[:LONGEST_TEXT], ticks)[0])
                title = f"{name}: {description}"
                by_time.append((seconds * 1e9 / outcome.ticks, f"{title} | {duration(seconds)}"))
                if len(by_time) % 10 == 0 or outcome.bits > 10**7:
                    peak = _peak_bytes(text[:LONGEST_TEXT], ticks)
                    ratio = peak / (outcome.bits / 8 + 2 * len(text) + 2**20)
                    by_memory.append((ratio, f"{title} | {figure(peak / 1e6)} MB"))
    print(f"{count:,} certificates, of which {len(by_time):,} took over 5 ms")
    for what, rows in (("time", by_time), ("memory", by_memory)):
        print(f"\n| the worst | {what} | {what} ÷ charged |\n|---|--:|--:|")
        for ratio, row in sorted(rows, reverse=True)[:8]:
            print(f"| {row} | {figure(ratio)} |")


if __name__ == "__main__":
    main()
