"""Exact predicates against plain doubles, and rounded Booleans against JTS and Clipper2."""

import argparse
import math
import multiprocessing
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pyclipr

from harness import ROOT, Timing, milliseconds, print_table

HERE = Path(__file__).resolve().parent
CLASSES = ROOT / ".tools" / "rounding-classes"
CLASSPATH = os.pathsep.join(map(str, (CLASSES, CLASSES / "*", ROOT / "kernel" / "target" / "bricard-kernel.jar")))
JTS = "org.locationtech.jts:jts-core:1.20.0"

PREDICATES = (
    "orientation-2d",
    "orientation-3d",
    "in-circle",
    "crossing-order",
    "crossing-order-along",
    "rounded-crossing",
)
MODES = ("INNER", "OUTER", "NEAREST")
RADIUS = 1e8
Ring = list[tuple[float, float]]


@dataclass(frozen=True)
class Result:
    timing: Timing
    area: float


def build() -> None:
    subprocess.run([ROOT / "bricard", "--version"], check=True, stdout=subprocess.DEVNULL)
    if not any(CLASSES.glob("jts-core-*.jar")):
        fetch = ["mvn", "-B", "-q", "-N", "dependency:copy", f"-Dartifact={JTS}", f"-DoutputDirectory={CLASSES}"]
        subprocess.run(fetch, check=True, cwd=ROOT)
    subprocess.run(["javac", "-cp", CLASSPATH, "-d", CLASSES, *HERE.glob("*.java")], check=True)


def java(*arguments: str, stdin: str = "", limit: float | None = None) -> list[list[float]]:
    """The numbers that a fresh JVM prints, line by line, as far as it gets within the limit."""
    command = ["java", "-Xms1g", "-Xmx1g", "-XX:+UseSerialGC", "-cp", CLASSPATH, *arguments]
    try:
        output = subprocess.run(command, input=stdin.encode(), stdout=subprocess.PIPE, timeout=limit, check=True).stdout
    except subprocess.TimeoutExpired as expired:
        output = expired.stdout or b""
    return [[float(word) for word in line.split()] for line in output.splitlines()]


def predicates() -> None:
    rows = []
    for name in PREDICATES:
        [[exact, plain]] = java("PredicateCosts", name)
        rows.append((name, f"{exact:.1f}", f"{plain:.1f}", f"{exact / plain:.2f}"))
    print_table("Nanoseconds for one query on random input", ("query", "exact", "plain doubles", "ratio"), rows)


def star(vertices: int, turn: float) -> Ring:
    """Teeth a tenth of the radius deep. Two stars less than a tooth apart cross once for each vertex."""
    polar = ((RADIUS * (0.9 if i % 2 else 1), math.tau * (i + turn) / vertices) for i in range(vertices))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for radius, angle in polar]


def on_jvm(engine: str, rings: list[Ring], runs: int, limit: float | None = None) -> Result | None:
    """The later half of the runs, since the earlier half warms the JVM up."""
    text = "".join(" ".join(f"{x!r} {y!r}" for x, y in ring) + "\n" for ring in rings)
    lines = java("StarOverlay", engine, str(runs), stdin=text, limit=limit)
    return Result(Timing([seconds for seconds, _ in lines[len(lines) // 2 :]]), lines[-1][1]) if lines else None


def clipper(rings: list[Ring], runs: int) -> Result:
    timing = Timing()
    for _ in range(runs):
        engine = pyclipr.Clipper()
        engine.scaleFactor = 1
        engine.addPaths([rings[0]], pyclipr.Subject)
        engine.addPaths([rings[1]], pyclipr.Clip)
        paths = timing.time(engine.execute, pyclipr.Intersection, pyclipr.FillRule.EvenOdd)
    edges = (edge for path in paths for edge in zip(path, [*path[1:], path[0]], strict=True))
    return Result(timing, sum(p[0] * q[1] - p[1] * q[0] for p, q in edges) / 2)


def on_clipper(rings: list[Ring], runs: int, limit: float) -> Result | None:
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(clipper, (rings, runs)).get(limit)
        except multiprocessing.TimeoutError:
            return None


def stars(sizes: list[int], patience: float) -> None:
    times, ratios = [], []
    for size in sizes:
        rings = [star(size, 0), star(size, 0.7)]
        runs = max(3, 200_000 // size)
        ours = [result for mode in MODES if (result := on_jvm(mode, rings, runs))]
        # Starting and reading take under two seconds, which must not count against a peer that is cut off.
        peers = [on_jvm("JTS", rings, runs if size < 5_000 else 2, patience + 2)]
        peers.append(on_clipper(rings, max(1, 20_000 // size), patience + 2))
        inner, outer, nearest = (result.area for result in ours)
        assert inner <= nearest <= outer
        assert all(inner <= peer.area <= outer for peer in peers if peer), "a peer computed something else"

        cut_off = f"over {milliseconds(patience)}"
        times.append((f"{size:,}", *(result.timing if result else cut_off for result in (*ours, *peers))))
        print("Measured:", *times[-1], sep="  ", file=sys.stderr)
        work = 3 * size * math.log2(2 * size)
        for mode, result in zip(MODES, ours, strict=True):
            own = result.timing.median
            versus = (f"{peer.timing.median / own:.3g}" if peer else f"over {patience / own:.3g}" for peer in peers)
            ratios.append((f"{size:,}", mode, *versus, f"{own / work * 1e9:.0f}"))
    print_table("Milliseconds to intersect two stars", ("vertices of each", *MODES, "JTS", "Clipper2"), times)
    heading = ("vertices of each", "mode", "JTS / Bricard", "Clipper2 / Bricard", "ns / ((n + crossings) log2 n)")
    print_table("The same as ratios", heading, ratios)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run rounding", description=__doc__)
    parser.add_argument("--only", choices=("predicates", "stars"), help="run one part")
    parser.add_argument("--sizes", type=int, nargs="+", default=[1_000, 10_000, 100_000], help="vertices of each star")
    parser.add_argument("--patience", type=float, default=60, help="seconds after which a peer is cut off")
    arguments = parser.parse_args()
    build()
    if arguments.only != "stars":
        predicates()
    if arguments.only != "predicates":
        stars(arguments.sizes, arguments.patience)


if __name__ == "__main__":
    main()
