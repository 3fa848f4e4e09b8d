"""What each client adds to a drag frame, against the same call through the bare stub of its language.

The sketch is a truss of 100 constraints that swings about one joint. It is cheap to solve and all its other points move
in every frame, which is the worst case for a client. Each language's program holds two drags of it, one each way, and
sends them the same frames in turn.
"""

import argparse
import os
import subprocess
import sys

import harness
from bricard.v1 import document_pb2, session_service_pb2, session_service_pb2_grpc, sketch_pb2

POINTS = 51
LIMIT = 2
CLIENTS = {
    "Java": ["java"],
    "Python": ["python"],
    "Python, asyncio": ["python", "asyncio"],
    "TypeScript": ["typescript"],
    "C++": ["cpp"],
}


def truss() -> sketch_pb2.Sketch:
    sketch = sketch_pb2.Sketch()
    ids = [f"p{i}" for i in range(POINTS - 1)] + ["tip"]
    sketch.constraints.add(id="pin", fixed={"entities": ids[:1]})
    for i, id in enumerate(ids):
        sketch.entities.add(id=id, point={"x": i, "y": i % 2})
        for before, length in ((i - 1, 2**0.5), (i - 2, 2)):
            if before >= 0:
                sketch.constraints.add(
                    id=f"{ids[before]}-{id}", distance={"entities": [ids[before], id], "value": length}
                )
    return sketch


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run clients", description=__doc__)
    parser.add_argument("--frames", type=int, default=6000, help="each way; the first half warms up (default: 6000)")
    parser.add_argument("--only", choices=sorted({folder for folder, *_ in CLIENTS.values()}), help="one language")
    options = parser.parse_args()

    sketch = truss()
    rows, worst = [], 0.0
    with harness.daemon() as daemon:
        request = session_service_pb2.CreateSessionRequest(
            documents=[document_pb2.Document(name="truss", sketch=sketch)]
        )
        sessions = session_service_pb2_grpc.SessionServiceStub(daemon.channel)
        session = sessions.CreateSession(request, metadata=daemon.metadata).session
        token = dict(daemon.metadata)["authorization"].removeprefix("Bearer ")
        environment = {**os.environ, "BRICARD_SERVER": daemon.address, "BRICARD_TOKEN": token, "PYTHONPATH": ""}
        for name, (folder, *style) in CLIENTS.items():
            if options.only in (None, folder):
                task = [str(harness.ROOT / "clients" / folder / "task"), "frames", session, str(options.frames), *style]
                lines = subprocess.check_output(task, env=environment, text=True).splitlines()[options.frames // 2 :]
                client, bare = (harness.Timing([float(line.split()[i]) for line in lines]) for i in (0, 1))
                rows.append((name, client, bare, f"{client.median / bare.median:.2f}"))
                worst = max(worst, client.median / bare.median)
    title = f"A drag frame of {len(sketch.constraints)} constraints through each client, in ms"
    harness.print_table(title, ["client", "through the client", "bare stub", "ratio"], rows)
    return int(worst > LIMIT)


sys.exit(main())
