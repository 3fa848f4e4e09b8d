"""One changed dimension in each of some sketches that people drew, beside SolveSpace's solver and FreeCAD's."""

import importlib.util
import json
import statistics
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from google.protobuf.json_format import ParseDict

from bricard.v1.sketch_pb2 import Sketch
from harness import Timing, milliseconds, print_table, verdict
from sketch.judge import WrongAnswer
from sketch.solvespace import SolveSpace
from solver import plots
from solver.drivers import Driver

RUNS = 7
PEER_TOLERANCE = 1e-6
PEER_SECONDS = 0.1
"""A peer is not run again on a sketch once it has had this long."""


@dataclass(frozen=True)
class Case:
    sketch: Sketch
    changes: list[tuple[str, float]]


class Peer(Protocol):
    def edit(self, timing: Timing, changes: list[tuple[str, float]]) -> None: ...


def read_cases(folder: Path) -> list[Case]:
    cases = map(json.loads, (folder / "real-sketches.jsonl").read_text().splitlines())
    return [
        Case(ParseDict(case["sketch"], Sketch()), list(case["trials"]["edit"]["values"].items()))
        for case in cases
        if "edit" in case["trials"]
    ]


def peers() -> dict[str, Callable[[Sketch, float], Peer]]:
    if importlib.util.find_spec("planegcs") is None:
        sys.exit("planegcs needs Python 3.12 or later. Name one in PYTHON, and remove .tools/bench-solver.")
    from solver.freecad import PlaneGcs

    return {"SolveSpace": SolveSpace, "PlaneGCS": PlaneGcs}


def peer_time(peer: Callable[[Sketch, float], Peer], case: Case) -> float | None:
    """None if it lacks one of the sketch's constraints, or its answer does not meet them."""
    timing = Timing()
    try:
        while len(timing.seconds) < RUNS and sum(timing.seconds) < PEER_SECONDS:
            peer(case.sketch, PEER_TOLERANCE).edit(timing, case.changes)
    except (NotImplementedError, WrongAnswer, ZeroDivisionError):
        return None
    return timing.median


def report(bricard: Driver, folder: Path, warm_up: float) -> None:
    cases, others = read_cases(folder), peers()
    deadline = time.monotonic() + warm_up
    while time.monotonic() < deadline:
        for case in cases:
            bricard.run("edit", case.sketch, RUNS, [word for change in case.changes for word in change])
    times: dict[str, list[float]] = {name: [] for name in ("Bricard", *others)}
    ours, theirs = [], []
    for case in cases:
        timing = Timing()
        bricard.edit(timing, case.sketch, RUNS, case.changes)
        right = {name: seconds for name, peer in others.items() if (seconds := peer_time(peer, case))}
        for name, seconds in {"Bricard": timing.median, **right}.items():
            times[name].append(seconds)
        if right:
            ours.append(timing.median)
            theirs.append(min(right.values()))
    times |= {"the faster peer on each": theirs, "Bricard on the same": ours}

    cuts = {name: statistics.quantiles(seconds, n=100, method="inclusive") for name, seconds in times.items()}
    rows = [
        [name, len(times[name]), *(milliseconds(at[percent - 1]) for percent in (25, 50, 75, 99))]
        for name, at in cuts.items()
    ]
    gains = [cuts["the faster peer on each"][at] / cuts["Bricard on the same"][at] for at in (24, 49, 74, 98)]
    rows.append(
        [
            "times faster",
            "",
            f"{gains[0]:.1f}",
            verdict(gains[1], least=5),
            f"{gains[2]:.1f}",
            verdict(gains[3], least=5),
        ]
    )
    print_table("One edit of each real sketch, in ms", ("", "right", "25%", "median", "75%", "99%"), rows)
    plots.real_edits(ours, theirs)
