"""Generates the Python stubs of proto/ into .tools/stubs, for the benchmarks and the tests."""

import sys
from importlib.resources import files
from pathlib import Path

from grpc_tools import protoc

ROOT = Path(__file__).resolve().parent.parent


def main() -> int:
    stubs = ROOT / ".tools" / "stubs"
    stubs.mkdir(parents=True, exist_ok=True)
    includes = [f"-I{ROOT / 'proto'}", f"-I{files('grpc_tools') / '_proto'}"]
    outputs = [f"--{kind}_out={stubs}" for kind in ("python", "pyi", "grpc_python")]
    sources = sorted(map(str, (ROOT / "proto" / "bricard").rglob("*.proto")))
    return int(protoc.main(["protoc", *includes, *outputs, *sources]))


if __name__ == "__main__":
    sys.exit(main())
