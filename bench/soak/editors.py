"""Hosts that edit without pause, retry what fails, and then hold the daemon to what it acknowledged."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import grpc

from bricard.v1 import session_service_pb2 as api
from bricard.v1.session_service_pb2_grpc import SessionServiceStub
from sketch.figures import rectangles
from soak.processes import PATIENCE, wait_until

EDITORS_PER_SESSION = 2


def persist(method: "grpc.UnaryUnaryMultiCallable[Any, Any]", request: object, session: str) -> tuple[Any, str]:
    """The answer and the replica that gave it, after as many retries as it takes."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            answer, call = method.with_call(request, metadata=(("bricard-session", session),), timeout=PATIENCE)
            return answer, str(dict(call.initial_metadata()).get("bricard-replica", ""))
        except grpc.RpcError as error:
            # A proxy resets the stream of a replica that dies in the middle of it.
            reset = "RST_STREAM" in str(error.details())
            if not (error.code() == grpc.StatusCode.UNAVAILABLE or reset) or time.monotonic() > deadline:
                raise
            time.sleep(0.05)


class Editor:
    """Sets one dimension to a new value each time."""

    def __init__(self, sessions: SessionServiceStub, session: str, dimension: str) -> None:
        self.sessions = sessions
        self.session = session
        self.dimension = dimension
        self.revisions: list[int] = []
        self.replicas: list[str] = []

    @staticmethod
    def value(edit: int) -> float:
        return 10 + (edit + 1) / 1024

    def send(self, edit: int) -> tuple[int, str]:
        request = api.EditRequest(
            session=self.session,
            request_id=f"{self.dimension} {edit}",
            edits=[{"set_value": {"id": self.dimension, "value": self.value(edit)}}],
        )
        answer, replica = persist(self.sessions.Edit, request, self.session)
        assert answer.outcome == api.EDIT_OUTCOME_APPLIED
        return answer.revision, replica

    def run(self, stop: threading.Event) -> None:
        while not stop.is_set():
            revision, replica = self.send(len(self.revisions))
            if self.revisions:
                # As if the answer before had been lost. After a kill, only the store can know of it.
                assert self.send(len(self.revisions) - 1)[0] == self.revisions[-1], "A retry was applied again."
            self.replicas.append(replica)
            self.revisions.append(revision)


class Crew:
    def __init__(self, channel: grpc.Channel, count: int) -> None:
        self.sessions = SessionServiceStub(channel)
        self.by_session: dict[str, list[Editor]] = {}
        self.running: list[Future[None]] = []
        documents = [{"name": "main", "sketch": rectangles(EDITORS_PER_SESSION)}]
        for number in range(count):
            request = api.CreateSessionRequest(request_id=f"session {number}", documents=documents)
            session = persist(self.sessions.CreateSession, request, request.request_id)[0].session
            self.by_session[session] = [Editor(self.sessions, session, f"width{k}") for k in range(EDITORS_PER_SESSION)]
        self.editors = [editor for editors in self.by_session.values() for editor in editors]

    @property
    def edits(self) -> int:
        return sum(len(editor.revisions) for editor in self.editors)

    def wait_for_edits(self, count: int) -> None:
        """Until every editor has had so many more acknowledged."""
        goals = {editor: len(editor.revisions) + count for editor in self.editors}

        def reached() -> bool:
            for work in self.running:
                if work.done():
                    work.result()
            return all(len(editor.revisions) >= goal for editor, goal in goals.items())

        wait_until(reached, "the editors to go on")

    def audit(self) -> None:
        """A lost edit would let its revision be given out again, and one applied twice would leave a gap."""
        for session, editors in self.by_session.items():
            acknowledged = sorted(revision for editor in editors for revision in editor.revisions)
            assert acknowledged == list(range(2, len(acknowledged) + 2)), "An edit was lost or applied twice."
            (piece,) = self.sessions.GetSession(api.GetSessionRequest(session=session), timeout=PATIENCE)
            assert piece.session.revision == acknowledged[-1]
            values = {each.id: each.length.value for each in piece.session.documents[0].sketch.constraints}
            assert all(values[editor.dimension] == editor.value(len(editor.revisions) - 1) for editor in editors)

            last = max(editors, key=lambda editor: editor.revisions[-1])
            undone = self.sessions.Undo(api.UndoRequest(session=session), timeout=PATIENCE).change
            assert undone.documents[0].sketch.constraints[0].length.value == last.value(len(last.revisions) - 2)


@contextmanager
def editing(channel: grpc.Channel, sessions: int) -> Iterator[Crew]:
    """Edits for as long as the block runs, and audits afterwards."""
    crew, stop = Crew(channel, sessions), threading.Event()
    with ThreadPoolExecutor(len(crew.editors)) as threads:
        crew.running = [threads.submit(editor.run, stop) for editor in crew.editors]
        try:
            yield crew
        except BaseException:
            channel.close()
            raise
        finally:
            stop.set()
    for work in crew.running:
        work.result()
    crew.audit()
