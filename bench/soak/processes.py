"""The servers of a trial. Each listens on loopback, and ends with its `with` block."""

import os
import re
import signal
import socket
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Self

import grpc

from harness import ROOT

PATIENCE = 300.0
"""Seconds to wait for anything. It only bounds a trial that has gone wrong."""


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Still waiting for {what}.")
        time.sleep(0.05)


def connect(port: int) -> grpc.Channel:
    """A channel that comes back quickly after a restart."""
    backoff = [("grpc.initial_reconnect_backoff_ms", 100), ("grpc.max_reconnect_backoff_ms", 100)]
    return grpc.insecure_channel(f"127.0.0.1:{port}", [("grpc.enable_http_proxy", 0), *backoff])


class Server:
    """A process that can be stopped and started again on the same port."""

    last_signal = signal.SIGKILL

    def __init__(self, log: Path, port: int, command: Sequence[object], environment: Mapping[str, str]) -> None:
        self.log = log
        self.port = port
        self.command = [str(word) for word in command]
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("BRICARD_")}
        self.environment = {**inherited, **environment}

    def start(self) -> None:
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(self.command, env=self.environment, stdout=log, stderr=log)

    def is_ready(self) -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def wait_until_ready(self) -> None:
        wait_until(lambda: self.process.poll() is not None or self.is_ready(), self.log.stem)
        if self.process.poll() is not None:
            raise RuntimeError(f"{self.log.stem} ended:\n{self.log.read_text()[-2000:]}")

    def stop(self, how: signal.Signals) -> int:
        self.process.send_signal(how)
        return self.process.wait(PATIENCE)

    def __enter__(self) -> Self:
        self.start()
        try:
            self.wait_until_ready()
        except BaseException:
            self.stop(self.last_signal)
            raise
        return self

    def __exit__(self, *failure: object) -> None:
        self.stop(self.last_signal)


class Bricard(Server):
    def __init__(self, log: Path, *options: object, java: str = "", monitored: bool = True) -> None:
        port, self.monitor = free_port(), free_port()
        command = [ROOT / "bricard", "serve", "--port", port, *options]
        command += ["--monitor-port", self.monitor] if monitored else []
        # SQLite unpacks its library into the temporary folder, and a killed process leaves it there.
        java = f"{java} -Djava.io.tmpdir={log.parent} {os.environ.get('BRICARD_JAVA_OPTS', '')}"
        super().__init__(log, port, command, {"BRICARD_JAVA_OPTS": java})

    def _fetch(self, page: str) -> str:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"http://127.0.0.1:{self.monitor}/{page}", timeout=PATIENCE) as answer:
            return str(answer.read().decode())

    def is_healthy(self) -> bool:
        try:
            self._fetch("health")
        except OSError:
            return False
        return True

    def metric(self, start: str) -> float:
        """The sum of the series whose names and labels start so."""
        series = re.findall(rf"^{re.escape(start)}.* (\S+)$", self._fetch("metrics"), re.MULTILINE)
        assert series, f"There is no metric {start}."
        return sum(map(float, series))

    def live_heap_bytes(self) -> float:
        subprocess.run(["jcmd", str(self.process.pid), "GC.run"], check=True, capture_output=True)
        return self.metric('jvm_memory_used_bytes{area="heap",id="Tenured Gen"')

    def resident_bytes(self) -> int:
        return int(Path(f"/proc/{self.process.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


class Postgres(Server):
    last_signal = signal.SIGQUIT
    """Its immediate shutdown: no checkpoint, so the next start recovers as from a crash."""

    @property
    def url(self) -> str:
        return f"postgresql://bricard:p%40ss%2Fword@127.0.0.1:{self.port}/postgres"

    def is_ready(self) -> bool:
        return self.log.read_text().rstrip().endswith("ready to accept connections")


@contextmanager
def postgres(log: Path) -> Iterator[Postgres]:
    # In the system's temporary folder, which the user that it runs as can reach.
    with tempfile.TemporaryDirectory() as folder:
        port = free_port()
        with Postgres(log, port, [ROOT / "tests" / "postgres", folder, port], {}) as server:
            yield server


def haproxy(log: Path, replicas: Mapping[str, Bricard]) -> Server:
    port = free_port()
    addresses = {"BRICARD_BIND": f"127.0.0.1:{port}", "PATH": os.environ["PATH"] + ":/usr/sbin"}
    for name, replica in replicas.items():
        addresses[f"BRICARD_{name.upper()}"] = f"127.0.0.1:{replica.port}"
        addresses[f"BRICARD_{name.upper()}_MONITOR"] = str(replica.monitor)
    return Server(log, port, ["haproxy", "-db", "-f", ROOT / "deploy" / "haproxy.cfg"], addresses)
