"""Exact predicates against plain doubles, and rounded Booleans against JTS and Clipper2."""

import argparse
import math
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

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
JAVA = ("java", "-Xms1g", "-Xmx1g", "-XX:+UseSerialGC", "-cp", CLASSPATH)
# Compiling in the foreground makes the warm-up the same however busy the machine is.
OVERLAY = [*JAVA, "-Xbatch", "StarOverlay"]
WARM_UP_SECONDS = 8
SECONDS = 3
# Starting, reading and compiling take less CPU time than this, which must not count against a peer that is cut off.
START_SECONDS = 5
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


def numbers_from(command: list[str], stdin: str = "", cpu_limit: int | None = None) -> list[list[float]]:
    """What a command prints, line by line, as far as it gets within so many CPU seconds."""
    limited = ["bash", "-c", f'ulimit -t {cpu_limit} && exec "$@"', "bash"] if cpu_limit else []
    done = subprocess.run([*limited, *command], input=stdin.encode(), stdout=subprocess.PIPE)
    if not (limited and done.returncode == -signal.SIGKILL):
        done.check_returncode()
    return [[float(word) for word in line.split()] for line in done.stdout.splitlines()]


def predicates() -> None:
    rows = []
    for name in PREDICATES:
        [[exact, plain]] = numbers_from([*JAVA, "PredicateCosts", name])
        rows.append((name, f"{exact:.1f}", f"{plain:.1f}", f"{exact / plain:.2f}"))
    print_table("Nanoseconds for one query on random input", ("query", "exact", "plain doubles", "ratio"), rows)


def star(vertices: int, turn: float) -> Ring:
    """Teeth a tenth of the radius deep. Two stars less than a tooth apart cross once for each vertex."""
    polar = ((RADIUS * (0.9 if i % 2 else 1), math.tau * (i + turn) / vertices) for i in range(vertices))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for radius, angle in polar]


def overlay(command: list[str], jobs: list[tuple[str, int, int]], cpu_limit: int | None = None) -> list[Result | None]:
    """For each job (engine, CPU seconds, vertices), the later half of its runs. None if not even one ends in time."""
    text = ""
    for engine, seconds, size in jobs:
        rings = (" ".join(f"{x!r} {y!r}" for x, y in star(size, turn)) for turn in (0, 0.7))
        text += "\n".join((f"{engine} {seconds}", *rings, ""))
    lines = numbers_from(command, text, cpu_limit)
    results = []
    for index, job in enumerate(jobs):
        runs = [(seconds, area) for number, seconds, area in lines if number == index]
        result = Result(Timing([run[0] for run in runs[len(runs) // 2 :]]), runs[-1][1]) if runs else None
        print("Measured", job, result.timing if result else "cut off", file=sys.stderr)
        results.append(result)
    return results


def stars(sizes: list[int], patience: int) -> None:
    """One JVM does all our modes and sizes, as a daemon would. A peer gets a process for each size, to be cut off."""
    warm_up = [(mode, WARM_UP_SECONDS, min(sizes)) for mode in MODES]
    jobs = [(mode, SECONDS, size) for size in sizes for mode in MODES]
    engines = [
        (OVERLAY, "JTS", WARM_UP_SECONDS + SECONDS),
        ([sys.executable, str(HERE / "clipper_overlay.py")], "Clipper2", 1),
    ]
    with ThreadPoolExecutor(2) as pool:
        own_process = pool.submit(overlay, OVERLAY, warm_up + jobs)
        peer_processes = {
            size: [
                pool.submit(overlay, command, [(name, seconds, size)], patience + START_SECONDS)
                for command, name, seconds in engines
            ]
            for size in sorted(sizes, reverse=True)
        }
    own_results = iter(own_process.result()[len(warm_up) :])
    times, ratios = [], []
    for size in sizes:
        ours = [result for _ in MODES if (result := next(own_results))]
        peers = [process.result()[0] for process in peer_processes[size]]
        inner, outer, nearest = (result.area for result in ours)
        assert inner <= nearest <= outer
        assert all(inner <= peer.area <= outer for peer in peers if peer), "a peer computed something else"

        cut_off = f"over {milliseconds(patience)}"
        times.append((f"{size:,}", *(result.timing if result else cut_off for result in (*ours, *peers))))
        work = 3 * size * math.log2(2 * size)
        for mode, result in zip(MODES, ours, strict=True):
            own = result.timing.median
            versus = (f"{peer.timing.median / own:.3g}" if peer else f"over {patience / own:.3g}" for peer in peers)
            ratios.append((f"{size:,}", mode, *versus, f"{own / work * 1e9:.0f}"))
    print_table("CPU milliseconds to intersect two stars", ("vertices of each", *MODES, "JTS", "Clipper2"), times)
    heading = ("vertices of each", "mode", "JTS / Bricard", "Clipper2 / Bricard", "ns / ((n + crossings) log2 n)")
    print_table("The same as ratios", heading, ratios)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run rounding", description=__doc__)
    parser.add_argument("--only", choices=("predicates", "stars"), help="run one part")
    parser.add_argument("--sizes", type=int, nargs="+", default=[1_000, 10_000, 100_000], help="vertices of each star")
    parser.add_argument("--patience", type=int, default=300, help="CPU seconds after which a peer is cut off")
    arguments = parser.parse_args()
    build()
    if arguments.only != "stars":
        predicates()
    if arguments.only != "predicates":
        stars(arguments.sizes, arguments.patience)


if __name__ == "__main__":
    main()
