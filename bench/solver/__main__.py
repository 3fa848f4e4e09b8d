"""Times the solver in process, beside ezpz (which needs cargo), SolveSpace and PlaneGCS."""

import argparse
import random
import statistics
from collections import defaultdict
from pathlib import Path

from bricard.v1.sketch_pb2 import Sketch
from harness import Timing, print_table, rounds, verdict
from sketch import figures
from solver import plots, real
from solver.drivers import Driver, Pull, ezpz, kernel

SIZES = (100, 1_000, 10_000)
TARGETS = {"cold solve": 1, "edit": 2, "drag frame": 2}
EDITS = [("radius0", 3.3), ("radius0", 3.0)]


def pull(size: int) -> Pull:
    return Pull(f"l{size // 10 - 1}", (-0.1, 0.05), 20)


def slots(bricard: Driver, seconds: float) -> None:
    chains = {size: figures.slot_chain(size // 10) for size in SIZES}

    def exercise(solver: Driver, timings: dict[tuple[str, str, int], Timing], effort: int) -> None:
        for size, chain in chains.items():
            runs = max(1, effort // size)
            solver.solve(timings[solver.name, "cold solve", size], chain, runs)
            solver.edit(timings[solver.name, "edit", size], chain, 1, EDITS * runs)
            solver.drag(timings[solver.name, "drag frame", size], chain, pull(size))

    timings: dict[tuple[str, str, int], Timing] = defaultdict(Timing)
    for counts in rounds(seconds):
        exercise(bricard, timings if counts else defaultdict(Timing), 50_000)
    with ezpz() as peer:
        for _ in range(3):
            exercise(peer, timings, 10_000)

    rows = []
    for size in SIZES:
        for work, target in TARGETS.items():
            ours, theirs = timings["Bricard", work, size], timings["ezpz", work, size]
            rows.append((f"{size:,}", work, ours, theirs, verdict(theirs.median / ours.median, least=target)))
    print_table("Slot chain in process, in ms", ("constraints", "work", "Bricard", "ezpz", "times faster"), rows)
    plots.slot_chain(timings)

    small, large = (timings["Bricard", "drag frame", size] for size in SIZES[1:])
    garbage = [
        statistics.median(bricard.run("allocate", chains[size], 20, [pull(size).point, *pull(size).step])[1])
        for size in SIZES[1:]
    ]
    print_table(
        "Growth of a drag frame",
        ("", "1,000 constraints", "10,000 constraints", "growth"),
        [
            ("ms", small, large, verdict(large.median / small.median, most=12)),
            ("bytes that the solver allocates", *(f"{each:.0f}" for each in garbage), ""),
        ],
    )


def truss(bricard: Driver, seconds: float) -> None:
    ordered = figures.braced_grid(100)
    shuffled, rng = Sketch(dimension=2), random.Random(0)
    shuffled.entities.extend(rng.sample(list(ordered.entities), len(ordered.entities)))
    shuffled.constraints.extend(rng.sample(list(ordered.constraints), len(ordered.constraints)))
    in_rows, at_random = Timing(), Timing()
    for counts in rounds(seconds):
        bricard.solve(in_rows if counts else Timing(), ordered, 2)
        bricard.solve(at_random if counts else Timing(), shuffled, 2)
    print_table(
        "A square grid truss of 10,000 points, in ms",
        ("work", "in row order", "shuffled", "ratio"),
        [("cold solve", in_rows, at_random, verdict(at_random.median / in_rows.median, most=1.5))],
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run solver", description=__doc__)
    parser.add_argument("--only", choices=("slots", "truss", "real"), help="run one part")
    parser.add_argument("--cases", type=Path, metavar="DIR", help="holds real-sketches.jsonl, for the part `real`")
    parser.add_argument("--seconds", type=float, default=30, help="for each part, half of it warm-up (default: 30)")
    arguments = parser.parse_args()
    with kernel() as bricard:
        if arguments.only in (None, "slots"):
            slots(bricard, arguments.seconds)
        if arguments.only in (None, "truss"):
            truss(bricard, arguments.seconds)
        if arguments.only in (None, "real") and arguments.cases:
            real.report(bricard, arguments.cases, arguments.seconds / 2)


if __name__ == "__main__":
    main()
