"""Single tries of calls, blocking. `bricard.aio.transport` has the same names."""

import queue
from collections.abc import Callable, Generator, Iterator
from threading import Lock, Thread
from time import sleep
from typing import Any, Generic, TypeVar

import grpc
from google.protobuf.message import Message

from bricard import errors
from bricard.cancellation import Cancellation
from bricard.endpoint import Endpoint
from bricard.retry import serialized, session_of

__all__ = ["Duplex", "Lock", "Transport", "sleep", "to_thread"]

T = TypeVar("T")
Request = TypeVar("Request", bound=Message)
Response = TypeVar("Response", bound=Message)


def to_thread(work: Callable[[], T]) -> T:
    """There is no event loop to keep free, so this thread will do."""
    return work()


class Transport:
    def __init__(self, endpoint: Endpoint) -> None:
        self._metadata = endpoint.metadata
        address, tls, options = endpoint.address, endpoint.tls, endpoint.channel_options
        self._channel = (
            grpc.secure_channel(address, tls.credentials(), options) if tls else grpc.insecure_channel(address, options)
        )

    def stream(
        self, path: str, request: Message, response: type[Response], timeout: float | None, cancellation: Cancellation
    ) -> Generator[Response, None, None]:
        call = self._channel.unary_stream(path, serialized, response.FromString)(
            request, timeout, self._metadata(session_of(request))
        )
        cancellation.attach(call.cancel)
        try:
            yield from _answers(call)
        finally:
            cancellation.detach(call.cancel)
            call.cancel()

    def duplex(
        self, path: str, response: type[Response], timeout: float | None, cancellation: Cancellation, session: str
    ) -> "Duplex[Request, Response]":
        outbox: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        requests = iter(outbox.get, None)
        call = self._channel.stream_stream(path, serialized, response.FromString)(
            requests, timeout, self._metadata(session)
        )
        return Duplex(call, outbox, cancellation)

    def close(self) -> None:
        self._channel.close()


class Duplex(Generic[Request, Response]):
    """A call that streams its requests. Close it when it is no longer needed."""

    def __init__(
        self,
        call: "grpc._CallIterator[Response]",
        outbox: queue.SimpleQueue[Message | None],
        cancellation: Cancellation,
    ) -> None:
        self._call = call
        self._outbox = outbox
        self._inbox: queue.SimpleQueue[Response | errors.BricardError | None] = queue.SimpleQueue()
        self._cancellation = cancellation
        cancellation.attach(self.close)
        # gRPC's own read cannot time out.
        Thread(target=self._read, name="bricard-duplex", daemon=True).start()

    def _read(self) -> None:
        try:
            for answer in _answers(self._call):
                self._inbox.put(answer)
            self._inbox.put(None)
        except errors.BricardError as failure:
            self._inbox.put(failure)

    def send(self, request: Request) -> None:
        self._outbox.put(request)

    def done_sending(self) -> None:
        self._outbox.put(None)

    def receive(self, timeout: float | None = None) -> Response | None:
        """The next answer, or None after the last. If none comes in time, the call is given up."""
        try:
            answer = self._inbox.get(timeout=timeout)
        except queue.Empty:
            self.close()
            raise errors.DeadlineExceeded(f"No answer came within {timeout} s.") from None
        if not isinstance(answer, Message):
            # The end stays in the queue for any later call.
            self._inbox.put(answer)
        if isinstance(answer, errors.BricardError):
            raise answer
        return answer

    def close(self) -> None:
        self._cancellation.detach(self.close)
        self._call.cancel()
        self.done_sending()


def _answers(call: "grpc._CallIterator[Response]") -> Iterator[Response]:
    try:
        yield from call
    except grpc.RpcError:
        trailers: Any = call.trailing_metadata()
        raise errors.from_status(call.code().name, call.details(), trailers) from None
