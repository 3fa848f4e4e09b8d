"""Kills daemons and their database under hosts that are editing."""

import random
import signal
import time
from pathlib import Path

from soak.editors import Crew, editing
from soak.processes import Bricard, connect, haproxy, postgres, wait_until

SHORT_LIVED = "-XX:TieredStopAtLevel=1"


def kills(folder: Path, count: int, seed: int) -> str:
    rng = random.Random(seed)
    daemon = Bricard(folder / "daemon.log", "--data", folder / "data", java=SHORT_LIVED, monitored=False)
    with daemon, connect(daemon.port) as channel, editing(channel, sessions=2) as crew:
        for _ in range(count):
            crew.wait_for_edits(2)
            time.sleep(rng.uniform(0, 0.2))
            assert daemon.stop(signal.SIGKILL) == -signal.SIGKILL
            daemon.start()
            daemon.wait_until_ready()
        crew.wait_for_edits(2)
    return f"{count} kills under {len(crew.editors)} editors: {crew.edits:,} edits, none lost or applied twice."


def _homes(crew: Crew) -> dict[str, str]:
    """The replica of each session, which must serve all of it for a while."""
    crew.wait_for_edits(3)
    starts = {editor: len(editor.replicas) for editor in crew.editors}
    crew.wait_for_edits(5)
    homes = {}
    for session, editors in crew.by_session.items():
        (homes[session],) = {replica for editor in editors for replica in editor.replicas[starts[editor] :]}
    return homes


def failovers(folder: Path, rounds: int) -> str:
    """Each round kills the replica of the first session and brings it back, and then crashes the database."""
    with (
        postgres(folder / "postgres.log") as database,
        Bricard(folder / "a.log", "--database", database.url, java=SHORT_LIVED) as first,
        Bricard(folder / "b.log", "--database", database.url, java=SHORT_LIVED) as second,
        haproxy(folder / "haproxy.log", replicas := {"a": first, "b": second}) as proxy,
        connect(proxy.port) as channel,
        editing(channel, sessions=4) as crew,
    ):
        for _ in range(rounds):
            doomed = next(iter(_homes(crew).values()))
            replicas[doomed].stop(signal.SIGKILL)
            _wait_for_proxy(proxy.log, doomed, "DOWN")
            homes = _homes(crew)
            assert doomed not in homes.values()

            replicas[doomed].start()
            _wait_for_proxy(proxy.log, doomed, "UP")
            assert _homes(crew) == homes, "A session left a replica that is alive."

            database.stop(signal.SIGQUIT)
            wait_until(lambda: not (first.is_healthy() or second.is_healthy()), "health to follow the database")
            for name in replicas:
                _wait_for_proxy(proxy.log, name, "DOWN")
            database.start()
            wait_until(lambda: first.is_healthy() and second.is_healthy(), "health to return")
            for name in replicas:
                _wait_for_proxy(proxy.log, name, "UP")
        crew.wait_for_edits(5)
    return f"{rounds} replicas killed and {rounds} database crashes: {crew.edits:,} edits, none lost or applied twice."


def _wait_for_proxy(log: Path, replica: str, state: str) -> None:
    """Until the last that the proxy has said of a replica is UP, or DOWN."""
    wait_until(lambda: log.read_text().rpartition(f"Server replicas/{replica} is ")[2].startswith(state), "the proxy")
