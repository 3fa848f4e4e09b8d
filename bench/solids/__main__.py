"""Encloses the areas of the sets of two papers beside Codac, and the volumes of some parts in a 1 GB heap."""

import argparse
import statistics
import time
from collections.abc import Iterator
from itertools import count

from bricard.v1.document_pb2 import Source
from bricard.v1.model_pb2 import Model
from bricard.v1.query_pb2 import ENDING_FINISHED, Effort
from bricard.v1.solid_service_pb2 import Enclosure, MeasureRequest, MeasureResponse
from bricard.v1.solid_service_pb2_grpc import SolidServiceStub
from harness import Daemon, daemon, milliseconds, print_table
from solids.cases import PAPERS, PARTS
from solids.peer import Paving, Peer

QUICK_SECONDS = 0.05
MEASURED_SECONDS = 0.3
PART_TOLERANCE = 1e-3


def measure(running: Daemon, model: Model, tolerance: float, volume_only: bool = True) -> Enclosure:
    request = MeasureRequest(
        source=Source(model=model), effort=Effort(relative_tolerance=tolerance), volume_only=volume_only
    )
    answers: list[MeasureResponse] = list(SolidServiceStub(running.channel).Measure(request, metadata=running.metadata))
    assert answers[-1].progress.ending == ENDING_FINISHED
    return answers[-1].volume


def match(running: Daemon, name: str, paving: Paving) -> tuple[float, float]:
    """Bricard's width and mean CPU time, when it is asked for an enclosure as tight as the paving's."""
    width = paving.upper - paving.lower
    started, runs = running.cpu_seconds(), 0
    while runs == 0 or running.cpu_seconds() - started < MEASURED_SECONDS:
        area = measure(running, PAPERS[name], min(0.5, width / paving.upper))
        runs += 1
    assert area.upper - area.lower <= width, f"{name}: looser than Codac"
    assert area.lower <= paving.upper and paving.lower <= area.upper, f"{name}: the enclosures do not meet"
    return area.upper - area.lower, (running.cpu_seconds() - started) / runs


def pavings(name: str, centred: bool, hidden_factor: float) -> Iterator[Paving]:
    """Codac's pavings with one choice of settings, each with half the box size of the last."""
    for halvings in count(1):
        epsilon = 0.5**halvings
        yield Peer(epsilon, centred, hidden_factor * epsilon).pave(name)


def best_pavings(name: str, seconds: float) -> tuple[Paving, Paving]:
    """Codac's first paving to take a twentieth of a second, and its first to take `seconds`, with its best settings."""
    ladders = [pavings(name, centred, factor) for centred in (True, False) for factor in (4, 1, 0.25)]
    trials = [(next(paving for paving in ladder if paving.seconds >= QUICK_SECONDS), ladder) for ladder in ladders]
    # A paving's width falls no faster than its time grows, so their product compares settings.
    quick, ladder = min(trials, key=lambda trial: (trial[0].upper - trial[0].lower) * trial[0].seconds)
    return quick, quick if quick.seconds >= seconds else next(paving for paving in ladder if paving.seconds >= seconds)


def papers(running: Daemon, seconds: float, warm_up: float) -> None:
    # Equal times and not equal counts, or the code round the kernel would run too seldom to be compiled.
    for model in PAPERS.values():
        deadline = time.monotonic() + warm_up / len(PAPERS)
        while time.monotonic() < deadline:
            measure(running, model, 0.05)
    targets = {name: best_pavings(name, seconds) for name in PAPERS}
    for level, given in enumerate((QUICK_SECONDS, seconds)):
        rows, ratios = [], []
        for name in PAPERS:
            paving = targets[name][level]
            width, cpu = match(running, name, paving)
            ratios.append(paving.seconds / cpu)
            widths = (f"{paving.upper - paving.lower:.1e}", f"{width:.1e}")
            rows.append((name, *widths, milliseconds(paving.seconds), milliseconds(cpu), f"{ratios[-1]:.1f}"))
        rows.append(("geometric mean", "", "", "", "", f"{statistics.geometric_mean(ratios):.1f}"))
        heading = ("set", "Codac's width", "Bricard's width", "Codac", "Bricard", "times faster")
        print_table(f"CPU time in ms, where Codac has had at least {given:g} s", heading, rows)


def parts(running: Daemon) -> None:
    rows = []
    for name, (model, exact) in PARTS.items():
        started = running.cpu_seconds()
        volume = measure(running, model, PART_TOLERANCE, volume_only=False)
        width = (volume.upper - volume.lower) / volume.lower
        assert volume.lower <= exact <= volume.upper and width <= PART_TOLERANCE, name
        rows.append((name, f"{width:.1e}", f"{running.cpu_seconds() - started:.2f}"))
    print_table("Volume, centroid and bounding box to 1e-3, in a 1 GB heap", ("part", "relative width", "CPU s"), rows)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run solids", description=__doc__)
    parser.add_argument("--seconds", type=float, default=1, help="the least CPU time of Codac's finer paving")
    parser.add_argument("--warm-up", type=float, default=20, help="seconds for the JVM to compile, before any clock")
    arguments = parser.parse_args()
    with daemon(heap="1g") as running:
        papers(running, arguments.seconds, arguments.warm_up)
        parts(running)


if __name__ == "__main__":
    main()
