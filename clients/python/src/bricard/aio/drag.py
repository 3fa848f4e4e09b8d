from typing import TYPE_CHECKING, Literal

from bricard import v1
from bricard.aio.transport import Duplex
from bricard.errors import DeadlineExceeded, StaleRevision, Unavailable
from bricard.retry import new_request_id
from bricard.sketch import Place, Sketch, vector

if TYPE_CHECKING:
    from bricard.aio.session import Session


class Drag:
    """A drag under way. `sketch` shows its frames; the session's copy changes only on `release`.

    As a context manager it is released at the end of the block, or cancelled by an exception. Any error ends it.
    """

    def __init__(self, session: "Session", call: Duplex[v1.DragRequest, v1.DragResponse], timeout: float) -> None:
        self._session = session
        self._call = call
        self._timeout = timeout
        self._sequence = 0
        self._revision = 0
        self._open = True
        self.sketch = Sketch()

    async def _start(self, start: v1.DragStart) -> None:
        try:
            self._revision = (await self._step(v1.DragRequest(start=start), "started")).started.revision
            if self._revision > self._session.state.revision:
                await self._session.refresh()
            self.sketch = self._session.sketch(start.source.stored.document).after(v1.SketchChange())
        except BaseException:
            self.cancel()
            raise

    async def move(self, *targets: Place | v1.Target) -> v1.DragMoved:
        """Solves one frame, with a target for each grip. The answer holds only what moved."""
        self._sequence += 1
        request = v1.DragRequest()
        request.frame.sequence = self._sequence
        request.frame.targets.extend(to if isinstance(to, v1.Target) else v1.Target(place=vector(to)) for to in targets)
        moved = (await self._step(request, "moved")).moved
        for entity in moved.entities:
            self.sketch.entities[entity.id] = entity
        for constraint in moved.constraints:
            self.sketch.constraints[constraint.id] = constraint
        for parameter in moved.parameters:
            self.sketch.parameters[parameter.name] = parameter
        return moved

    async def release(self) -> v1.Change:
        """Keeps the drag as one step of undo. The change has no revision if nothing moved."""
        request_id = new_request_id()
        try:
            change = (await self._step(v1.DragRequest(end=v1.DragEnd(request_id=request_id)), "ended")).ended
        except StaleRevision:
            await self._session.refresh()
            raise
        except (Unavailable, DeadlineExceeded):
            stored = await self._session._find_change(request_id, self._revision)
            if stored is None:
                raise
            return stored
        finally:
            self.cancel()
        await self._session.apply(change)
        return change

    def cancel(self) -> None:
        """Abandons the drag, unless it has been released."""
        self._open = False
        self._call.close()

    async def _step(self, request: v1.DragRequest, expected: Literal["started", "moved", "ended"]) -> v1.DragResponse:
        try:
            self._call.send(request)
            while (answer := await self._call.receive(self._timeout)) is not None:
                if answer.HasField(expected):
                    return answer
            raise Unavailable("The drag has ended.")
        except BaseException:
            self.cancel()
            raise

    async def __aenter__(self) -> "Drag":
        return self

    async def __aexit__(self, kind: object, *exception: object) -> None:
        if kind is None and self._open:
            await self.release()
        self.cancel()
