"""Lists the solutions of sketches beside PHCpack, which is given each system ready formulated. All times are CPU."""

import argparse
import json
import os
import resource
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from google.protobuf import json_format

from bricard.v1 import (
    document_pb2,
    edit_pb2,
    enumeration_service_pb2,
    enumeration_service_pb2_grpc,
    session_service_pb2,
    session_service_pb2_grpc,
    sketch_pb2,
)
from harness import Daemon, daemon, print_table, verdict

# The daemon's CPU clock ticks a hundred times a second, so a quick search is repeated.
LEAST_SECONDS = 0.4
SLOW_PEER_SECONDS = 1.0
CHANGE = 1.01


@dataclass(frozen=True)
class Case:
    name: str
    sketch: sketch_pb2.Sketch
    real: int
    is_long: bool


@dataclass(frozen=True)
class Peer:
    seconds: float
    was_stopped: bool

    def show(self, value: float) -> str:
        """A time or a ratio, which is only a lower bound if the peer was stopped."""
        return f"{'over ' if self.was_stopped else ''}{value:,.{0 if value >= 100 else 2}f}"


@dataclass(frozen=True)
class Times:
    first: float
    again: float
    evidence: str


def read_cases(folder: Path) -> list[Case]:
    lines = (folder / "enumeration.jsonl").read_text().splitlines()
    return [
        Case(c["name"], json_format.ParseDict(c["sketch"], sketch_pb2.Sketch()), c["realCount"], c.get("long", False))
        for c in map(json.loads, filter(str.strip, lines))
    ]


def run_peer(system: Path, limit: int) -> Peer:
    with tempfile.TemporaryDirectory() as folder:
        # phc appends to its input.
        copy = shutil.copyfile(system, Path(folder, "system"))
        with subprocess.Popen(
            ["phc", "-b", "-01", copy, Path(folder, "out")], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL
        ) as process:
            resource.prlimit(process.pid, resource.RLIMIT_CPU, (limit, limit))
            _, status, usage = os.wait4(process.pid, 0)
    seconds = usage.ru_utime + usage.ru_stime
    if os.waitstatus_to_exitcode(status) not in (0, -signal.SIGKILL, -signal.SIGXCPU):
        sys.exit(f"phc failed on {system}, with status {status}")
    return Peer(seconds, status != 0)


def search(served: Daemon, session: str) -> tuple[float, enumeration_service_pb2.Enumeration]:
    request = enumeration_service_pb2.EnumerateRequest(
        source=document_pb2.Source(stored=document_pb2.StoredDocument(session=session))
    )
    stub = enumeration_service_pb2_grpc.EnumerationServiceStub(served.channel)
    before = served.cpu_seconds()
    *_, last = stub.Enumerate(request, metadata=served.metadata)
    return served.cpu_seconds() - before, last.summary


def changed_dimension(sketch: sketch_pb2.Sketch) -> list[edit_pb2.Edit]:
    """Lengthens the last distance or length by a hundredth, if there is one."""
    lengths = [(c.id, getattr(c, k).value) for c in sketch.constraints for k in ("distance", "length") if c.HasField(k)]
    return [edit_pb2.Edit(set_value=edit_pb2.DimensionValue(id=i, value=CHANGE * v)) for i, v in lengths[-1:]]


def measure(served: Daemon, case: Case) -> Times:
    """Each round has a new session, so that its first search has nothing from an earlier one."""
    sessions = session_service_pb2_grpc.SessionServiceStub(served.channel)
    firsts: list[float] = []
    agains: list[float] = []
    while sum(firsts) < LEAST_SECONDS:
        documents = [document_pb2.Document(name=case.name, sketch=case.sketch)]
        create = session_service_pb2.CreateSessionRequest(documents=documents)
        session = sessions.CreateSession(create, metadata=served.metadata).session
        seconds, summary = search(served, session)
        if not summary.complete or len(summary.order) != case.real:
            sys.exit(f"{case.name}: {len(summary.order)} of {case.real} solutions. {summary.explanation}")
        firsts.append(seconds)
        if edits := changed_dimension(case.sketch):
            edit = session_service_pb2.EditRequest(session=session, edits=edits, keep_unsolved=True)
            sessions.Edit(edit, metadata=served.metadata)
        seconds, second = search(served, session)
        if not second.complete:
            sys.exit(f"{case.name}, after a change: {second.explanation}")
        agains.append(seconds)
        sessions.DeleteSession(session_service_pb2.DeleteSessionRequest(session=session), metadata=served.metadata)
    evidence = enumeration_service_pb2.Evidence.Name(summary.evidence).removeprefix("EVIDENCE_")
    return Times(statistics.fmean(firsts), statistics.fmean(agains), evidence.lower().replace("_", " "))


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run enumerate", description=__doc__)
    parser.add_argument("--cases", type=Path, metavar="DIR", help="holds enumeration.jsonl and enumeration-phc/")
    parser.add_argument("--peer-limit", type=int, default=150, metavar="SECONDS", help="when to stop PHCpack")
    parser.add_argument("--long", action="store_true", help="include the cases marked long")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="run only these cases")
    options = parser.parse_args()
    if options.cases is None:
        print("enumerate: skipped, since it needs --cases DIR.")
        return
    if shutil.which("phc") is None:
        sys.exit("PHCpack is needed. On Debian: apt-get install phcpack")
    every = read_cases(options.cases)
    cases = [c for c in every if (c.name in options.only if options.only else options.long or not c.is_long)]

    systems = [options.cases / "enumeration-phc" / f"{case.name}.phc" for case in cases]
    with ThreadPoolExecutor(os.cpu_count()) as cores:
        peers = list(cores.map(lambda system: run_peer(system, options.peer_limit), systems))
    rows, ratios, gains = [], [], []
    with daemon(heap="1g") as served:
        for case in every:
            if len(case.sketch.constraints) <= 13:
                measure(served, case)
        for case, peer in zip(cases, peers, strict=True):
            ours = measure(served, case)
            ratio, gain = peer.seconds / ours.first, ours.first / max(ours.again, 1e-4)
            times = [peer.show(peer.seconds), f"{ours.first:.3g}", peer.show(ratio), f"{ours.again:.3g}", f"{gain:.1f}"]
            rows.append([case.name, case.real, ours.evidence, *times])
            print(*rows[-1], file=sys.stderr, flush=True)
            if peer.seconds > SLOW_PEER_SECONDS:
                ratios.append(ratio)
                gains += [] if ours.evidence == "construction" else [gain]
    heading = ["system", "real", "evidence", "PHCpack", "Bricard", "times faster", "again", "times faster"]
    print_table("All solutions, in CPU seconds", heading, rows)
    summary = [
        [name, len(each), verdict(statistics.geometric_mean(each), least=mean), verdict(min(each), least=least)]
        for name, each, mean, least in (
            ("than PHCpack, where that takes over a second", ratios, 10, 1),
            ("again than at first, on those of them that need a homotopy", gains, 3, 0),
        )
        if each
    ]
    print_table("Times faster", ["", "systems", "geometric mean", "least"], summary)


if __name__ == "__main__":
    main()
