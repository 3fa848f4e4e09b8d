"""The client of Bricard, a geometry daemon. Start with `connect`; `bricard.aio` has the same for asyncio."""

from bricard import v1
from bricard.blocking import Client, Drag, Session, connect
from bricard.cancellation import Cancellation
from bricard.endpoint import Tls
from bricard.errors import (
    BricardError,
    Cancelled,
    DeadlineExceeded,
    FailedPrecondition,
    InvalidRequest,
    LaunchFailed,
    LimitExceeded,
    NotFound,
    StaleRevision,
    Unauthorized,
    Unavailable,
)
from bricard.model import Model
from bricard.results import File, Solution
from bricard.sketch import Sketch
from bricard.state import Document, State

__all__ = [
    "BricardError",
    "Cancellation",
    "Cancelled",
    "Client",
    "DeadlineExceeded",
    "Document",
    "Drag",
    "FailedPrecondition",
    "File",
    "InvalidRequest",
    "LaunchFailed",
    "LimitExceeded",
    "Model",
    "NotFound",
    "Session",
    "Sketch",
    "Solution",
    "StaleRevision",
    "State",
    "Tls",
    "Unauthorized",
    "Unavailable",
    "connect",
    "v1",
]
