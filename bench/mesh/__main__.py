"""Meshes a plate with 100 holes and a rounded, drilled block beside OpenSCAD and Manifold, at one error in volume."""

import argparse
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import numpy as np
from google.protobuf.json_format import MessageToJson

from bricard.v1.document_pb2 import Source
from bricard.v1.export_service_pb2 import EXPORT_FORMAT_STL, ExportRequest, ModelExportOptions
from bricard.v1.export_service_pb2_grpc import ExportServiceStub
from bricard.v1.mesh_pb2 import Fineness
from bricard.v1.model_pb2 import Model
from harness import ROOT, Daemon, daemon, print_table
from mesh.cases import CASES, Case

FIRST_TOLERANCE = 0.01
SECONDS_OF_REPEATS = 4
STL_TRIANGLE = np.dtype([("normal", "<3f4"), ("corners", "<(3,3)f4"), ("spare", "<u2")])


@dataclass(frozen=True)
class Result:
    error: float
    triangles: int
    wall: float
    cpu: float


def measured(stl: bytes) -> tuple[float, int]:
    """The volume and the number of triangles of a binary STL."""
    corners = np.frombuffer(stl, STL_TRIANGLE, offset=84)["corners"].astype(float)
    return float(np.linalg.det(corners).sum() / 6), len(corners)


def timed(case: Case, work: Callable[[], tuple[float, int]], cpu_clock: Callable[[], float]) -> Result:
    wall, cpu = time.perf_counter(), cpu_clock()
    volume, triangles = work()
    return Result(abs(volume / case.volume - 1), triangles, time.perf_counter() - wall, cpu_clock() - cpu)


def typical(first: Result, again: Callable[[], Result]) -> Result:
    """The medians of three more runs, unless the first was long."""
    runs = [again() for _ in range(3)] if first.wall < SECONDS_OF_REPEATS else [first]
    wall, cpu = statistics.median(run.wall for run in runs), statistics.median(run.cpu for run in runs)
    return Result(first.error, first.triangles, wall, cpu)


def command(case: Case, source: str, suffix: str, arguments: Sequence[str]) -> Result:
    """Runs a program that takes a source file and `-o` for an STL."""

    def children_cpu() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    with tempfile.TemporaryDirectory() as folder:
        file, stl = Path(folder, "solid" + suffix), Path(folder, "solid.stl")
        file.write_text(source)

        def work() -> tuple[float, int]:
            environment = {**os.environ, "BRICARD_JAVA_OPTS": "-Xmx1g"}
            subprocess.run([*arguments, file, "-o", stl], check=True, capture_output=True, env=environment)
            return measured(stl.read_bytes())

        return timed(case, work, children_cpu)


def manifold(case: Case, error: float) -> Result:
    """With the fewest segments, in steps of four, that reach the error."""

    def run(segments: int) -> Result:
        def work() -> tuple[float, int]:
            solid = case.manifold(segments)
            return solid.volume(), len(solid.to_mesh().tri_verts)

        return timed(case, work, time.process_time)

    segments, first = next((n, result) for n in count(8, 4) if (result := run(n)).error <= error)
    return typical(first, lambda: run(segments))


def bricard(running: Daemon, case: Case, model: Model, error: float) -> tuple[Result, float]:
    """With the first tolerance that reaches the error. The error goes as the tolerance, which sets each next try."""

    def run(tolerance: float) -> Result:
        options = ModelExportOptions(fineness=Fineness(tolerance=tolerance), skip_topology=True)
        request = ExportRequest(source=Source(model=model), format=EXPORT_FORMAT_STL, model=options)

        def work() -> tuple[float, int]:
            pieces = ExportServiceStub(running.channel).Export(request, metadata=running.metadata)
            return measured(b"".join(piece.data for piece in pieces))

        return timed(case, work, running.cpu_seconds)

    tolerance = FIRST_TOLERANCE
    while (first := run(tolerance)).error > error:
        tolerance *= 0.95 * error / first.error
    return typical(first, lambda: run(tolerance)), tolerance


def compare(running: Daemon, case: Case, segments: int) -> None:
    openscad = command(case, f"$fn = {segments};\n{case.openscad}", ".scad", ["openscad", "--export-format", "binstl"])
    peer = manifold(case, openscad.error)
    results = {f"OpenSCAD, $fn = {segments}": openscad, "Manifold": peer}
    for index, (name, model) in enumerate(case.models.items()):
        results["Bricard" if index == 0 else name], tolerance = bricard(running, case, model, openscad.error)
        if index == 0:
            arguments = [str(ROOT / "bricard"), "export", "--skip-topology", "--tolerance", str(tolerance)]
            results["the same, in a new process"] = command(case, MessageToJson(model), ".json", arguments)
    rows = [
        [
            name,
            f"{result.error:.3%}",
            f"{result.triangles:,}",
            f"{result.wall:.3g}",
            f"{result.cpu:.3g}",
            f"{openscad.cpu / result.cpu:,.1f}",
            f"{result.cpu / peer.cpu:,.2f}",
        ]
        for name, result in results.items()
    ]
    heading = ["", "error in volume", "triangles", "wall s", "CPU s", "OpenSCAD / this", "this / Manifold"]
    print_table(next(iter(case.models)).capitalize(), heading, rows)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run mesh", description=__doc__)
    parser.add_argument("--case", choices=list(CASES), help="run only this one")
    parser.add_argument("--segments", type=int, help="OpenSCAD's $fn, which sets the error (default: 40 and 28)")
    arguments = parser.parse_args()
    if shutil.which("openscad") is None:
        sys.exit("This benchmark needs OpenSCAD: apt-get install openscad")
    with daemon() as running:
        for name in [arguments.case] if arguments.case else CASES:
            case = CASES[name]()
            compare(running, case, arguments.segments or case.segments)


main()
