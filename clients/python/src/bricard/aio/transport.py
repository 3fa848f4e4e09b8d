"""Single tries of calls, on asyncio. `bricard.blocking.transport` has the same names."""

import asyncio
from asyncio import Lock, sleep, to_thread
from collections.abc import AsyncGenerator, AsyncIterator, Iterator
from contextlib import contextmanager
from typing import Generic, TypeVar, cast

import grpc
from google.protobuf.message import Message

from bricard import errors
from bricard.cancellation import Cancellation
from bricard.endpoint import Endpoint
from bricard.retry import serialized, session_of

__all__ = ["Duplex", "Lock", "Transport", "sleep", "to_thread"]

Request = TypeVar("Request", bound=Message)
Response = TypeVar("Response", bound=Message)


class Transport:
    def __init__(self, endpoint: Endpoint) -> None:
        self._metadata = endpoint.metadata
        self._closing = Cancellation()
        address, tls, options = endpoint.address, endpoint.tls, endpoint.channel_options
        self._channel = (
            grpc.aio.secure_channel(address, tls.credentials(), options)
            if tls
            else grpc.aio.insecure_channel(address, options)
        )

    async def stream(
        self, path: str, request: Message, response: type[Response], timeout: float | None, cancellation: Cancellation
    ) -> AsyncGenerator[Response, None]:
        call = self._channel.unary_stream(path, serialized, response.FromString)(
            request, timeout=timeout, metadata=self._metadata(session_of(request))
        )
        cancellation.attach(call.cancel)
        try:
            with _translated(cancellation, self._closing):
                async for answer in call:
                    yield answer
        finally:
            cancellation.detach(call.cancel)
            call.cancel()

    def duplex(
        self, path: str, response: type[Response], timeout: float | None, cancellation: Cancellation, session: str
    ) -> "Duplex[Request, Response]":
        outbox: asyncio.Queue[Message | None] = asyncio.Queue()
        call = self._channel.stream_stream(path, serialized, response.FromString)(
            _drain(outbox), timeout=timeout, metadata=self._metadata(session)
        )
        return Duplex(call, outbox, cancellation, self._closing)

    async def close(self) -> None:
        self._closing.cancel()
        await self._channel.close(None)


class Duplex(Generic[Request, Response]):
    """A call that streams its requests. Close it when it is no longer needed."""

    def __init__(
        self,
        call: "grpc.aio.StreamStreamCall[Message, Response]",
        outbox: asyncio.Queue[Message | None],
        cancellation: Cancellation,
        closing: Cancellation,
    ) -> None:
        self._call = call
        self._outbox = outbox
        self._cancellation = cancellation
        self._closing = closing
        cancellation.attach(self.close)

    def send(self, request: Request) -> None:
        self._outbox.put_nowait(request)

    def done_sending(self) -> None:
        self._outbox.put_nowait(None)

    async def receive(self, timeout: float | None = None) -> Response | None:
        """The next answer, or None after the last. If none comes in time, the call is given up."""
        if self._call.cancelled():
            raise errors.Cancelled("The call was cancelled.")
        try:
            with _translated(self._cancellation, self._closing):
                answer = await asyncio.wait_for(self._call.read(), timeout)
        except asyncio.TimeoutError:
            self.close()
            raise errors.DeadlineExceeded(f"No answer came within {timeout} s.") from None
        return cast(Response, answer) if isinstance(answer, Message) else None

    def close(self) -> None:
        self._cancellation.detach(self.close)
        self._call.cancel()
        self.done_sending()


async def _drain(outbox: asyncio.Queue[Message | None]) -> AsyncIterator[Message]:
    while (request := await outbox.get()) is not None:
        yield request


@contextmanager
def _translated(*cancellations: Cancellation) -> Iterator[None]:
    try:
        yield
    except grpc.aio.AioRpcError as failure:
        raise errors.from_status(failure.code().name, failure.details(), failure.trailing_metadata()) from None
    except asyncio.CancelledError:
        # gRPC raises this for a cancelled call too, which must not look as if the task was cancelled.
        for cancellation in cancellations:
            cancellation.check()
        raise
