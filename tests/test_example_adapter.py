"""The adapter that the integrator's guide builds passes the profile that the guide promises."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def test_the_example_adapter_passes_the_core_profile() -> None:
    adapter = [sys.executable, str(ROOT / "conformance" / "examples" / "adapter.py")]
    run = subprocess.run(
        [str(ROOT / "conformance" / "run"), "host", "--profile", "core", "--", *adapter],
        env=os.environ | {"PYTHONPATH": str(ROOT / ".tools" / "stubs")},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stdout + run.stderr
