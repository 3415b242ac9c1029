"""Results as a Markdown table, and as a plot."""

from collections.abc import Sequence

from .engines import ENGINES, Result
from .families import FAMILIES, Group

COLUMNS = ["input", "rows", "find", "check", "prove", *ENGINES]
COLUMNS += ["prove ÷ peer", "check ÷ peer", "certificates", "peak memory"]
HEADING = f"| {' | '.join(COLUMNS)} |\n|---|{'--:|' * (len(COLUMNS) - 1)}"


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{float(f'{value:.2g}'):g}"


def duration(seconds: float) -> str:
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(1000 * seconds)} ms"


def _total(results: Sequence[Result], name: str) -> float:
    return sum(result.timings[name].seconds for result in results if name in result.timings)


def _cell(results: Sequence[Result], name: str) -> str:
    timings = [result.timings[name] for result in results if name in result.timings]
    unfinished = sum(not timing.is_finished for timing in timings)
    total = duration(_total(results, name)) if timings else ""
    return f"> {total} ({unfinished} unfinished)" if unfinished else total


def line(title: str, results: Sequence[Result]) -> str:
    """Times are totals over the rows. The peer of the ratios is FLINT, or else PARI."""
    proving, checking = _total(results, "prove"), _total(results, "check")
    peer = _total(results, "FLINT") or _total(results, "PARI")
    cells = [title, f"{len(results):,}", duration(max(proving - checking, 0))]
    cells += [_cell(results, name) for name in ("check", "prove", *ENGINES)]
    cells += [figure(ours / peer) if peer else "" for ours in (proving, checking)]
    cells.append(f"{figure(sum(result.size for result in results) / 1000)} kB")
    cells.append(f"{max((result.peak_megabytes for result in results), default=0):.0f} MB")
    return f"| {' | '.join(cells)} |"


def plot(totals: Sequence[tuple[Group, Sequence[Result]]], path: str) -> None:
    from matplotlib.figure import Figure

    canvas = Figure(figsize=(11, 6), layout="constrained")
    *panels, legend = canvas.subplots(2, 3, sharey=True).flat
    for panel, family in zip(panels, FAMILIES, strict=True):
        for name in ("prove", "check", *ENGINES):
            points = [
                (group.degree, _total(results, name) / len(results))
                for group, results in totals
                if group.family == family
                and all(name in each.timings and each.timings[name].is_finished for each in results)
            ]
            style, label = (".--", f"{name} (no proof)") if name in ENGINES else ("o-", name)
            panel.loglog([n for n, _ in points], [t for _, t in points], style, label=label)
        panel.set(title=family, xlabel="degree", ylabel="seconds")
        panel.tick_params(which="minor", labelbottom=False)
    legend.axis("off")
    legend.legend(*panels[0].get_legend_handles_labels(), loc="center")
    canvas.savefig(path, dpi=80)
