"""What every call has: a request id, a deadline, retries and cancellation."""

import math
from collections.abc import AsyncGenerator
from contextlib import aclosing

from google.protobuf.message import Message

from bricard.aio.transport import Duplex, Request, Response, Transport, sleep
from bricard.cancellation import Cancellation
from bricard.errors import BricardError, Unavailable
from bricard.retry import Attempts, with_request_id

# A long job has a time limit of its own in its request. This one only ends a call that everybody forgot.
_STREAM_SECONDS = 24 * 3600.0


class Calls:
    def __init__(self, transport: Transport, timeout: float, patience: float) -> None:
        self._transport = transport
        self._closing = Cancellation()
        self.timeout = timeout
        self.patience = patience

    async def unary(
        self,
        path: str,
        request: Message,
        response: type[Response],
        timeout: float | None,
        cancellation: Cancellation | None,
    ) -> Response:
        answers = await self.whole(path, request, response, timeout, cancellation)
        if len(answers) != 1:
            raise BricardError(f"{path} gave {len(answers)} answers instead of one.")
        return answers[0]

    async def whole(
        self,
        path: str,
        request: Message,
        response: type[Response],
        timeout: float | None,
        cancellation: Cancellation | None,
    ) -> list[Response]:
        """All the answers of one try that ran to its end."""
        request = with_request_id(request)
        attempts = Attempts(self.timeout if timeout is None else timeout, self.patience)
        while True:
            try:
                return [answer async for answer in self._try(path, request, response, attempts, cancellation)]
            except Unavailable as failure:
                await sleep(attempts.pause_after(failure))

    async def stream(
        self,
        path: str,
        request: Message,
        response: type[Response],
        timeout: float | None,
        cancellation: Cancellation | None,
    ) -> AsyncGenerator[Response, None]:
        """The answers as they come. Once the caller has had one, a break is not retried."""
        request = with_request_id(request)
        attempts = Attempts(_STREAM_SECONDS if timeout is None else timeout, self.patience)
        answered = False
        while True:
            try:
                async with aclosing(self._try(path, request, response, attempts, cancellation)) as answers:
                    async for answer in answers:
                        answered = True
                        yield answer
                return
            except Unavailable as failure:
                if answered:
                    raise
                await sleep(attempts.pause_after(failure))

    def duplex(
        self,
        path: str,
        response: type[Response],
        timeout: float | None,
        cancellation: Cancellation | None,
        session: str = "",
    ) -> Duplex[Request, Response]:
        self._closing.check()
        seconds = _STREAM_SECONDS if timeout is None else timeout
        return self._transport.duplex(
            path, response, None if math.isinf(seconds) else seconds, cancellation or self._closing, session
        )

    def _try(
        self,
        path: str,
        request: Message,
        response: type[Response],
        attempts: Attempts,
        cancellation: Cancellation | None,
    ) -> AsyncGenerator[Response, None]:
        cancellation = cancellation or self._closing
        cancellation.check()
        self._closing.check()
        return self._transport.stream(path, request, response, attempts.time_left, cancellation)

    async def close(self) -> None:
        self._closing.cancel()
        await self._transport.close()
