"""The blocking client as a host, for `conformance/run host`: one action a line in, one reply a line out."""

import base64
import dataclasses
import json
import sys
import threading
from collections import deque
from typing import Any, TypeVar

from google.protobuf import json_format
from google.protobuf.message import Message

import bricard
from bricard import v1

M = TypeVar("M", bound=Message)
Json = dict[str, Any]


def parse(action: Json, message: M) -> M:
    return json_format.ParseDict(action, message, ignore_unknown_fields=True)


class Host:
    """Each action is a method."""

    client: bricard.Client
    session: bricard.Session
    drag: bricard.Drag

    def __init__(self) -> None:
        self.connected = False
        self.showing = False
        self.dragged: str | None = None

    def connect(self, action: Json) -> None:
        self.close(action)
        if self.connected:
            self.client.close()
        self.client = bricard.connect(action["address"], token=action.get("token"))
        self.connected = True

    def create(self, action: Json) -> None:
        documents = map(bricard.Document.from_message, parse(action, v1.CreateSessionRequest()).documents)
        self.show(self.client.create({each.name: each.content for each in documents if each.content}))

    def open(self, action: Json) -> None:
        self.show(self.client.open(action["session"]))

    def show(self, session: bricard.Session) -> None:
        self.close({})
        self.session = session
        self.showing = True

    def close(self, action: Json) -> None:
        if self.showing:
            self.session.close()
        self.showing = False
        self.dragged = None

    def edit(self, action: Json) -> Json:
        batch = parse(action, v1.EditRequest())
        answer = self.session.edit(
            *batch.edits, try_only=batch.try_only, keep_unsolved=batch.keep_unsolved, timeout=action.get("timeout")
        )
        return {"outcome": json_format.MessageToDict(v1.EditResponse(outcome=answer.outcome)).get("outcome")}

    def undo(self, action: Json) -> None:
        self.session.undo()

    def redo(self, action: Json) -> None:
        self.session.redo()

    def view(self, action: Json) -> None:
        """Every reply has the copy."""

    def watch(self, action: Json) -> None:
        threading.Thread(target=deque, args=(self.session.watch(), 0), daemon=True).start()

    def grab(self, action: Json) -> None:
        document = action.get("document", "")
        self.drag = self.session.drag(*parse(action, v1.DragStart()).grips, document=document)
        self.dragged = self.session.state.document(document).name

    def move(self, action: Json) -> None:
        dragged, self.dragged = self.dragged, None
        self.drag.move(*parse(action, v1.DragFrame()).targets)
        self.dragged = dragged

    def release(self, action: Json) -> None:
        self.dragged = None
        self.drag.release()

    def cancel(self, action: Json) -> None:
        self.dragged = None
        self.drag.cancel()

    def export(self, action: Json) -> Json:
        source = self.session.source(action.get("document", ""))
        file = self.client.export(source, action["format"].removeprefix("EXPORT_FORMAT_"))
        return {"data": base64.b64encode(file.data).decode()}

    def enumerate(self, action: Json) -> Json:
        request = v1.EnumerateRequest(source=self.session.source(action.get("document", "")))
        solutions, complete = 0, False
        for answer in self.client.rpc.enumeration.enumerate(request):
            solutions += answer.HasField("solution")
            complete = answer.summary.complete
            if solutions == action.get("take"):
                break
        return {"solutions": solutions, "complete": complete}

    def perform(self, action: Json) -> Json:
        try:
            reply: Json = getattr(self, action["action"])(action) or {}
        except bricard.BricardError as error:
            reply = {"error": {"code": error.code, "reason": error.reason, "id": error.id}}
        if self.showing:
            reply["session"] = json_format.MessageToDict(self.seen().message())
        return reply

    def seen(self) -> bricard.State:
        state = self.session.state
        if self.dragged is None:
            return state
        moved = dataclasses.replace(state.documents[self.dragged], content=self.drag.sketch)
        return dataclasses.replace(state, documents={**state.documents, self.dragged: moved})


if __name__ == "__main__":
    host = Host()
    for line in sys.stdin.buffer:
        print(json.dumps(host.perform(json.loads(line))), flush=True)
