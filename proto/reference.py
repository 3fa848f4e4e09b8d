"""Writes docs/reference.md from the comments in the .proto files. With --check, only says whether it is current."""

import sys
import tempfile
from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path

from google.protobuf.descriptor_pb2 import (
    DescriptorProto,
    EnumDescriptorProto,
    FieldDescriptorProto,
    FileDescriptorProto,
    FileDescriptorSet,
    ServiceDescriptorProto,
)
from grpc_tools import protoc

HERE = Path(__file__).resolve().parent
PAGE = HERE.parent / "docs" / "reference.md"
PACKAGE = ".bricard.v1."
PREFACE = """# API reference

Every service, message and enum of `bricard.v1`. `proto/reference.py` writes this page from
[the contract](../proto/bricard/v1), so change that. JSON spells each field in lowerCamelCase. [The gRPC API](api.md)
says how the parts work together.
"""

Trail = tuple[int, ...]
"""The field numbers and indices that lead to something in a file's descriptor."""


def link(full_name: str) -> str:
    name = full_name.removeprefix(PACKAGE)
    return f"`{name[1:]}`" if name == full_name else f"[{name}](#{name.replace('.', '').lower()})"


def table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    if rows:
        cells = [[cell.replace("|", "\\|") for cell in row] for row in (heading, ["---"] * len(heading), *rows)]
        yield "\n".join(f"| {' | '.join(row)} |" for row in cells)


class Chapter:
    """The paragraphs for one file."""

    def __init__(self, file: FileDescriptorProto) -> None:
        self.file = file
        self.comments = {tuple(at.path): " ".join(at.leading_comments.split()) for at in file.source_code_info.location}

    def paragraphs(self) -> Iterator[str]:
        yield f"## {Path(self.file.name).name}"
        for i, service in enumerate(self.file.service):
            yield from self._service(service, (FileDescriptorProto.SERVICE_FIELD_NUMBER, i))
        for i, message in enumerate(self.file.message_type):
            yield from self._message(message, "", (FileDescriptorProto.MESSAGE_TYPE_FIELD_NUMBER, i))
        for i, enum in enumerate(self.file.enum_type):
            yield from self._enum(enum, "", (FileDescriptorProto.ENUM_TYPE_FIELD_NUMBER, i))

    def _service(self, service: ServiceDescriptorProto, trail: Trail) -> Iterator[str]:
        yield from (f"### {service.name}", self.comments[trail])
        rows = [
            (
                f"`{method.name}`",
                "a stream of " * method.client_streaming + link(method.input_type),
                "a stream of " * method.server_streaming + link(method.output_type),
                self.comments[*trail, service.METHOD_FIELD_NUMBER, i],
            )
            for i, method in enumerate(service.method)
        ]
        yield from table(("method", "takes", "gives", "does"), rows)

    def _message(self, message: DescriptorProto, outer: str, trail: Trail) -> Iterator[str]:
        yield from (f"### {outer}{message.name}", self.comments[trail])
        rows = [
            (f"`{field.name}`", self._type(message, field), self.comments[*trail, message.FIELD_FIELD_NUMBER, i])
            for i, field in enumerate(message.field)
        ]
        yield from table(("field", "type", "means"), rows)
        scope = f"{outer}{message.name}."
        for i, inner in enumerate(message.nested_type):
            yield from self._message(inner, scope, (*trail, message.NESTED_TYPE_FIELD_NUMBER, i))
        for i, enum in enumerate(message.enum_type):
            yield from self._enum(enum, scope, (*trail, message.ENUM_TYPE_FIELD_NUMBER, i))

    @staticmethod
    def _type(message: DescriptorProto, field: FieldDescriptorProto) -> str:
        name = link(field.type_name) if field.type_name else field.Type.Name(field.type).removeprefix("TYPE_").lower()
        if field.proto3_optional:
            return f"optional {name}"
        if field.HasField("oneof_index"):
            return f"{name}, as one `{message.oneof_decl[field.oneof_index].name}`"
        return "repeated " * (field.label == field.LABEL_REPEATED) + name

    def _enum(self, enum: EnumDescriptorProto, outer: str, trail: Trail) -> Iterator[str]:
        yield from (f"### {outer}{enum.name}", self.comments[trail])
        rows = [
            (f"`{value.name}`", self.comments[*trail, enum.VALUE_FIELD_NUMBER, i]) for i, value in enumerate(enum.value)
        ]
        yield from table(("value", "means"), rows)


def descriptors() -> list[FileDescriptorProto]:
    with tempfile.TemporaryDirectory() as folder:
        image = Path(folder, "image")
        options = [f"-I{HERE}", f"-I{files('grpc_tools') / '_proto'}", "--include_source_info", f"-o{image}"]
        if protoc.main(["protoc", *options, *map(str, (HERE / "bricard").rglob("*.proto"))]):
            sys.exit(1)
        return sorted(FileDescriptorSet.FromString(image.read_bytes()).file, key=lambda file: file.name)


def main() -> None:
    every = descriptors()
    services = ", ".join(link(PACKAGE + service.name) for file in every for service in file.service)
    chapters = [paragraph for file in every for paragraph in Chapter(file).paragraphs()]
    text = "\n\n".join([PREFACE.strip(), f"The services are {services}.", *chapters]) + "\n"
    if "--check" not in sys.argv:
        PAGE.write_text(text, encoding="utf-8")
    elif PAGE.read_text(encoding="utf-8") != text:
        sys.exit("docs/reference.md is out of date. Run: .tools/check/bin/python proto/reference.py")


if __name__ == "__main__":
    main()
