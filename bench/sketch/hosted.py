"""Bricard as a host uses it: a session on a daemon, over gRPC."""

import math
import queue
from collections.abc import Sequence

from bricard.v1 import diagnosis_pb2, session_service_pb2, sketch_service_pb2
from bricard.v1.session_service_pb2_grpc import SessionServiceStub
from bricard.v1.sketch_pb2 import Sketch
from bricard.v1.sketch_service_pb2_grpc import SketchServiceStub
from harness import Daemon, Timing
from sketch.judge import Place, places_of, require_solved


class Hosted:
    """Each time runs from the call to the parsed answer. An edit's includes its commit to disk."""

    def __init__(self, daemon: Daemon, sketch: Sketch) -> None:
        self.sketch = sketch
        self.metadata = daemon.metadata
        self.sessions = SessionServiceStub(daemon.channel)
        self.sketches = SketchServiceStub(daemon.channel)
        request = session_service_pb2.CreateSessionRequest(documents=[{"name": "timed", "sketch": sketch}])
        created = self.sessions.CreateSession(request, metadata=self.metadata)
        self.session = created.session
        self.places = places_of(created.change.documents[0].sketch.entities)
        self.values: dict[str, float] = {}
        self.edits = 0

    def solve(self, timing: Timing) -> None:
        request = sketch_service_pb2.SolveRequest(sketch=self.sketch)
        answer = timing.time(lambda: self.sketches.Solve(request, metadata=self.metadata))
        assert answer.status == diagnosis_pb2.SOLVE_STATUS_SOLVED and not answer.diagnosis.redundant
        require_solved(self.sketch, places_of(answer.sketch.entities), {}, "Bricard's solve")

    def edit(self, timing: Timing, changes: Sequence[tuple[str, float]]) -> None:
        answers = [self._set(timing, dimension, value) for dimension, value in changes]
        for answer in answers:
            assert answer.outcome == session_service_pb2.EDIT_OUTCOME_APPLIED
            self.places |= places_of(answer.change.documents[0].sketch.entities)
        self.values |= dict(changes)
        require_solved(self.sketch, self.places, self.values, "Bricard's edit")

    def _set(self, timing: Timing, dimension: str, value: float) -> session_service_pb2.EditResponse:
        self.edits += 1
        request = session_service_pb2.EditRequest(
            session=self.session,
            request_id=str(self.edits),
            edits=[{"set_value": {"id": dimension, "value": value}}],
        )
        answer: session_service_pb2.EditResponse
        answer = timing.time(lambda: self.sessions.Edit(request, metadata=self.metadata))
        return answer

    def drag(self, timing: Timing, point: str, step: Place, frames: int, empty: Timing | None = None) -> None:
        """Sends each frame when the one before is answered, and abandons the drag so that the next is the same.

        Given a timing for empty frames, it sends each again, which moves nothing.
        """
        outbox: queue.SimpleQueue[sketch_service_pb2.DragRequest | None] = queue.SimpleQueue()
        inbox = self.sketches.Drag(iter(outbox.get, None), metadata=self.metadata)

        def ask(request: sketch_service_pb2.DragRequest) -> sketch_service_pb2.DragResponse:
            outbox.put(request)
            answer: sketch_service_pb2.DragResponse = next(inbox)
            return answer

        start = {"source": {"stored": {"session": self.session}}, "grips": [{"entity": point}]}
        ask(sketch_service_pb2.DragRequest(start=start))
        targets = [[at + k * by for at, by in zip(self.places[point], step, strict=True)] for k in range(1, frames + 1)]
        requests = [
            sketch_service_pb2.DragRequest(frame={"targets": [{"place": {"x": x, "y": y, "z": z}}]})
            for x, y, z in targets
        ]
        answers = []
        for request in requests:
            answers.append(timing.time(ask, request).moved)
            assert empty is None or not empty.time(ask, request).moved.entities
        outbox.put(None)
        assert next(inbox, None) is None

        places = dict(self.places)
        for moved, target in zip(answers, targets, strict=True):
            places |= places_of(moved.entities)
            assert moved.reached and math.dist(places[point], target) < 1e-3 * math.hypot(*step)
        require_solved(self.sketch, places, self.values, "Bricard's drag")
