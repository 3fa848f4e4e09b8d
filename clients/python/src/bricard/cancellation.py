import threading
from collections.abc import Callable

from bricard.errors import Cancelled


class Cancellation:
    """Gives up the calls that it was passed to, which then raise `Cancelled`.

    Any thread may cancel a blocking call. With asyncio, cancelling the task does the same.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._stops: set[Callable[[], object]] = set()
        self.cancelled = False

    def cancel(self) -> None:
        with self._lock:
            self.cancelled = True
            stops, self._stops = self._stops, set()
        for stop in stops:
            stop()

    def check(self) -> None:
        if self.cancelled:
            raise Cancelled("The call was cancelled.")

    def attach(self, stop: Callable[[], object]) -> None:
        """Calls `stop` on cancellation, or at once if that is past."""
        with self._lock:
            if not self.cancelled:
                self._stops.add(stop)
                return
        stop()

    def detach(self, stop: Callable[[], object]) -> None:
        with self._lock:
            self._stops.discard(stop)
