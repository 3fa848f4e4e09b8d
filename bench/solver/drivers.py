"""Bricard's kernel and ezpz, each in a process of its own that holds the clock. Every answer is measured here."""

import base64
import math
import os
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from bricard.v1.sketch_pb2 import Sketch
from harness import ROOT, Timing, classpath
from sketch.judge import Figure, Place, WrongAnswer, places_of, require_solved

HERE = Path(__file__).parent


@dataclass(frozen=True)
class Pull:
    point: str
    step: tuple[float, float]
    frames: int


@dataclass(frozen=True)
class Driver:
    """Takes a line for each job, and answers with the result and a figure for each run."""

    name: str
    process: "subprocess.Popen[str]"

    def solve(self, timing: Timing, sketch: Sketch, runs: int) -> None:
        self._time(timing, "solve", sketch, runs, [], {})

    def edit(self, timing: Timing, sketch: Sketch, runs: int, changes: Sequence[tuple[str, float]]) -> None:
        self._time(timing, "edit", sketch, runs, [word for change in changes for word in change], dict(changes))

    def drag(self, timing: Timing, sketch: Sketch, pull: Pull) -> None:
        start = self.run("solve", sketch, 1, [])[0][pull.point]
        end = self._time(timing, "drag", sketch, pull.frames, [pull.point, *pull.step], {})[pull.point]
        target = [at + pull.frames * by for at, by in zip(start, pull.step, strict=False)]
        if math.dist(end[:2], target) > 1e-3 * math.hypot(*pull.step):
            raise WrongAnswer(f"{self.name} drags {pull.point} to {end}, not {target}")

    def _time(
        self, timing: Timing, job: str, sketch: Sketch, runs: int, words: Sequence[object], values: Mapping[str, float]
    ) -> dict[str, Place]:
        places, nanoseconds = self.run(job, sketch, runs, words)
        require_solved(sketch, places, values, f"The {job} of {self.name}", 1e-7)
        timing.seconds += [each / 1e9 for each in nanoseconds]
        return places

    def run(self, job: str, sketch: Sketch, runs: int, words: Sequence[object]) -> tuple[dict[str, Place], list[int]]:
        assert self.process.stdin and self.process.stdout
        print(job, self._encode(sketch), runs, *words, sep="\t", file=self.process.stdin, flush=True)
        result, *figures = self.process.stdout.readline().split()
        return self._decode(sketch, result), list(map(int, figures))

    def _encode(self, sketch: Sketch) -> str:
        return base64.b64encode(sketch.SerializeToString()).decode()

    def _decode(self, sketch: Sketch, result: str) -> dict[str, Place]:
        return places_of(Sketch.FromString(base64.b64decode(result)).entities)


class Ezpz(Driver):
    """It knows the slot chain's kinds alone, and takes each as a statement about points."""

    def _encode(self, sketch: Sketch) -> str:
        figure = Figure(sketch, places_of(sketch.entities))
        statements: list[Sequence[object]] = [("point", name, x, y) for name, (x, y, _) in figure.places.items()]
        statements += [("arc", name, *figure.points(name)) for name in figure.entities if figure.kind(name) == "arc"]
        for constraint in sketch.constraints:
            kind = str(constraint.WhichOneof("kind"))
            body = getattr(constraint, kind)
            points = [point for name in body.entities for point in figure.points(name)[:2]]
            if kind == "tangent":
                (points[3],) = set(points[:2]) & set(figure.points(body.entities[1]))
            statements.append((kind, constraint.id, *points, *([body.value] if hasattr(body, "value") else [])))
        return ";".join(" ".join(map(str, statement)) for statement in statements)

    def _decode(self, sketch: Sketch, result: str) -> dict[str, Place]:
        numbers = map(float, result.split(","))
        return {name: (next(numbers), next(numbers), 0) for name in places_of(sketch.entities)}


@contextmanager
def kernel() -> Iterator[Driver]:
    classes = ROOT / ".tools" / "bench-solver-classes"
    jars = classpath()
    subprocess.run(["javac", "-d", classes, "-cp", jars, HERE / "InProcess.java"], check=True)
    options = ["-XX:+UseSerialGC", "-Xms1g", "-Xmx1g", *os.environ.get("BRICARD_JAVA_OPTS", "").split()]
    with _started("java", *options, "-cp", f"{classes}:{jars}", "InProcess") as process:
        yield Driver("Bricard", process)


@contextmanager
def ezpz() -> Iterator[Driver]:
    target = ROOT / ".tools" / "bench-ezpz"
    manifest = HERE / "ezpz" / "Cargo.toml"
    subprocess.run(
        ["cargo", "build", "-q", "--release", "--manifest-path", manifest, "--target-dir", target], check=True
    )
    with _started(str(target / "release" / "ezpz-driver")) as process:
        yield Ezpz("ezpz", process)


def _started(*command: str) -> "subprocess.Popen[str]":
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
