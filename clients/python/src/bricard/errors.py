"""What a call raises. A verdict on geometry, such as a conflict, is an answer and never an error."""

from collections.abc import Iterable

from google.protobuf.message import DecodeError
from google.rpc.error_details_pb2 import ErrorInfo
from google.rpc.status_pb2 import Status


class BricardError(Exception):
    """A call that failed. Branch on the class or on `reason`, never on the text.

    `code` is the name of the gRPC status. `reason` is one of `v1.ErrorReason` without its prefix, and `id` and `field`
    say what is at fault. Each of those three is empty if the daemon gave none.
    """

    code = "INTERNAL"

    def __init__(self, message: str, reason: str = "", id: str = "", field: str = "") -> None:
        super().__init__(message)
        self.reason = reason
        self.id = id
        self.field = field


class InvalidRequest(BricardError):
    code = "INVALID_ARGUMENT"


class FailedPrecondition(BricardError):
    code = "FAILED_PRECONDITION"


class NotFound(BricardError):
    code = "NOT_FOUND"


class StaleRevision(BricardError):
    """Somebody else changed the session first. A `Session` has caught up by the time it raises this."""

    code = "ABORTED"


class LimitExceeded(BricardError):
    code = "RESOURCE_EXHAUSTED"


class Unauthorized(BricardError):
    code = "UNAUTHENTICATED"


class DeadlineExceeded(BricardError):
    code = "DEADLINE_EXCEEDED"


class Cancelled(BricardError):
    code = "CANCELLED"


class Unavailable(BricardError):
    """The daemon could not be reached, or a stream broke part of the way."""

    code = "UNAVAILABLE"


class LaunchFailed(Unavailable):
    """The daemon could not be started as a plugin."""


_BY_CODE = {kind.code: kind for kind in BricardError.__subclasses__()} | {"PERMISSION_DENIED": Unauthorized}


def from_status(code: str, message: str | None, trailers: Iterable[tuple[str, str | bytes]] | None) -> BricardError:
    info = _error_info(dict(trailers or ()).get("grpc-status-details-bin"))
    kind = _BY_CODE.get(code, BricardError)
    error = kind(message or code, info.reason, info.metadata.get("id", ""), info.metadata.get("field", ""))
    error.code = code
    return error


def _error_info(status: str | bytes | None) -> ErrorInfo:
    info = ErrorInfo()
    try:
        if isinstance(status, bytes):
            any(detail.Unpack(info) for detail in Status.FromString(status).details)
    except DecodeError:
        return ErrorInfo()
    return info
