"""The plots of docs/performance.md."""

from collections.abc import Mapping, Sequence

import matplotlib
from matplotlib.figure import Figure

from harness import ROOT, Timing, is_recording

matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "bricard", "font.size": 9})


def slot_chain(timings: Mapping[tuple[str, str, int], Timing]) -> None:
    """By solver, work and number of constraints."""
    solvers, works, sizes = (list(dict.fromkeys(column)) for column in zip(*timings, strict=True))
    figure = Figure(figsize=(8, 2.8), layout="constrained")
    for axes, work in zip(figure.subplots(1, len(works), sharey=True), works, strict=True):
        for solver in solvers:
            axes.loglog(sizes, [1e3 * timings[solver, work, size].median for size in sizes], "o-", label=solver)
        axes.set(title=work, xlabel="constraints")
        axes.grid(alpha=0.3)
    figure.axes[0].set_ylabel("ms")
    figure.axes[0].legend()
    _save(figure, "slot-chain")


def real_edits(ours: Sequence[float], theirs: Sequence[float]) -> None:
    figure = Figure(figsize=(5, 3.6), layout="constrained")
    axes = figure.subplots()
    axes.loglog([1e3 * each for each in theirs], [1e3 * each for each in ours], ".", markersize=4)
    ends = [1e3 * min(theirs), 1e3 * max(theirs)]
    for times, style, label in ((1, "k-", "as fast"), (5, "k--", "5 times faster")):
        axes.loglog(ends, [end / times for end in ends], style, linewidth=0.8, label=label)
    axes.set(xlabel="the faster peer, ms", ylabel="Bricard, ms", title="One edit of each real sketch")
    axes.legend()
    _save(figure, "real-edits")


def _save(figure: Figure, name: str) -> None:
    if is_recording():
        figure.savefig(ROOT / "docs" / "images" / f"{name}.svg", metadata={"Date": None, "Creator": None})
