import os
from collections.abc import Mapping

from bricard import notebook, v1
from bricard.aio.calls import Calls
from bricard.aio.rpc import Services
from bricard.aio.session import Session, fetch
from bricard.aio.transport import Transport, to_thread
from bricard.cancellation import Cancellation
from bricard.endpoint import Endpoint, Tls
from bricard.model import Model
from bricard.plugin import Plugin
from bricard.results import File, Solution
from bricard.sketch import Sketch
from bricard.state import Document, State

_TIMEOUT = 60.0
_PATIENCE = 10.0


async def connect(
    address: str | None = None,
    *,
    token: str | None = None,
    tls: Tls | None = None,
    launcher: str | os.PathLike[str] | None = None,
    data: str | os.PathLike[str] | None = None,
    timeout: float = _TIMEOUT,
    patience: float = _PATIENCE,
) -> "Client":
    """Connects to a daemon, or starts one that lasts as long as the client.

    Args:
        address: `HOST:PORT`, `tls://HOST:PORT` or `unix:PATH`. By default $BRICARD_SERVER, unless `launcher` or `data`
            is given.
        token: for that address. By default $BRICARD_TOKEN.
        tls: for that address. For `tls://`, by default $BRICARD_CA, $BRICARD_CLIENT_CERT and $BRICARD_CLIENT_KEY.
        launcher: what to start if there is no address. By default $BRICARD, or `bricard` on the PATH.
        data: where a daemon started here keeps its sessions. By default they end with it.
        timeout: seconds for a call that has one answer, with its retries, and for each frame of a drag.
        patience: for how many seconds to try again while the daemon cannot be reached.
    """
    if not (address or launcher or data):
        address = os.environ.get("BRICARD_SERVER")
    if address:
        return Client(Endpoint.at(address, token, tls), None, timeout, patience)
    plugin = await to_thread(lambda: Plugin(launcher, data))
    return Client(plugin.endpoint, plugin, timeout, patience)


class Client:
    """A connection, made by `connect`. `rpc` has every call of the API, as in `rpc.sketch.get_mobility(request)`."""

    def __init__(
        self, endpoint: Endpoint, plugin: Plugin | None = None, timeout: float = _TIMEOUT, patience: float = _PATIENCE
    ) -> None:
        self.endpoint = endpoint
        self._plugin = plugin
        self._calls = Calls(Transport(endpoint), timeout, patience)
        self._closed = False
        self.rpc = Services(self._calls)
        notebook.open_endpoints.append(endpoint)

    async def solve(
        self,
        sketch: Sketch,
        values: Mapping[str, float] | None = None,
        *,
        timeout: float | None = None,
        cancellation: Cancellation | None = None,
    ) -> Solution:
        """Solves a sketch, and then follows some dimensions or parameters to new `values`. Nothing is kept."""
        changes = [v1.DimensionValue(id=id, value=value) for id, value in (values or {}).items()]
        request = v1.SolveRequest(sketch=sketch.message(), set_values=changes)
        answer = await self.rpc.sketch.solve(request, timeout=timeout, cancellation=cancellation)
        return Solution(Sketch.from_message(answer.sketch), answer.status, answer.diagnosis, list(answer.limits))

    async def create(self, documents: Mapping[str, Sketch | Model], *, timeout: float | None = None) -> Session:
        """Makes a session that holds these documents by name."""
        messages = [Document(name, content).message() for name, content in documents.items()]
        answer = await self.rpc.session.create_session(v1.CreateSessionRequest(documents=messages), timeout=timeout)
        return Session(self._calls, State(answer.session).after(answer.change))

    async def open(self, id: str, *, timeout: float | None = None) -> Session:
        return Session(self._calls, await fetch(self._calls, id, timeout))

    async def export(
        self,
        source: Sketch | Model | v1.Source,
        format: str,
        options: v1.ExportRequest | None = None,
        *,
        timeout: float | None = None,
        cancellation: Cancellation | None = None,
    ) -> File:
        """A whole file. `format` is its extension, such as "svg", and `options` has the request's other fields."""
        request = v1.ExportRequest(
            source=source if isinstance(source, v1.Source) else source.source(),
            format=f"EXPORT_FORMAT_{format.upper()}",
        )
        request.MergeFrom(options or v1.ExportRequest())
        path = "/bricard.v1.ExportService/Export"
        pieces = await self._calls.whole(path, request, v1.ExportResponse, timeout, cancellation)
        return File(b"".join(piece.data for piece in pieces), [piece.warning for piece in pieces if piece.warning])

    async def close(self) -> None:
        """Cancels every call, and stops the daemon if this client started it."""
        if self._closed:
            return
        self._closed = True
        notebook.open_endpoints.remove(self.endpoint)
        await self._calls.close()
        if self._plugin:
            await to_thread(self._plugin.stop)

    async def __aenter__(self) -> "Client":
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self.close()
