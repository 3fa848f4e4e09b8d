"""Exact predicates, rounding, cascades and profiles, through a running daemon and the command line."""

import json
import math
import subprocess
from pathlib import Path
from typing import Any

import grpc
import pytest
from google.protobuf import json_format

import harness
from bricard.v1 import exact_service_pb2, exact_service_pb2_grpc, region_service_pb2, region_service_pb2_grpc

Json = dict[str, Any]
EXAMPLES = harness.ROOT / "examples"
TRIANGLE = {"rings": [{"xy": [0.5, 0.5, 4.5, 0.5, 0.5, 4.5]}]}
INNER = {"a": TRIANGLE, "mode": "ROUNDING_MODE_INNER", "grid": 1}
HAIR = 2.0**-52


def call(daemon: harness.Daemon, method: str, request: Json) -> Any:  # noqa: ANN401
    """The one answer of a unary call, or the pieces of a streamed one merged."""
    unary = hasattr(exact_service_pb2, f"{method}Request")
    messages = exact_service_pb2 if unary else region_service_pb2
    stub = exact_service_pb2_grpc.ExactServiceStub if unary else region_service_pb2_grpc.RegionServiceStub
    message = json_format.ParseDict(request, getattr(messages, f"{method}Request")())
    answer = getattr(stub(daemon.channel), method)(message, metadata=daemon.metadata, timeout=120)
    merged = getattr(messages, f"{method}Response")()
    for piece in [answer] if unary else answer:
        assert piece.ByteSize() < 2 << 20
        merged.MergeFrom(piece)
    return merged


def area(polygons: Any) -> float:  # noqa: ANN401
    """In square grid steps."""
    rings = [ring.xy for polygon in polygons for ring in (polygon.outer, *polygon.holes)]
    return float(sum(xy[i - 2] * xy[i + 1] - xy[i - 1] * xy[i] for xy in rings for i in range(0, len(xy), 2))) / 2


def bricard(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([harness.ROOT / "bricard", *map(str, arguments)], capture_output=True, text=True, timeout=300)


@pytest.mark.parametrize(
    ("predicate", "queries", "signs"),
    [
        ("ORIENTATION_2D", [[-1e300, -1e300, 1e300, 1e300, 0, y] for y in (5e-324, 0, -5e-324)], [1, 0, -1]),
        ("ORIENTATION_3D", [[0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 1, z] for z in (1 + HAIR, 1)], [1, 0]),
        ("IN_CIRCLE", [[1, 0, 0, 1, -1, 0, 0, y] for y in (HAIR - 1, -1, -1 - HAIR)], [1, 0, -1]),
        ("CROSSING_ORDER", [[0, 0, 3, 1, 1, 0, 1, 1, 0, 0, 6, 2, x, 0, x, 5] for x in (1, 1 + HAIR)], [0, -1]),
        ("CROSSING_ORDER_ALONG", [[3, 1, 0, 0, 1, 0, 1, 1, 2, 0, 2, 1]], [1]),
    ],
)
def test_predicates(daemon: harness.Daemon, predicate: str, queries: list[list[float]], signs: list[int]) -> None:
    request = {"predicate": f"PREDICATE_{predicate}", "coordinates": [x for query in queries for x in query]}
    assert list(call(daemon, "Decide", request).signs) == signs


def test_intersections(daemon: harness.Daemon) -> None:
    flat = {"polygon": [0, 0, 4, 0, 0, 4]}
    pairs = [flat | {"other": [2, 2]}, flat | {"other": [2, 2 + 2 * HAIR]}, flat | {"other": [5, 5, 4, 4], "kind": 1}]
    assert list(call(daemon, "Intersect", {"pairs": pairs}).meets) == [True, False, True]

    floor = {"polygon": [0, 0, 0, 4, 0, 0, 0, 4, 0]}
    pairs = [floor | {"other": [1, 1, 1, 1, 1, 2], "kind": kind} for kind in ("KIND_RAY", "KIND_LINE")]
    pairs.append(floor | {"other": [2, 2, -1, 2, 2, 1, 9, 9, 0]})
    assert list(call(daemon, "Intersect", {"dimension": 3, "pairs": pairs}).meets) == [False, True, True]


@pytest.mark.parametrize(
    ("construction", "fields", "outcomes", "coordinates"),
    [
        ("CROSSING", {"coordinates": [0, 0, 3, 1, 1, -1, 1, 1], "rounding": "ROUNDING_CEILING"}, ["POINT"], [10, 4]),
        ("CROSSING", {"coordinates": [0, 0, 2, 0, 1, 0, 3, 0, 0, 0, 1, 0, 2, 0, 3, 0]}, ["OVERLAP", "NONE"], [0] * 4),
        (
            "CIRCUMCENTER_2D",
            {"coordinates": [0, 0, 1, 0, 0, 3, 0, 0, 1, 1e-30, 2, 0]},
            ["POINT", "TOO_FAR"],
            [5, 15, 0, 0],
        ),
        ("CIRCUMCENTER_3D", {"coordinates": [0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3]}, ["POINT"], [5, 10, 15]),
        ("NEAREST_IN_SECTOR", {"coordinates": [0, 0.05, 1, 0.05, 1, 0.06, 0, 0.05]}, ["POINT"], [50, 1]),
        ("NEAREST_IN_POLYGON", {"coordinates": [0.01, 0.01, 1, 0, 0, 1], "vertexCounts": [3]}, ["POINT"], [1, 1]),
    ],
)
def test_constructions(
    daemon: harness.Daemon, construction: str, fields: Json, outcomes: list[str], coordinates: list[int]
) -> None:
    answer = call(daemon, "Construct", fields | {"construction": f"CONSTRUCTION_{construction}", "decimalGrid": 0.1})
    assert json_format.MessageToDict(answer)["outcomes"] == [f"OUTCOME_{outcome}" for outcome in outcomes]
    assert list(answer.coordinates) == coordinates


def test_an_arrangement_and_its_snap_rounding(daemon: harness.Daemon) -> None:
    segments = [0, 0, 4, 1, 4, 0, 0, 1, 3, -1, 3, -1]

    exact = call(daemon, "Arrange", {"segments": segments})
    assert [(v.x, v.y) for v in exact.vertices] == [(0, 0), (0, 1), (2, 0.5), (3, -1), (4, 0), (4, 1)]
    assert [(edge.start, edge.end) for edge in exact.edges] == [(0, 2), (1, 2), (2, 4), (2, 5)]
    assert (exact.vertices[3].HasField("below"), exact.vertices[3].above) == (False, 2)
    assert [(cell.floor, cell.ceiling) for cell in exact.trapezoids] == [(0, 1), (2, 3)]

    snapped = call(daemon, "Snap", {"segments": segments, "grid": 1})
    assert list(snapped.counts) == [3, 3, 1]
    assert list(snapped.xy) == [0, 0, 2, 1, 4, 1, 4, 0, 2, 1, 0, 1, 3, -1]


def test_a_cascade_brackets_a_known_area(daemon: harness.Daemon) -> None:
    rosette = json.loads((EXAMPLES / "regions" / "rosette.json").read_text())
    star, whole = (call(daemon, "Cascade", rosette | {"root": root}) for root in ("star", "rosette"))
    assert area(whole.inner) <= 0.91 * area(star.outer)
    assert area(whole.outer) >= 0.91 * area(star.inner)
    assert area(whole.inner) < area(whole.outer) < 1.002 * area(whole.inner)


def test_a_profile_has_holes_and_islands(daemon: harness.Daemon) -> None:
    source = {"sketch": json.loads((EXAMPLES / "gasket.json").read_text())}
    inner, outer = (call(daemon, "FindProfile", {"source": source, "mode": mode, "tolerance": 0.01}) for mode in (1, 2))
    plate, washer = inner.faces
    assert [stretch.curve for stretch in plate.outer.stretches] == ["base", "relief", "nose", "wave", "cap"]
    assert [hole.stretches[0].curve for hole in plate.holes] == ["bore", "port"]
    assert (plate.HasField("island_of"), washer.HasField("island_of")) == (False, True)
    assert (
        area(inner.polygons[1:]) * inner.decimal_grid**2
        < 25 * math.pi
        < area(outer.polygons[1:]) * outer.decimal_grid**2
    )


def test_an_open_profile_promises_no_polygons(daemon: harness.Daemon) -> None:
    sketch = json.loads((EXAMPLES / "gasket.json").read_text())
    sketch["entities"] = [entity for entity in sketch["entities"] if entity["id"] != "relief"]
    answer = call(daemon, "FindProfile", {"source": {"sketch": sketch}, "mode": "ROUNDING_MODE_INNER"})
    assert [(list(fault.curves), fault.place.x) for fault in answer.faults] == [(["base"], 30), (["nose"], 60)]
    assert not answer.polygons


@pytest.mark.parametrize(
    ("method", "message", "words"),
    [
        ("Round", INNER | {"grid": 0}, "above 0"),
        ("Round", INNER | {"grid": -1}, "above 0"),
        ("Round", {"a": TRIANGLE, "mode": 1}, "no grid"),
        ("Round", INNER | {"mode": 0}, "no mode"),
        ("Round", INNER | {"b": TRIANGLE}, "no operation"),
        ("Round", INNER | {"a": {"rings": [{"xy": [0, 0, 1]}]}}, "must be even"),
        ("Round", INNER | {"a": {"rings": [{"xy": [0, "NaN"]}]}}, "finite"),
        ("Round", INNER | {"grid": 1e-15}, "2^50 steps"),
        ("Cascade", {"nodes": [{"id": "t", "transform": {"matrix": [1]}}], "grid": 1}, "two rows of three"),
        ("Snap", {"segments": [0, 0, 1], "grid": 1}, "takes 4 numbers"),
        ("Decide", {"predicate": 1, "coordinates": [0] * 11 + ["Infinity"]}, "Item 1: A coordinate must be"),
        ("Construct", {"construction": 2, "coordinates": [1e20] * 6, "grid": 1}, "2^50 steps"),
        ("Construct", {"construction": 5, "coordinates": [0] * 6, "vertexCounts": [4], "grid": 1}, "3 vertices"),
        ("Intersect", {"pairs": [{"polygon": [0, 0], "other": [1, 1], "kind": 2}]}, "two points"),
    ],
)
def test_refusals_name_their_cause(daemon: harness.Daemon, method: str, message: Json, words: str) -> None:
    with pytest.raises(grpc.RpcError) as raised:
        call(daemon, method, message)
    assert raised.value.code() in (grpc.StatusCode.INVALID_ARGUMENT, grpc.StatusCode.RESOURCE_EXHAUSTED)
    assert words in str(raised.value.details())


def test_round_joins_a_polygon_of_many_messages_and_goes_on_past_a_refusal(tmp_path: Path) -> None:
    teeth = 50_000
    outer = [x for i in range(teeth) for x in (i, i % 2)] + [teeth, 9, 0, 9]
    hole = [1, 4, 1, 7] + [x for i in range(2, teeth) for x in (i, 4 + (i + 1) % 2 * 2)] + [teeth - 1, 3]
    requests = (INNER | {"grid": 0}, INNER | {"a": {"rings": [{"xy": outer}, {"xy": hole}]}})
    files = [tmp_path / "bad.json", tmp_path / "comb.json"]
    for file, request in zip(files, requests, strict=True):
        file.write_text(json.dumps(request))

    result = bricard("round", "--json", *files)

    refusal, answer = map(json.loads, result.stdout.splitlines())
    assert result.returncode == 2
    assert "above 0" in refusal["error"]["message"]
    assert answer["polygons"] == [{"outer": {"xy": list(map(str, outer))}, "holes": [{"xy": list(map(str, hole))}]}]


def test_round_draws_the_exact_region_against_its_roundings(tmp_path: Path) -> None:
    picture = tmp_path / "roundings.svg"
    result = bricard("round", EXAMPLES / "regions" / "keep-out.json", "--mode", "inner", "--output", picture)
    assert "1 polygon with 1 hole" in result.stdout
    assert all(f'<path id="{layer}"' in picture.read_text() for layer in ("exact", "inner", "outer", "nearest", "grid"))


def test_profile_and_cascade_speak_to_a_person() -> None:
    assert "island: washer" in bricard("profile", EXAMPLES / "gasket.json").stdout
    assert "inner: 1 polygon with 1 hole" in bricard("cascade", EXAMPLES / "regions" / "rosette.json").stdout
