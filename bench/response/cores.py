"""Long jobs on two cores, beside the same on one."""

import json
from collections.abc import Callable

from google.protobuf.json_format import ParseDict

from bricard.v1.document_pb2 import Source
from bricard.v1.enumeration_service_pb2 import EnumerateRequest
from bricard.v1.enumeration_service_pb2_grpc import EnumerationServiceStub
from bricard.v1.mesh_service_pb2 import BuildMeshRequest
from bricard.v1.mesh_service_pb2_grpc import MeshServiceStub
from bricard.v1.query_pb2 import ENDING_FINISHED
from bricard.v1.solid_service_pb2 import MeasureRequest
from bricard.v1.solid_service_pb2_grpc import SolidServiceStub
from harness import ROOT, Daemon, Timing, daemon, print_table, rounds, verdict


def example(kind: str, name: str) -> Source:
    return ParseDict({kind: json.loads((ROOT / "examples" / f"{name}.json").read_text())}, Source())


def enumerate_all(served: Daemon) -> object:
    request = EnumerateRequest(source=example("sketch", "stewart-platform"))
    *_, last = EnumerationServiceStub(served.channel).Enumerate(request, metadata=served.metadata)
    assert last.summary.complete
    return last.summary


def measure(served: Daemon) -> object:
    request = MeasureRequest(source=example("model", "models/flange"), effort={"relative_tolerance": 1e-3})
    *_, last = SolidServiceStub(served.channel).Measure(request, metadata=served.metadata)
    assert last.progress.ending == ENDING_FINISHED
    return last


def mesh(served: Daemon) -> object:
    request = BuildMeshRequest(source=example("model", "models/flange"), skip_preview=True, skip_topology=True)
    *_, last = MeshServiceStub(served.channel).BuildMesh(request, metadata=served.metadata)
    assert last.summary.triangle_count
    return last.summary


JOBS: dict[str, Callable[[Daemon], object]] = {
    "all solutions of the Stewart platform": enumerate_all,
    "the flange's volume, to 1e-3": measure,
    "the flange's mesh": mesh,
}


def report(seconds: float) -> None:
    rows = []
    with daemon(cores=1) as one, daemon(cores=2) as two:
        for name, job in JOBS.items():
            alone, paired = Timing(), Timing()
            for counts in rounds(seconds):
                answers = [
                    (timing if counts else Timing()).time(job, served)
                    for timing, served in ((alone, one), (paired, two))
                ]
                assert answers[0] == answers[1], f"{name} depends on the number of cores"
            rows.append((name, alone, paired, verdict(alone.median / paired.median, least=1.7)))
    print_table("Wall time by cores, in ms", ("job", "one", "two", "times faster"), rows)
