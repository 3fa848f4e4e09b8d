import socket
import threading
from pathlib import Path

import pytest
from google.protobuf import descriptor_pool

import bricard
from bricard import v1

PROTO = Path(__file__).parents[3] / "proto"


def test_solve_follows_new_values(client: bricard.Client, arm: bricard.Sketch) -> None:
    solution = client.solve(arm, {"width": 4})

    assert solution.solved
    assert solution.sketch.place("b") == pytest.approx((4, 0))


def test_an_error_has_its_class_reason_and_id(client: bricard.Client, arm: bricard.Sketch) -> None:
    arm.horizontal("level", "nothing")

    with pytest.raises(bricard.InvalidRequest) as raised:
        client.solve(arm)

    assert raised.value.reason == "UNKNOWN_ID"
    assert raised.value.id in ("level", "nothing")


def test_the_package_has_every_rpc_of_the_protos(client: bricard.Client) -> None:
    files = [descriptor_pool.Default().FindFileByName(f"bricard/v1/{f.name}") for f in PROTO.glob("bricard/v1/*.proto")]
    wanted = {f"{s.name}.{m.name}".lower() for f in files for s in f.services_by_name.values() for m in s.methods}
    reached = {
        f"{type(service).__name__}.{method.replace('_', '')}".lower()
        for service in vars(client.rpc).values()
        for method in dir(service)
        if not method.startswith("_")
    }

    assert "sketchservice.solve" in wanted
    assert reached == wanted


def test_a_wrong_token_is_refused(client: bricard.Client, arm: bricard.Sketch) -> None:
    with bricard.connect(client.endpoint.address, token="wrong") as other, pytest.raises(bricard.Unauthorized):
        other.solve(arm)


def test_a_token_that_no_header_can_hold_is_refused(client: bricard.Client) -> None:
    with pytest.raises(bricard.InvalidRequest):
        bricard.connect(client.endpoint.address, token="secret\n")


def test_the_environment_names_the_daemon(
    client: bricard.Client, arm: bricard.Sketch, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("BRICARD_SERVER", client.endpoint.address)
    monkeypatch.setenv("BRICARD_TOKEN", client.endpoint.token)
    session = client.create({"arm": arm})

    with bricard.connect() as other:
        assert other.open(session.id).state == session.state


def test_a_silent_server_meets_the_deadline_or_the_cancellation(arm: bricard.Sketch) -> None:
    with socket.create_server(("127.0.0.1", 0)) as silent, bricard.connect(f"127.0.0.1:{silent.getsockname()[1]}") as c:
        with pytest.raises(bricard.DeadlineExceeded):
            c.solve(arm, timeout=0.1)

        cancellation = bricard.Cancellation()
        threading.Timer(0.1, cancellation.cancel).start()
        with pytest.raises(bricard.Cancelled):
            c.solve(arm, cancellation=cancellation)


def test_a_plugin_stops_with_its_client_and_a_later_one_finds_its_data(arm: bricard.Sketch, tmp_path: Path) -> None:
    with bricard.connect(data=tmp_path) as first:
        state = first.create({"arm": arm}).state

    with bricard.connect(first.endpoint.address, patience=0.2) as gone, pytest.raises(bricard.Unavailable):
        gone.solve(arm)
    with pytest.raises(bricard.Cancelled):
        first.solve(arm)
    with bricard.connect(data=tmp_path) as second:
        assert second.open(state.id).sketch() == state.document().sketch


@pytest.mark.parametrize(
    ("launcher", "cause"), [("./absent", "Cannot start"), ("false", "ended before"), ("echo", "something other")]
)
def test_a_launcher_that_fails_is_named(launcher: str, cause: str) -> None:
    with pytest.raises(bricard.LaunchFailed, match=cause):
        bricard.connect(launcher=launcher)


def test_a_sketch_shows_as_svg(client: bricard.Client, arm: bricard.Sketch) -> None:
    assert "<svg" in arm._repr_svg_()
    assert "<svg" in client.solve(arm)._repr_svg_()


def test_a_request_is_not_given_an_id_in_place(client: bricard.Client) -> None:
    request = v1.CreateSessionRequest()

    assert client.rpc.session.create_session(request).session != client.rpc.session.create_session(request).session
