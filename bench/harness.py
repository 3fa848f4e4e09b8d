"""What the benchmarks share: a daemon to measure, a clock, and a report."""

import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import grpc

ROOT = Path(__file__).resolve().parent.parent
T = TypeVar("T")


@dataclass(frozen=True)
class Daemon:
    """A running daemon. Pass `metadata` to every call."""

    channel: grpc.Channel
    metadata: tuple[tuple[str, str], ...]
    pid: int
    address: str

    def cpu_seconds(self) -> float:
        """The CPU time of all its threads so far. Linux only."""
        after_name = Path(f"/proc/{self.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(after_name[11]) + int(after_name[12])) / os.sysconf("SC_CLK_TCK")


@contextmanager
def daemon(heap: str = "1g", cores: int = 0) -> Iterator[Daemon]:
    """Starts this checkout's daemon as a plugin, with its sessions on disk, and stops it again.

    Given a number of cores, it is kept to so many.
    """
    options = f"-Xmx{heap} {os.environ.get('BRICARD_JAVA_OPTS', '')}"
    confinement = ["taskset", "--cpu-list", f"0-{cores - 1}"] if cores else []
    (ROOT / ".tools").mkdir(exist_ok=True)
    # Not in the system's temporary folder, which may be in memory and make commits look free.
    with (
        tempfile.TemporaryDirectory(dir=ROOT / ".tools") as data,
        plugin([*confinement, ROOT / "bricard", "serve", "--plugin", "--data", data], options) as running,
    ):
        yield running


@contextmanager
def plugin(command: Sequence[str | Path], java_options: str = "") -> Iterator[Daemon]:
    """Starts a program that says where it listens, and stops when its input ends."""
    environment = {**os.environ, "BRICARD_JAVA_OPTS": java_options}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as process:
        assert process.stdout is not None
        ready = json.loads(process.stdout.readline())
        settings = [("grpc.max_receive_message_length", -1), ("grpc.enable_http_proxy", 0)]
        with grpc.insecure_channel(ready["address"], settings) as channel:
            yield Daemon(channel, (("authorization", f"Bearer {ready['token']}"),), process.pid, ready["address"])


@dataclass
class Timing:
    """The wall times of several runs of one thing."""

    seconds: list[float] = field(default_factory=list)

    def time(self, work: Callable[..., T], *arguments: object) -> T:
        started = time.perf_counter()
        result = work(*arguments)
        self.seconds.append(time.perf_counter() - started)
        return result

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)

    def __str__(self) -> str:
        """The median in milliseconds, with the quartiles if there are enough runs."""
        if len(self.seconds) < 3:
            return milliseconds(self.median)
        low, _, high = statistics.quantiles(self.seconds, method="inclusive")
        return f"{milliseconds(self.median)} ({milliseconds(low)} to {milliseconds(high)})"


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1e3:,.0f}" if seconds >= 0.1 else f"{seconds * 1e3:.3g}"


def rounds(seconds: float) -> Iterator[bool]:
    """Says whether each round counts. Those in the first half of the time do not: the JVM is warming up."""
    for counts in (False, True):
        deadline = time.monotonic() + seconds / 2
        yield counts
        while time.monotonic() < deadline:
            yield counts


def run_parts(name: str, description: str | None, parts: Mapping[str, Callable[[float], None]]) -> None:
    """The command line of a benchmark whose parts each take a time."""
    parser = argparse.ArgumentParser(prog=f"bench/run {name}", description=description)
    parser.add_argument("--only", choices=parts, help="run one part")
    parser.add_argument("--seconds", type=float, default=30, help="for each part, half of it warm-up (default: 30)")
    arguments = parser.parse_args()
    for key, part in parts.items():
        if arguments.only in (None, key):
            part(arguments.seconds)


def verdict(ratio: float, least: float = 0, most: float = math.inf) -> str:
    """A ratio, with its target if it misses that."""
    shown = f"{ratio:,.{0 if ratio >= 100 else 1 if ratio >= 3 else 2}f}"
    return shown if least <= ratio <= most else f"**{shown}, misses {least or most:g}**"


def is_recording() -> bool:
    return bool(os.environ.get("BENCH_WRITE"))


def print_table(title: str, heading: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in (heading, ["---"] * len(heading), *rows)]
    print_figures(title, "\n".join([f"{title}:", "", *lines]))


def print_figures(title: str, text: str) -> None:
    """Prints Markdown. Under `bench/run --write` it also replaces what docs/performance.md has under that title."""
    print(f"\n{text}", flush=True)
    if is_recording():
        page = ROOT / "docs" / "performance.md"
        before, mark, rest = page.read_text().partition(f"<!-- {title} -->\n")
        if not mark:
            print(f"{page} has no place for this.", file=sys.stderr)
            return
        page.write_text(f"{before}{mark}{text}\n\n{rest[rest.index('<!-- end -->') :]}")


def classpath() -> str:
    """Of the kernel and the server, built if need be."""
    subprocess.run([ROOT / "bricard", "--version"], check=True, stdout=subprocess.DEVNULL)
    target = ROOT / "server" / "target"
    return f"{target / 'bricard-server.jar'}:{(target / 'classpath').read_text()}"
