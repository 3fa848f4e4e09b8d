"""The smallest host that passes the `core` profile, on nothing but the generated stubs. See docs/integrating.md."""

import json
import sys
import time
import uuid
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import grpc
from google.protobuf import json_format
from google.rpc.error_details_pb2 import ErrorInfo
from google.rpc.status_pb2 import Status

from bricard.v1 import session_service_pb2 as api
from bricard.v1.change_pb2 import Change
from bricard.v1.document_pb2 import Document, Session
from bricard.v1.session_service_pb2_grpc import SessionServiceStub

T = TypeVar("T")
TIMEOUT = 10.0


def update(items: Any, changed: Iterable[Any], removed: Iterable[str]) -> None:  # noqa: ANN401
    """H3: each item that a change names is replaced in full or removed, and the rest stay."""
    gone = set(removed)
    by_id = {item.id: item for item in items if item.id not in gone} | {item.id: item for item in changed}
    del items[:]
    items.extend(by_id.values())


def apply(copy: Session, change: Change) -> None:
    documents = {document.name: document for document in copy.documents}
    for difference in change.documents:
        if difference.added or difference.removed:
            documents.pop(difference.name, None)
        if difference.HasField("sketch"):
            document = documents.setdefault(difference.name, Document(name=difference.name))
            sketch, news = document.sketch, difference.sketch
            sketch.dimension = news.dimension
            update(sketch.entities, news.entities, news.removed_entities)
            update(sketch.constraints, news.constraints, news.removed_constraints)
            still_free = set(document.diagnosis.free_entities) - set(news.no_longer_free)
            document.status = news.status
            document.diagnosis.CopyFrom(news.diagnosis)
            document.diagnosis.free_entities.extend(still_free)
    del copy.documents[:]
    copy.documents.extend(documents.values())
    copy.revision, copy.can_undo, copy.can_redo = change.revision, change.can_undo, change.can_redo


class Host:
    def __init__(self, address: str, token: str) -> None:
        self.channel = grpc.insecure_channel(address, [("grpc.initial_reconnect_backoff_ms", 100)])
        self.stub = SessionServiceStub(self.channel)
        self.metadata = [("authorization", f"Bearer {token}")]
        self.copy = Session()

    def call(self, method: Callable[..., T], request: object, timeout: float = TIMEOUT) -> T:
        """H1, H2, H6, H7: a token, a deadline, and the same request again while the daemon is unavailable."""
        deadline, pause = time.monotonic() + timeout, 0.02
        while True:
            try:
                return method(request, metadata=self.metadata, timeout=deadline - time.monotonic())
            except grpc.RpcError as error:
                if error.code() != grpc.StatusCode.UNAVAILABLE or time.monotonic() + pause > deadline:
                    raise
            time.sleep(pause)
            pause *= 2

    def create(self, request: api.CreateSessionRequest) -> None:
        request.request_id = str(uuid.uuid4())
        made = self.call(self.stub.CreateSession, request)
        self.copy = Session(id=made.session)
        apply(self.copy, made.change)

    def open(self, session: str) -> None:
        """H9: the pieces are used only once all have come."""
        pieces = self.call(lambda *a, **k: list(self.stub.GetSession(*a, **k)), api.GetSessionRequest(session=session))
        documents: dict[str, Document] = {}
        for piece in pieces:
            for document in piece.session.documents:
                documents.setdefault(document.name, Document()).MergeFrom(document)
        self.copy = pieces[-1].session
        del self.copy.documents[:]
        self.copy.documents.extend(documents.values())

    def write(
        self, method: Callable[..., T], request: api.EditRequest | api.UndoRequest | api.RedoRequest, timeout: float
    ) -> T:
        """H5, H8: a new request id, the revision that the user sees, and a fresh copy if that was stale."""
        request.session, request.expected_revision = self.copy.id, self.copy.revision
        request.request_id = str(uuid.uuid4())
        try:
            return self.call(method, request, timeout)
        except grpc.RpcError as error:
            if error.code() == grpc.StatusCode.ABORTED:
                self.open(self.copy.id)
            raise


def perform(host: Host, action: dict[str, Any]) -> dict[str, Any]:
    timeout = action.get("timeout", TIMEOUT)
    match action["action"]:
        case "create":
            host.create(json_format.ParseDict(action, api.CreateSessionRequest(), ignore_unknown_fields=True))
        case "open":
            host.open(action["session"])
        case "edit":
            request = json_format.ParseDict(action, api.EditRequest(), ignore_unknown_fields=True)
            answer = host.write(host.stub.Edit, request, timeout)
            if answer.outcome == api.EDIT_OUTCOME_APPLIED:  # H4
                apply(host.copy, answer.change)
            return {"outcome": api.EditOutcome.Name(answer.outcome)}
        case "undo":
            apply(host.copy, host.write(host.stub.Undo, api.UndoRequest(), timeout).change)
        case "redo":
            apply(host.copy, host.write(host.stub.Redo, api.RedoRequest(), timeout).change)
        case "close":
            host.channel.close()
    return {}


def describe(error: grpc.RpcError) -> dict[str, str]:
    """H7: the code, and the reason and id from the ErrorInfo in the trailers."""
    info = ErrorInfo()
    trailers: Any = error.trailing_metadata() or ()
    for detail in Status.FromString(dict(trailers).get("grpc-status-details-bin", b"")).details:
        detail.Unpack(info)
    return {"code": error.code().name, "reason": info.reason, "id": info.metadata.get("id", "")}


def main() -> None:
    for line in sys.stdin.buffer:
        action = json.loads(line)
        if action["action"] == "connect":
            host = Host(action["address"], action["token"])
        try:
            reply = perform(host, action)
        except grpc.RpcError as error:
            reply = {"error": describe(error)}
        print(json.dumps(reply | {"session": json_format.MessageToDict(host.copy)}), flush=True)


if __name__ == "__main__":
    main()
