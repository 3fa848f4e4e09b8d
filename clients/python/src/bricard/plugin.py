"""The daemon as a child process."""

import json
import os
import shutil
import subprocess
import threading

from bricard.endpoint import Endpoint
from bricard.errors import LaunchFailed

# In a checkout, the launcher first builds the daemon.
_START_SECONDS = 600
_STOP_SECONDS = 10


class Plugin:
    """It stops when its standard input closes, so it never outlives this process."""

    def __init__(self, launcher: str | os.PathLike[str] | None, data: str | os.PathLike[str] | None) -> None:
        launcher = launcher or os.environ.get("BRICARD") or shutil.which("bricard")
        if not launcher:
            raise LaunchFailed("No daemon: set BRICARD to its launcher, put that on the PATH, or set BRICARD_SERVER.")
        try:
            self._process = subprocess.Popen(
                [launcher, "serve", "--plugin", *(("--data", data) if data else ())],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                # Ctrl-C, or an interrupt in a notebook, is meant for the call and not for the daemon.
                start_new_session=True,
            )
        except OSError as failure:
            raise LaunchFailed(f"Cannot start {launcher}: {failure.strerror}.") from failure
        try:
            self.endpoint = self._await_address(launcher)
        except BaseException:
            self._process.kill()
            self.stop()
            raise

    def _await_address(self, launcher: object) -> Endpoint:
        assert self._process.stdout is not None
        watchdog = threading.Timer(_START_SECONDS, self._process.kill)
        watchdog.start()
        try:
            line = self._process.stdout.readline(4096)
        finally:
            watchdog.cancel()
        try:
            ready = json.loads(line)
            return Endpoint(ready["address"], ready["token"])
        except (ValueError, KeyError, TypeError):
            what = "printed something other than its address" if line else "ended before it was ready"
            raise LaunchFailed(f"{launcher} {what}. See its standard error.") from None

    def stop(self) -> None:
        with self._process as process:
            assert process.stdin is not None
            process.stdin.close()
            try:
                process.wait(_STOP_SECONDS)
            except subprocess.TimeoutExpired:
                process.kill()
