"""The daemon as a process. `bench/run soak` has the long forms of these trials."""

import json
import resource
import signal
from pathlib import Path

import grpc
import pytest

from bricard.v1 import session_service_pb2 as api
from bricard.v1.session_service_pb2_grpc import SessionServiceStub
from sketch.figures import rectangles
from soak import endurance, faults
from soak.processes import PATIENCE, Bricard, connect

TOKEN = "never-to-be-seen-in-a-log"


def test_kills_lose_nothing(tmp_path: Path) -> None:
    assert faults.kills(tmp_path, 2, seed=1).startswith("2 kills")


@pytest.mark.replicas
def test_hosts_go_on_when_a_replica_and_the_database_die(tmp_path: Path) -> None:
    assert faults.failovers(tmp_path, 1).startswith("1 replicas")


def test_users_come_and_go_and_leave_nothing_behind(tmp_path: Path) -> None:
    options = ("--data", tmp_path / "data", "--limit", "idle-seconds=1,loaded-sessions=10")
    with Bricard(tmp_path / "daemon.log", *options, java=faults.SHORT_LIVED) as daemon:
        (sample,) = endurance.endure(daemon, stored=50, active=16, seconds=3, samples=1)

    assert sample.actions > 0


def test_a_full_disk_refuses_the_edit_and_the_log_keeps_secrets(tmp_path: Path) -> None:
    (tmp_path / "tokens").write_text(f"ada {TOKEN}\n")
    options = ("--data", tmp_path / "data", "--tokens", tmp_path / "tokens", "--journal", tmp_path, "--log-level=debug")
    with Bricard(tmp_path / "daemon.log", *options, java=faults.SHORT_LIVED) as daemon, connect(daemon.port) as channel:
        sessions = SessionServiceStub(channel)
        as_ada = {"metadata": [("authorization", f"Bearer {TOKEN}")], "timeout": PATIENCE}
        session = sessions.CreateSession(api.CreateSessionRequest(), **as_ada).session
        edits = [{"add_document": {"name": 'a "name"\nof two lines', "sketch": rectangles(100)}}]
        edit = api.EditRequest(session=session, request_id="large", edits=edits)

        # Writes past this size fail in the kernel, as they do on a full disk.
        room = (tmp_path / "data" / "sessions.db-wal").stat().st_size + 8192
        resource.prlimit(daemon.process.pid, resource.RLIMIT_FSIZE, (room, resource.RLIM_INFINITY))
        with pytest.raises(grpc.RpcError) as refused:
            sessions.Edit(edit, **as_ada)
        assert refused.value.code() == grpc.StatusCode.UNAVAILABLE
        (piece,) = sessions.GetSession(api.GetSessionRequest(session=session), **as_ada)
        assert piece.session.revision == 1

        resource.prlimit(daemon.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        assert sessions.Edit(edit, **as_ada).revision == 2
        with pytest.raises(grpc.RpcError):
            sessions.Edit(api.EditRequest(session=session, edits=edits), **as_ada)
        with pytest.raises(grpc.RpcError):
            sessions.Edit(edit, metadata=[("authorization", f"Bearer {TOKEN}!")])
        assert daemon.stop(signal.SIGTERM) == 128 + signal.SIGTERM

    events = [json.loads(line) for line in daemon.log.read_text().splitlines() if not line.startswith("Listening")]
    assert {"OK", "UNAVAILABLE", "INVALID_ARGUMENT", "UNAUTHENTICATED"} <= {event.get("code") for event in events}
    assert events[-1]["message"] == "Stopped."
    assert TOKEN not in daemon.log.read_text() + (tmp_path / f"{session}.jsonl").read_text()
