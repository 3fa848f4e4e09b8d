"""Many stored sessions, some of them in use, for a long time in a small heap."""

import queue
import random
import statistics
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import grpc

from bricard.v1 import export_service_pb2, sketch_service_pb2
from bricard.v1 import session_service_pb2 as api
from bricard.v1.export_service_pb2_grpc import ExportServiceStub
from bricard.v1.session_service_pb2_grpc import SessionServiceStub
from bricard.v1.sketch_service_pb2_grpc import SketchServiceStub
from harness import print_figures, print_table
from sketch.figures import rectangles
from soak.processes import PATIENCE, Bricard, connect, wait_until

CALLERS = 8
SAMPLES = 12
PAUSE = 1.0
"""The most seconds between one user's actions, on average half of it."""

MB = 1e6


class User:
    """Watches a session and works on it, and now and then moves to another."""

    def __init__(self, channel: grpc.Channel, shelf: "queue.SimpleQueue[str]", seed: int) -> None:
        self.sessions = SessionServiceStub(channel)
        self.sketches = SketchServiceStub(channel)
        self.exports = ExportServiceStub(channel)
        self.shelf = shelf
        self.rng = random.Random(seed)
        self.actions = 0
        self._open()

    def _open(self) -> None:
        self.session = self.shelf.get()
        self.source = {"stored": {"session": self.session}}
        self.watch = self.sessions.Watch(api.WatchRequest(session=self.session))
        self.revision = next(self.watch).snapshot.revision

    def _changed(self, revision: int) -> None:
        self.revision += 1
        assert revision == next(self.watch).change.revision == self.revision

    def act(self) -> None:
        actions = {self._edit: 50, self._undo: 10, self._drag: 20, self._draw: 10, self._err: 9, self._move: 1}
        self.rng.choices(list(actions), list(actions.values()))[0]()
        self.actions += 1

    def _edit(self) -> None:
        edits = [{"set_value": {"id": f"width{self.rng.randrange(3)}", "value": self.rng.uniform(5, 15)}}]
        request = api.EditRequest(session=self.session, request_id=str(self.revision), edits=edits)
        self._changed(self.sessions.Edit(request, timeout=PATIENCE).revision)

    def _undo(self) -> None:
        self._edit()
        self._changed(self.sessions.Undo(api.UndoRequest(session=self.session), timeout=PATIENCE).change.revision)

    def _drag(self) -> None:
        def steps() -> Iterator[sketch_service_pb2.DragRequest]:
            yield sketch_service_pb2.DragRequest(start={"source": self.source, "grips": [{"entity": "p0.0"}]})
            for _ in range(5):
                yield sketch_service_pb2.DragRequest(frame={"targets": [{"place": {"x": self.rng.random()}}]})
            yield sketch_service_pb2.DragRequest(end={})

        *_, last = self.sketches.Drag(steps(), timeout=PATIENCE)
        self._changed(last.ended.revision)

    def _draw(self) -> None:
        request = export_service_pb2.ExportRequest(source=self.source, format="EXPORT_FORMAT_SVG")
        assert b"</svg>" in b"".join(piece.data for piece in self.exports.Export(request, timeout=PATIENCE))

    def _err(self) -> None:
        conflict = [{"add_constraint": {"id": "other", "length": {"entities": ["s0.2"], "value": 99}}}]
        answer = self.sessions.Edit(api.EditRequest(session=self.session, edits=conflict), timeout=PATIENCE)
        assert answer.outcome == api.EDIT_OUTCOME_REFUSED

    def _move(self) -> None:
        self.watch.cancel()
        self.shelf.put(self.session)
        self._open()


@dataclass(frozen=True)
class Sample:
    actions: int
    heap: float
    threads: float
    loaded: float


def _keep_busy(users: list[User], stop: threading.Event) -> None:
    while not stop.is_set():
        for user in users:
            stop.wait(user.rng.uniform(0, PAUSE / len(users)))
            user.act()


def endure(daemon: Bricard, stored: int, active: int, seconds: float, samples: int) -> list[Sample]:
    """Raises at the first error. Returns once every user has gone, and every session has left memory."""
    shelf: queue.SimpleQueue[str] = queue.SimpleQueue()
    stop = threading.Event()
    taken: list[Sample] = []
    with connect(daemon.port) as channel, ThreadPoolExecutor(CALLERS) as threads:
        create = SessionServiceStub(channel).CreateSession
        request = api.CreateSessionRequest(documents=[{"name": "main", "sketch": rectangles(3)}])
        for created in threads.map(lambda _: create(request, timeout=PATIENCE), range(stored)):
            shelf.put(created.session)
        users = [User(channel, shelf, seed) for seed in range(active)]
        callers = [threads.submit(_keep_busy, users[k::CALLERS], stop) for k in range(CALLERS)]
        try:
            while len(taken) < samples and not any(caller.done() for caller in callers):
                time.sleep(seconds / samples)
                gauges = map(daemon.metric, ("jvm_threads_live_threads", "bricard_loaded_sessions"))
                taken.append(Sample(sum(user.actions for user in users), daemon.live_heap_bytes(), *gauges))
        finally:
            stop.set()
        for caller in callers:
            caller.result()
    held = ("bricard_open_calls", "bricard_watchers", "bricard_jobs", "bricard_loaded_sessions")
    wait_until(lambda: not any(map(daemon.metric, held)), "the daemon to let go of everything")
    assert '"level":"error"' not in daemon.log.read_text()
    return taken


def report(folder: Path, seconds: float) -> None:
    options = ("--data", folder / "data", "--limit", "idle-seconds=30")
    with Bricard(folder / "daemon.log", *options, java="-Xmx512m") as daemon:
        fresh = daemon.resident_bytes()
        samples = endure(daemon, 10_000, 200, seconds, SAMPLES)
        time.sleep(10)
        idle = daemon.resident_bytes()
    print_table(
        "10,000 stored sessions with 200 in use, in a 512 MB heap, and no error",
        ("minute", "actions", "live heap, MB", "threads", "sessions in memory"),
        [
            (
                f"{k * seconds / SAMPLES / 60:g}",
                f"{at.actions:,}",
                f"{at.heap / MB:.1f}",
                int(at.threads),
                int(at.loaded),
            )
            for k, at in enumerate(samples, 1)
        ],
    )
    print_figures(
        "Resident", f"Resident: {fresh / MB:.0f} MB when started, and {idle / MB:.0f} MB when idle afterwards."
    )
    # The first third is left out: the sessions that were only made are still in memory then.
    middle, last = samples[SAMPLES // 3 : -SAMPLES // 3], samples[-SAMPLES // 3 :]
    for name in ("heap", "threads"):
        before, after = (statistics.median(getattr(at, name) for at in part) for part in (middle, last))
        assert after <= 1.1 * before, f"The {name} grew from {before:,.0f} to {after:,.0f}."
    assert idle < 200 * MB
