import math
import threading
from collections.abc import AsyncGenerator, Mapping
from contextlib import aclosing, suppress
from typing import TypeVar

from bricard import v1
from bricard.aio.calls import Calls
from bricard.aio.drag import Drag
from bricard.aio.rpc import Services
from bricard.aio.transport import Lock, sleep
from bricard.cancellation import Cancellation
from bricard.errors import Cancelled, NotFound, StaleRevision, Unavailable
from bricard.model import Model
from bricard.retry import Attempts
from bricard.sketch import Sketch
from bricard.state import State, join_pieces

Answer = TypeVar("Answer", v1.EditResponse, v1.UndoResponse, v1.RedoResponse)


async def fetch(calls: Calls, id: str, timeout: float | None) -> State:
    whole = v1.Session()
    path = "/bricard.v1.SessionService/GetSession"
    for piece in await calls.whole(path, v1.GetSessionRequest(session=id), v1.GetSessionResponse, timeout, None):
        whole.MergeFrom(piece.session)
    join_pieces(whole.documents)
    return State.from_message(whole)


class Session:
    """A session of the daemon, with a local copy in `state` that each answer keeps current.

    A change is sent with the copy's revision. If somebody else came first, the copy catches up and `StaleRevision` is
    raised, so that the host decides again on what is there now.
    """

    def __init__(self, calls: Calls, state: State) -> None:
        self.state = state
        self._calls = calls
        self._rpc = Services(calls)
        self._closing = Cancellation()
        self._changing = Lock()
        self._updating = threading.Lock()

    @property
    def id(self) -> str:
        return self.state.id

    def sketch(self, document: str = "") -> Sketch:
        return self.state.document(document).sketch

    def model(self, document: str = "") -> Model:
        return self.state.document(document).model

    def source(self, document: str = "") -> v1.Source:
        """Names a document in a query."""
        return v1.Source(stored=v1.StoredDocument(session=self.id, document=document))

    async def edit(
        self,
        *edits: v1.Edit,
        document: str = "",
        try_only: bool = False,
        keep_unsolved: bool = False,
        timeout: float | None = None,
        cancellation: Cancellation | None = None,
    ) -> v1.EditResponse:
        """Applies all the edits or none, as one step of undo. `document` is for those that name none themselves."""
        request = v1.EditRequest(session=self.id, edits=edits, try_only=try_only, keep_unsolved=keep_unsolved)
        for edit in request.edits:
            edit.document = edit.document or document
        return await self._change("Edit", request, v1.EditResponse, timeout, cancellation)

    async def set_value(self, id: str, value: float, *, document: str = "") -> v1.EditResponse:
        """Follows a dimension or a parameter to a new value."""
        return await self.edit(v1.Edit(document=document, set_value=v1.DimensionValue(id=id, value=value)))

    async def undo(self, *, timeout: float | None = None) -> v1.UndoResponse:
        return await self._change("Undo", v1.UndoRequest(session=self.id), v1.UndoResponse, timeout, None)

    async def redo(self, *, timeout: float | None = None) -> v1.RedoResponse:
        return await self._change("Redo", v1.RedoRequest(session=self.id), v1.RedoResponse, timeout, None)

    async def _change(
        self,
        method: str,
        request: v1.EditRequest | v1.UndoRequest | v1.RedoRequest,
        response: type[Answer],
        timeout: float | None,
        cancellation: Cancellation | None,
    ) -> Answer:
        async with self._changing:
            request.expected_revision = self.state.revision
            path = f"/bricard.v1.SessionService/{method}"
            try:
                answer = await self._calls.unary(path, request, response, timeout, cancellation)
            except StaleRevision:
                await self.refresh()
                raise
            if not isinstance(answer, v1.EditResponse) or answer.outcome == v1.EDIT_OUTCOME_APPLIED:
                await self.apply(answer.change)
            return answer

    async def apply(self, change: v1.Change) -> None:
        """Brings the copy up to a change that was kept. Needed only after a call made through `rpc`."""
        with self._updating:
            if change.revision == self.state.revision + 1:
                self.state = self.state.after(change)
        if change.revision > self.state.revision:
            await self.refresh()

    async def refresh(self) -> None:
        """Fetches the whole session."""
        self._replace(await fetch(self._calls, self.id, None))

    def _replace(self, state: State) -> None:
        with self._updating:
            if state.revision >= self.state.revision:
                self.state = state

    async def watch(self) -> AsyncGenerator[State, None]:
        """Follows every change, this host's too, and yields the copy after each. Ends when the session is closed."""
        attempts = Attempts(math.inf, self._calls.patience)
        with suppress(Cancelled):
            while True:
                try:
                    async with aclosing(self._events(self.state.revision, math.inf)) as events:
                        async for event in events:
                            attempts.succeeded()
                            if event.HasField("snapshot"):
                                self._replace(State.from_message(event.snapshot))
                            else:
                                await self.apply(event.change)
                            yield self.state
                    return
                except Unavailable as failure:
                    await sleep(attempts.pause_after(failure))

    async def _events(self, after: int, timeout: float) -> AsyncGenerator[v1.WatchResponse, None]:
        request = v1.WatchRequest(session=self.id, after_revision=after)
        event = v1.WatchResponse()
        async with aclosing(self._rpc.session.watch(request, timeout=timeout, cancellation=self._closing)) as pieces:
            async for piece in pieces:
                event.MergeFrom(piece)
                if not piece.more:
                    join_pieces(event.snapshot.documents)
                    join_pieces(event.change.documents)
                    if event.HasField("event"):
                        yield event
                    event = v1.WatchResponse()

    async def drag(self, *grips: str | v1.Grip, document: str = "", weights: Mapping[str, float] | None = None) -> Drag:
        """Picks up some entities, each given by its id or as a `Grip`."""
        start = v1.DragStart(
            source=self.source(document),
            grips=[v1.Grip(entity=grip) if isinstance(grip, str) else grip for grip in grips],
            weights=[v1.Weight(id=id, weight=weight) for id, weight in (weights or {}).items()],
        )
        attempts = Attempts(self._calls.timeout, self._calls.patience)
        path = "/bricard.v1.SketchService/Drag"
        while True:
            drag = Drag(
                self, self._calls.duplex(path, v1.DragResponse, None, self._closing, self.id), self._calls.timeout
            )
            try:
                await drag._start(start)
                return drag
            except Unavailable as failure:
                await sleep(attempts.pause_after(failure))

    async def _find_change(self, request_id: str, after: int) -> v1.Change | None:
        """Catches up, and looks through the changes since a revision for one whose answer was lost."""
        await self.refresh()
        latest = self.state.revision
        if latest > after:
            async with aclosing(self._events(after, self._calls.timeout)) as events:
                async for event in events:
                    if event.change.request_id == request_id:
                        return event.change
                    if event.HasField("snapshot") or event.change.revision >= latest:
                        break
        return None

    async def delete(self) -> None:
        """Removes the session and its history for good."""
        self.close()
        # After a lost answer, the retry finds it gone.
        with suppress(NotFound):
            await self._rpc.session.delete_session(v1.DeleteSessionRequest(session=self.id))

    def close(self) -> None:
        """Ends its watches and abandons its drags. The daemon keeps the session."""
        self._closing.cancel()
