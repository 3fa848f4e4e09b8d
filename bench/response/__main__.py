"""Times a drag frame, the start, the first drag and the use of a second core, each beside its floor."""

import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from bricard.v1.daemon_service_pb2 import GetLimitsRequest
from bricard.v1.daemon_service_pb2_grpc import DaemonServiceStub
from bricard.v1.sketch_service_pb2 import SolveRequest
from bricard.v1.sketch_service_pb2_grpc import SketchServiceStub
from harness import ROOT, Daemon, Timing, classpath, daemon, plugin, print_table, rounds, run_parts, verdict
from response import cores
from sketch.figures import slot_chain
from sketch.hosted import Hosted
from sketch.judge import places_of, require_solved

CHAIN = slot_chain(10)
STARTS = 7
FRAMES = 60


def drag(chain: Hosted, timing: Timing, empty: Timing | None = None) -> None:
    chain.drag(timing, "l9", (-0.03, 0.015, 0), FRAMES, empty)


def frames(seconds: float) -> None:
    first, warm, empty = Timing(), Timing(), Timing()
    for _ in range(STARTS):
        with plugin([ROOT / "bricard", "serve", "--plugin"]) as running:
            drag(Hosted(running, CHAIN), first)
    with daemon() as running:
        chain = Hosted(running, CHAIN)
        for counts in rounds(seconds):
            drag(chain, *((warm, empty) if counts else (Timing(), Timing())))
    print_table(
        "Drag frames of 100 constraints over gRPC, in ms",
        ("frame", "time", "beside", "its time", "ratio"),
        [
            ("warm", warm, "an empty one", empty, verdict(warm.median / empty.median, most=2)),
            (
                "of the first drag after the start",
                first,
                "a warm one",
                warm,
                verdict(first.median / warm.median, most=5),
            ),
        ],
    )


def solve(running: Daemon) -> None:
    answer = SketchServiceStub(running.channel).Solve(SolveRequest(sketch=CHAIN), metadata=running.metadata)
    require_solved(CHAIN, places_of(answer.sketch.entities), {}, "The first solve")


def ask(running: Daemon) -> None:
    DaemonServiceStub(running.channel).GetLimits(GetLimitsRequest())


def time_to_answer(command: Sequence[str | Path], call: Callable[[Daemon], None]) -> float:
    started = time.perf_counter()
    with plugin(command) as running:
        call(running)
        return time.perf_counter() - started


def start(_seconds: float) -> None:
    folder, jars = ROOT / ".tools" / "bench-bare", classpath()
    subprocess.run(
        ["javac", "-d", folder / "classes", "-cp", jars, Path(__file__).parent / "BareServer.java"], check=True
    )
    subprocess.run(["jar", "-cf", folder / "bare.jar", "-C", folder / "classes", "."], check=True)
    bare = ["-Xlog:disable", "-cp", f"{folder / 'bare.jar'}:{jars}", "BareServer"]
    tuned = ["java", "-XX:+UseSerialGC", "-XX:-UsePerfData"]
    time_to_answer([*tuned, f"-XX:ArchiveClassesAtExit={folder / 'bare.jsa'}", *bare], ask)
    programs: dict[str, tuple[Sequence[str | Path], Callable[[Daemon], None]]] = {
        "`serve --plugin`, to a solved sketch": ([ROOT / "bricard", "serve", "--plugin"], solve),
        "a bare grpc-java server": (["java", *bare], ask),
        "the same, with a class archive of its own": (
            [*tuned, f"-XX:SharedArchiveFile={folder / 'bare.jsa'}", *bare],
            ask,
        ),
    }
    timings = {name: Timing() for name in programs}
    for turn in range(STARTS + 1):
        for name, program in programs.items():
            (timings[name] if turn else Timing()).seconds.append(time_to_answer(*program))
    ours = next(iter(timings.values())).median
    rows = [
        (name, timing, verdict(ours / timing.median, most=1.5) if at else "")
        for at, (name, timing) in enumerate(timings.items())
    ]
    print_table("From the start to the first answer, in ms", ("program", "time", "Bricard / this"), rows)


if __name__ == "__main__":
    run_parts("response", __doc__, {"frames": frames, "start": start, "cores": cores.report})
