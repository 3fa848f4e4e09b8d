"""Writes the generated parts of the package. Every build runs it, so they always follow proto/.

- `bricard.v1`: protoc's messages and stubs, with all messages and enum values under the one name.
- `bricard.aio.rpc`: a typed method for each RPC.
- `bricard.blocking`: `bricard.aio` without its awaits. Only the transport is written for each.
"""

import keyword
import re
import shutil
import tempfile
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path
from typing import Any

from google.protobuf.descriptor_pb2 import FileDescriptorProto, FileDescriptorSet, MethodDescriptorProto
from grpc_tools import protoc
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
PROTO = HERE.parent.parent / "proto"
PACKAGE = HERE / "src" / "bricard"
NOTICE = "# Written by generate.py. Do not edit.\n"

WITHOUT_AWAITS = {
    r"\b(async|await) ": "",
    r"\bAsync(?=Generator|Iterator)": "",
    r"\bGenerator\[([\w.]+), None\]": r"Generator[\1, None, None]",
    r"\ba(closing|close|next)\b": r"\1",
    r"\b__a(enter|exit)__": r"__\1__",
    r"\bbricard\.aio\b": "bricard.blocking",
}

RPC_HEADING = '''"""Every RPC of the API, with request ids, deadlines, retries and typed errors."""

from collections.abc import AsyncGenerator

from bricard import v1
from bricard.aio.calls import Calls
from bricard.aio.transport import Duplex
from bricard.cancellation import Cancellation
'''

RPC_METHOD = """
    {prefix}def {name}(
        self, {request}*, timeout: float | None = None, cancellation: Cancellation | None = None
    ) -> {result}:
        {comment!r}
        return {call}({path!r}, {arguments}, timeout, cancellation)
"""


class Hook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # A source distribution has no proto/ above it, and holds the generated files already.
        if not (HERE / "PKG-INFO").exists():
            generate()


def generate() -> None:
    protos = compile_protos()
    (PACKAGE / "v1" / "__init__.py").write_text(NOTICE + "".join(exports(protos)), "utf-8")
    (PACKAGE / "aio" / "rpc.py").write_text(NOTICE + "".join(rpcs(protos)), "utf-8")
    for module in (PACKAGE / "aio").glob("*.py"):
        if module.name != "transport.py":
            text = module.read_text("utf-8").removeprefix(NOTICE)
            for pattern, replacement in WITHOUT_AWAITS.items():
                text = re.sub(pattern, replacement, text)
            (PACKAGE / "blocking" / module.name).write_text(NOTICE + text, "utf-8")


def compile_protos() -> list[FileDescriptorProto]:
    sources = sorted(map(str, (PROTO / "bricard").rglob("*.proto")))
    if not sources:
        raise SystemExit(f"There are no .proto files in {PROTO}. Build from a whole checkout.")
    shutil.rmtree(PACKAGE / "v1", ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        descriptors = Path(scratch, "descriptors")
        arguments = [f"-I{PROTO}", f"-I{files('grpc_tools') / '_proto'}", f"-o{descriptors}", "--include_source_info"]
        arguments += [f"--{kind}_out={PACKAGE.parent}" for kind in ("python", "pyi", "grpc_python")]
        if protoc.main(["protoc", *arguments, *sources]) != 0:
            raise SystemExit("protoc failed.")
        return list(FileDescriptorSet.FromString(descriptors.read_bytes()).file)


def exports(protos: list[FileDescriptorProto]) -> Iterator[str]:
    for proto in protos:
        names = [message.name for message in proto.message_type]
        names += [name for enum in proto.enum_type for name in (enum.name, *(value.name for value in enum.value))]
        yield from (f"from .{Path(proto.name).stem}_pb2 import {name} as {name}\n" for name in names)


def rpcs(protos: list[FileDescriptorProto]) -> Iterator[str]:
    yield RPC_HEADING
    for proto in protos:
        comments = {tuple(at.path): " ".join(at.leading_comments.split()) for at in proto.source_code_info.location}
        for i, service in enumerate(proto.service):
            place = (proto.SERVICE_FIELD_NUMBER, i)
            yield f"\n\nclass {service.name}:\n    {comments[place]!r}\n\n"
            yield "    def __init__(self, calls: Calls) -> None:\n        self._calls = calls\n"
            for j, method in enumerate(service.method):
                path = f"/{proto.package}.{service.name}/{method.name}"
                yield rpc(method, path, comments[(*place, service.METHOD_FIELD_NUMBER, j)])
    yield "\n\nclass Services:\n    def __init__(self, calls: Calls) -> None:\n"
    for name in (service.name for proto in protos for service in proto.service):
        yield f"        self.{snake_case(name.removesuffix('Service'))} = {name}(calls)\n"


def rpc(method: MethodDescriptorProto, path: str, comment: str) -> str:
    request, response = (name.removeprefix(".bricard.") for name in (method.input_type, method.output_type))
    shape = {"prefix": "", "request": f"request: {request}, ", "arguments": f"request, {response}"}
    if method.client_streaming:
        shape |= {"request": "", "arguments": response}
        shape |= {"result": f"Duplex[{request}, {response}]", "call": "self._calls.duplex"}
    elif method.server_streaming:
        shape |= {"result": f"AsyncGenerator[{response}, None]", "call": "self._calls.stream"}
    else:
        shape |= {"prefix": "async ", "result": response, "call": "await self._calls.unary"}
    return RPC_METHOD.format(name=snake_case(method.name), comment=comment, path=path, **shape)


def snake_case(name: str) -> str:
    word = re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower()
    return word + "_" if keyword.iskeyword(word) else word


if __name__ == "__main__":
    generate()
