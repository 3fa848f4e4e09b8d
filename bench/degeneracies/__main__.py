"""Times the search for degenerate positions on polyhedra with planar faces, beside a table of all subsets."""

import argparse
import json
import math
import subprocess
from dataclasses import dataclass
from pathlib import Path

from google.protobuf import json_format

from bricard.v1 import incidence_service_pb2 as api
from bricard.v1.incidence_service_pb2_grpc import IncidenceServiceStub
from bricard.v1.sketch_pb2 import Sketch
from harness import Daemon, Timing, daemon, print_table

Corner = tuple[float, float, float]
WARM_UP_RUNS = 200
BASELINE_POINTS = 10


@dataclass(frozen=True)
class Polyhedron:
    """Has a length on every edge. Each corner is on three faces, whose planes alone are then free."""

    name: str
    corners: list[Corner]
    faces: list[list[int]]

    @property
    def edges(self) -> list[tuple[int, int]]:
        sides = ((face[i - 1], face[i]) for face in self.faces for i in range(len(face)))
        return sorted({(min(side), max(side)) for side in sides})

    @property
    def flat_restriction(self) -> int:
        return len(self.corners) - 3

    @property
    def gain_when_flat(self) -> int:
        return sum(len(face) - 3 for face in self.faces) - self.flat_restriction

    def sketch(self) -> Sketch:
        sketch = Sketch(dimension=3)
        for number, (x, y, z) in enumerate(self.corners):
            sketch.entities.add(id=f"p{number}", point={"x": x, "y": y, "z": z})
        for a, b in self.edges:
            length = math.dist(self.corners[a], self.corners[b])
            sketch.constraints.add(id=f"edge{a}-{b}", distance={"entities": [f"p{a}", f"p{b}"], "value": length})
        for number, face in enumerate(self.faces):
            sketch.constraints.add(id=f"face{number}", coplanar={"entities": [f"p{corner}" for corner in face]})
        return sketch


def ring(count: int, radius: float, height: float, turn: float = 0) -> list[Corner]:
    angles = (2 * math.pi * (i + turn) / count for i in range(count))
    return [(radius * math.cos(angle), radius * math.sin(angle), height) for angle in angles]


def prism(name: str, n: int) -> Polyhedron:
    sides = [[i, (i + 1) % n, n + (i + 1) % n, n + i] for i in range(n)]
    return Polyhedron(name, ring(n, 10, 0) + ring(n, 6, 8), [list(range(n)), list(range(n, 2 * n)), *sides])


def dodecahedron() -> Polyhedron:
    golden = (1 + math.sqrt(5)) / 2
    far, near = (golden + 1) / 2, (golden - 1) / 2
    corners = ring(5, 1, -far) + ring(5, golden, -near) + ring(5, golden, near, 0.5) + ring(5, 1, far, 0.5)
    faces = [list(range(5)), list(range(15, 20))]
    for i in range(5):
        j = (i + 1) % 5
        faces += [[i, j, 5 + j, 10 + i, 5 + i], [15 + i, 15 + j, 10 + j, 5 + j, 10 + i]]
    return Polyhedron("dodecahedron", corners, faces)


def find(server: Daemon, sketch: Sketch) -> api.DegeneracyReport:
    request = api.FindDegeneraciesRequest(source={"sketch": sketch})
    report = api.DegeneracyReport()
    for response in IncidenceServiceStub(server.channel).FindDegeneracies(request, metadata=server.metadata):
        report.MergeFrom(response.report)
    return report


def baseline(figure: Polyhedron, seconds: float) -> tuple[Timing, int]:
    """The runs that finish in the time, without the first if there are more, and the number of matroids."""
    bounds = [(1, 1, *edge) for edge in figure.edges] + [(0, 2, *face) for face in figure.faces]
    printed = subprocess.run(
        ["java", "-Xmx512m", Path(__file__).with_name("AllSubsets.java"), str(len(figure.corners)), str(seconds)],
        input="\n".join(" ".join(map(str, line)) for line in bounds),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout
    runs = [line.split() for line in printed.splitlines()]
    if any(int(least) > figure.flat_restriction for _, _, least in runs):
        raise SystemExit(f"the baseline missed the flat {figure.name}: {runs[0]}")
    return Timing([float(run[0]) for run in runs[1:] or runs]), int(runs[0][1]) if runs else 0


def compare(server: Daemon, figure: Polyhedron, seconds: float) -> list[object]:
    ours, sketch = Timing(), figure.sketch()
    while not ours.seconds or (sum(ours.seconds) < 2 and len(ours.seconds) < 51):
        report = ours.time(find, server, sketch)
        if not report.complete or report.degeneracies[0].extra_freedom != figure.gain_when_flat:
            raise SystemExit(f"{figure.name}: the flat position is missing or wrong. {report.explanation}")
    row: list[object] = [figure.name, len(figure.corners), len(report.degeneracies), ours]
    if len(figure.corners) > BASELINE_POINTS:
        return [*row, "not run", ""]
    theirs, matroids = baseline(figure, seconds)
    if not theirs.seconds:
        return [*row, f"over {seconds * 1e3:,.0f}", f"over {seconds / ours.median:,.0f}"]
    return [*row, f"{theirs}, for {matroids:,} matroids", f"{theirs.median / ours.median:,.0f}"]


def survey(server: Daemon, cases: Path) -> bool:
    """Whether every real sketch is searched to the end."""
    timing = Timing()
    lines = (cases / "real-sketches.jsonl").read_text().splitlines()
    sketches = [json_format.ParseDict(json.loads(line)["sketch"], Sketch()) for line in lines if line.strip()]
    complete = sum(timing.time(find, server, sketch).complete for sketch in sketches)
    slowest = Timing([max(timing.seconds)])
    print_table(
        "Real sketches", ["sketches", "complete", "ms", "slowest"], [[len(sketches), complete, timing, slowest]]
    )
    return complete == len(sketches)


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run degeneracies", description=__doc__)
    parser.add_argument("--seconds", type=float, default=10, help="how long the baseline runs on each figure")
    parser.add_argument("--cases", type=Path, metavar="DIR", help="also search each of DIR/real-sketches.jsonl")
    options = parser.parse_args()
    figures = [prism("hexahedron", 4), *(prism(f"prism, {n} sides", n) for n in (5, 8, 12)), dodecahedron()]
    with daemon(heap="512m") as server:
        for _ in range(WARM_UP_RUNS):
            find(server, figures[0].sketch())
        print_table(
            "Degenerate positions, in a 512 MB heap",
            ["figure", "points", "positions", "Bricard, ms", "all subsets, ms", "ratio"],
            [compare(server, figure, options.seconds) for figure in figures],
        )
        return 0 if options.cases is None or survey(server, options.cases) else 1


raise SystemExit(main())
