"""What a command leaves behind when it is stopped."""

import json
import signal
import subprocess
import time
from pathlib import Path

import pytest
from google.protobuf.json_format import MessageToJson

from harness import ROOT
from sketch.figures import Drawing


def fan(triangles: int) -> str:
    """A strip of triangles, each of which can flip."""
    drawing = Drawing()
    for i in range(triangles + 2):
        drawing.point(f"p{i}", 3 * i, 4 * (i % 2))
        for back, length in ((1, 5), (2, 6))[:i]:
            drawing.hold(f"bar{i}.{back}", "distance", f"p{i - back}", f"p{i}", value=length)
    return MessageToJson(drawing.sketch)


def test_ctrl_c_prints_the_solutions_found_so_far(tmp_path: Path) -> None:
    (tmp_path / "strip.json").write_text(fan(40))
    command: list[str | Path] = [ROOT / "bricard", "enumerate", tmp_path / "strip.json", "--json", "--progress"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stderr
        shown = b""
        while b" found" not in shown.replace(b" 0 found", b""):
            shown += process.stderr.read(1) or pytest.fail(shown.decode())
        # A background job ignores SIGINT, and Java treats the two alike.
        process.send_signal(signal.SIGTERM)
        answer = json.loads(process.communicate(timeout=60)[0])
    distances = [solution.get("distance", 0) for solution in answer["solutions"]]
    assert distances == sorted(distances)
    assert answer["ending"] == "ENDING_CANCELLED" and not answer.get("complete")


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_export_leaves_the_old_file_and_no_other(stop: int, tmp_path: Path) -> None:
    old = tmp_path / "part.stl"
    old.write_text("as it was")
    changed = tmp_path.stat().st_mtime_ns
    model = ROOT / "examples" / "models" / "flange.json"
    with subprocess.Popen([ROOT / "bricard", "export", model, "--tolerance", "0.002", "--output", old]) as process:
        # It first tries whether it can write there.
        while process.poll() is None and (tmp_path.stat().st_mtime_ns == changed or len(list(tmp_path.iterdir())) > 1):
            time.sleep(0.05)
        process.send_signal(stop)
    assert process.returncode in (-stop, 128 + stop)
    assert list(tmp_path.iterdir()) == [old] and old.read_text() == "as it was"
