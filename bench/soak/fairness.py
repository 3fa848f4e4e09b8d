"""Drag frames at 60 Hz, on an idle daemon and on one with more enumerations than cores."""

import itertools
import math
import os
import random
import statistics
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from bricard.v1.enumeration_service_pb2 import EnumerateRequest
from bricard.v1.enumeration_service_pb2_grpc import EnumerationServiceStub
from bricard.v1.sketch_pb2 import Sketch
from harness import Daemon, T, Timing, daemon, milliseconds, print_figures, print_table
from sketch.figures import Drawing, slot_chain
from sketch.hosted import Hosted

FRAMES = 300
ROUNDS = 3
FRAME_SECONDS = 1 / 60


class Paced(Timing):
    def time(self, work: Callable[..., T], *arguments: object) -> T:
        time.sleep(-time.monotonic() % FRAME_SECONDS)
        return super().time(work, *arguments)


def icosahedron(seed: int) -> Sketch:
    """Thirty bars that no construction can split, with tens of thousands of complex solutions."""
    drawing, rng, golden = Drawing(3), random.Random(seed), (1 + math.sqrt(5)) / 2
    rectangle = [(0, y, z) for y in (-1, 1) for z in (-golden, golden)]
    corners = [corner[turn:] + corner[:turn] for corner in rectangle for turn in range(3)]
    places = [[at + rng.uniform(-0.2, 0.2) for at in corner] for corner in corners]
    for i, place in enumerate(places):
        drawing.point(f"p{i}", *place)
    for i, j in itertools.combinations(range(len(corners)), 2):
        if math.isclose(math.dist(corners[i], corners[j]), 2):
            drawing.hold(f"bar{i}.{j}", "distance", f"p{i}", f"p{j}", value=math.dist(places[i], places[j]))
    return drawing.sketch


@contextmanager
def enumerating(running: Daemon, count: int) -> Iterator[None]:
    requests = [EnumerateRequest(source={"sketch": icosahedron(seed)}) for seed in range(count)]
    calls = [EnumerationServiceStub(running.channel).Enumerate(each, metadata=running.metadata) for each in requests]
    yield
    assert all(call.cancel() for call in calls), "An enumeration ended early."


def cores_used(running: Daemon, seconds: float) -> float:
    before = running.cpu_seconds()
    time.sleep(seconds)
    return (running.cpu_seconds() - before) / seconds


def report(_: Path) -> None:
    jobs = 2 * len(os.sched_getaffinity(0))
    with daemon() as running:
        chains = {10 * cells: (Hosted(running, slot_chain(cells)), f"l{cells - 1}") for cells in (10, 100)}
        timings = {(size, loaded): Paced() for size in chains for loaded in (False, True)}

        def drag(size: int, timing: Timing, frames: int) -> None:
            chain, point = chains[size]
            chain.drag(timing, point, (-2 / frames, 1 / frames, 0), frames)

        with enumerating(running, jobs):
            for size in [*chains] * 5:
                drag(size, Timing(), FRAMES)
            time.sleep(10)
        busy, after = [], []
        for _round in range(ROUNDS):
            for size in chains:
                drag(size, timings[size, False], FRAMES)
            with enumerating(running, jobs):
                busy.append(cores_used(running, 2))
                for size in chains:
                    drag(size, timings[size, True], FRAMES)
            time.sleep(0.1)
            after.append(cores_used(running, 0.5))

    rows = []
    for size in chains:
        idle, loaded = (statistics.quantiles(timings[size, each].seconds, n=100) for each in (False, True))
        figures = map(milliseconds, (idle[49], idle[98], loaded[49], loaded[98]))
        rows.append((f"{size:,}", *figures, f"{loaded[98] / idle[98]:.1f}"))
    heading = ("constraints", "idle, median", "idle, 99%", "loaded, median", "loaded, 99%", "ratio at 99%")
    print_table("Drag frames beside two enumerations for each core, in ms", heading, rows)
    print_figures(
        "Cores",
        f"The enumerations use {statistics.mean(busy):.2f} cores before the drag. "
        f"From 0.1 s after they are cancelled, the daemon uses {statistics.mean(after):.2f}.",
    )
    assert all(float(row[-1]) <= 5 for row in rows)
