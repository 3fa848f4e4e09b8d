"""What the builders share. They know no kind's fields, so a new kind is reached by its name at once."""

from collections.abc import Callable
from typing import Any, Protocol

from google.protobuf.message import Message


class Add(Protocol):
    def __call__(self, id: str, *operands: str, **fields: Any) -> str: ...


class Kind:
    """A method that is the builder's general one, with its own name as the kind."""

    def __init__(self, general: Callable[..., str]) -> None:
        self._general = general

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, builder: object, owner: type) -> Add:
        return lambda id, *operands, **fields: self._general(builder, id, self._name, *operands, **fields)


def place_fields(item: type[Message], kind: str, fields: dict[str, Any]) -> dict[str, Any]:
    """The arguments of a constraint or a node. A field that it does not have itself goes to its kind."""
    beside = {field.name for field in item.DESCRIPTOR.fields if field.containing_oneof is None}
    own = {name: value for name, value in fields.items() if name not in beside}
    return {name: fields[name] for name in fields.keys() & beside} | {kind: own}
