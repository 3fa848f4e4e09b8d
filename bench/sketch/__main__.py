"""Times cold solves, edits and drag frames through gRPC. Every answer is measured afresh, outside the clock."""

from collections import defaultdict
from collections.abc import Iterator

from harness import Timing, daemon, print_table, rounds, run_parts
from sketch import figures
from sketch.hosted import Hosted
from sketch.solvespace import SolveSpace

WORK = ("cold solve", "edit", "drag frame")
FRAMES = 20

Timings = defaultdict[tuple[object, ...], Timing]


def timed_rounds(seconds: float) -> Iterator[Timings]:
    """Yields timings to be thrown away while the JVM warms up, and then the ones that count."""
    kept: Timings = defaultdict(Timing)
    for counts in rounds(seconds):
        yield kept if counts else defaultdict(Timing)


def exercise(solver: Hosted | SolveSpace, cells: int, timings: Timings, frames: int = FRAMES) -> None:
    """One round on the slot chain. The edits change every slot, and so does each frame."""
    solver.solve(timings[type(solver), cells, "cold solve"])
    for radius in (3.3, 3.0) * (1 + frames // 10):
        solver.edit(timings[type(solver), cells, "edit"], [("radius0", radius)])
    solver.drag(timings[type(solver), cells, "drag frame"], f"l{cells - 1}", (-0.1, 0.05, 0), frames)


def ratio(larger: Timing, smaller: Timing) -> str:
    return f"{larger.median / smaller.median:.1f}"


def slots(seconds: float) -> None:
    with daemon(heap="256m") as running:
        chains = {cells: Hosted(running, figures.slot_chain(cells)) for cells in (10, 100, 1000)}
        for timings in timed_rounds(seconds):
            for cells, chain in chains.items():
                exercise(chain, cells, timings)
    # SolveSpace refuses the largest chain: it takes at most 2,048 unknowns.
    for cells, repeats, frames in ((10, 5, FRAMES), (100, 3, 5)):
        for _ in range(repeats):
            exercise(SolveSpace(figures.slot_chain(cells)), cells, timings, frames)

    rows = []
    for cells in (10, 100):
        for work in WORK:
            ours, theirs = timings[Hosted, cells, work], timings[SolveSpace, cells, work]
            rows.append((f"{10 * cells:,}", work, ours, theirs, ratio(theirs, ours)))
    print_table("Slot chain, in ms", ("constraints", "work", "Bricard", "SolveSpace", "times faster"), rows)
    pairs = {work: (timings[Hosted, 100, work], timings[Hosted, 1000, work]) for work in WORK}
    print_table(
        "Slot chain in a 256 MB heap, in ms",
        ("work", "1,000 constraints", "10,000 constraints", "growth"),
        [(work, small, large, ratio(large, small)) for work, (small, large) in pairs.items()],
    )


def rectangles(seconds: float) -> None:
    with daemon() as running:
        sheets = {count: Hosted(running, figures.rectangles(count)) for count in (100, 10_000)}
        for turn, timings in enumerate(timed_rounds(seconds)):
            for count, sheet in sheets.items():
                sheet.edit(timings[(count,)], [(f"width{37 * k % count}", 11 + (turn + k) % 7) for k in range(1000)])
    few, many = timings[(100,)], timings[(10_000,)]
    print_table(
        "Unconnected rectangles, in ms",
        ("work", "100 rectangles", "10,000 rectangles", "growth"),
        [("edit of one", few, many, ratio(many, few))],
    )


def bodies(seconds: float) -> None:
    with daemon(heap="256m") as running:
        chains = {count: Hosted(running, figures.hinged_chain(count)) for count in (100, 1000)}
        for timings in timed_rounds(seconds):
            for count, chain in chains.items():
                chain.drag(timings[(count,)], "tip", (-0.1, 0.05, 0.05), FRAMES)
    few, many = timings[(100,)], timings[(1000,)]
    print_table(
        "Chain of hinged 3D bodies, in ms",
        ("work", "100 bodies", "1,000 bodies", "growth"),
        [("drag frame", few, many, ratio(many, few))],
    )


def ranges(seconds: float) -> None:
    chain = figures.slot_chain(100)
    with daemon(heap="256m") as running:
        chains = {"plain": Hosted(running, chain), "ranged": Hosted(running, figures.ranged(chain))}
        for timings in timed_rounds(seconds):
            for name, hosted in chains.items():
                hosted.drag(timings[(name,)], "l99", (-0.1, 0.05, 0), FRAMES)
    plain, ranged = timings[("plain",)], timings[("ranged",)]
    print_table(
        "Slot chain of 1,000 constraints, in ms",
        ("work", "no ranges", "a range on every length", "ratio"),
        [("drag frame", plain, ranged, f"{ranged.median / plain.median:.2f}")],
    )


def patterns(seconds: float) -> None:
    with daemon(heap="256m") as running:
        rows = {count: Hosted(running, figures.row_of_holes(count)) for count in (100, 1000)}
        for timings in timed_rounds(seconds):
            for count, row in rows.items():
                row.edit(timings[(count,)], [("spacing", 4), ("spacing", 3)] * 5)
    few, many = timings[(100,)], timings[(1000,)]
    print_table(
        "Linear pattern, in ms",
        ("work", "100 holes", "1,000 holes", "growth"),
        [("edit of the spacing", few, many, ratio(many, few))],
    )


if __name__ == "__main__":
    run_parts("sketch", __doc__, {part.__name__: part for part in (slots, rectangles, bodies, ranges, patterns)})
