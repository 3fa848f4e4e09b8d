"""The API as a host in another language sees it: generated stubs, and the daemon as a plugin."""

import grpc
import pytest
from google.protobuf import json_format

import harness
from bricard.v1 import diagnosis_pb2, sketch_pb2, sketch_service_pb2, sketch_service_pb2_grpc


def test_an_example_file_is_a_request(daemon: harness.Daemon) -> None:
    sketch = json_format.Parse((harness.ROOT / "examples" / "bracket.json").read_text(), sketch_pb2.Sketch())
    solver = sketch_service_pb2_grpc.SketchServiceStub(daemon.channel)

    answer = solver.Solve(sketch_service_pb2.SolveRequest(sketch=sketch), metadata=daemon.metadata, timeout=60)

    assert answer.status == diagnosis_pb2.SOLVE_STATUS_SOLVED
    toe = next(entity.point for entity in answer.sketch.entities if entity.id == "toe")
    assert (toe.x, toe.y) == pytest.approx((100, 0), abs=1e-6)


def test_an_error_about_a_long_id_fits_in_the_trailers(daemon: harness.Daemon) -> None:
    sketch = sketch_pb2.Sketch(entities=[sketch_pb2.Entity(id="\N{CJK UNIFIED IDEOGRAPH-70B9}" * 1000)])
    solver = sketch_service_pb2_grpc.SketchServiceStub(daemon.channel)

    with pytest.raises(grpc.RpcError) as raised:
        solver.Solve(sketch_service_pb2.SolveRequest(sketch=sketch), metadata=daemon.metadata, timeout=60)

    assert raised.value.code() == grpc.StatusCode.INVALID_ARGUMENT
