"""What makes a call safe to send again, and when to send it."""

import math
import random
import time
import uuid
from typing import TypeVar

from google.protobuf.message import Message

from bricard import v1
from bricard.errors import Unavailable

M = TypeVar("M", bound=Message)

_FIRST_PAUSE = 0.05
_LONGEST_PAUSE = 1.0


def serialized(request: Message) -> bytes:
    return request.SerializeToString()


def new_request_id() -> str:
    return str(uuid.uuid4())


def with_request_id(request: M) -> M:
    """The request, or a copy with a new id if it takes one and has none."""
    if getattr(request, "request_id", None) != "":
        return request
    identified = type(request)(request_id=new_request_id())
    identified.MergeFrom(request)
    return identified


def session_of(request: Message) -> str:
    """The id of the session that a request is about, or nothing."""
    source = getattr(request, "source", None)
    return source.stored.session if isinstance(source, v1.Source) else str(getattr(request, "session", ""))


class Attempts:
    """The tries of one call. They share a deadline, and the pauses between them add up to `patience` at most."""

    def __init__(self, timeout: float, patience: float) -> None:
        self._started = time.monotonic()
        self._deadline = self._started + timeout
        self._patience = patience
        self._paused = 0.0

    @property
    def time_left(self) -> float | None:
        return None if math.isinf(self._deadline) else max(self._deadline - time.monotonic(), 0)

    def succeeded(self) -> None:
        self._paused = 0

    def pause_after(self, failure: Unavailable) -> float:
        """How long to wait before the next try. Raises the failure if there is to be none."""
        now = time.monotonic()
        if now - self._started > _LONGEST_PAUSE:
            # A stream that stood for a while was connected, even if it had nothing to say.
            self.succeeded()
        pause = min(_FIRST_PAUSE + self._paused, _LONGEST_PAUSE) * random.uniform(0.8, 1.2)
        self._paused += pause
        self._started = now + pause
        if self._paused > self._patience or self._started > self._deadline:
            raise failure
        return pause
