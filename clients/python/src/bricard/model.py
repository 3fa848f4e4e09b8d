"""Builds models, and looks things up in them."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from google.protobuf import json_format

from bricard import v1
from bricard.items import by_id, insert, updated
from bricard.kinds import Kind, place_fields


@dataclass
class Model:
    """Nodes and requirements by id. Each method that adds one takes the new id first, and returns it.

    Adding a node makes it the `root`, which queries are about.
    """

    nodes: dict[str, v1.Node] = field(default_factory=dict)
    requirements: dict[str, v1.Requirement] = field(default_factory=dict)
    root: str = ""
    bounds: v1.Box | None = None

    @staticmethod
    def from_message(message: v1.Model) -> "Model":
        bounds = message.bounds if message.HasField("bounds") else None
        return Model(by_id(message.nodes), by_id(message.requirements), message.root, bounds)

    @staticmethod
    def from_json(text: str | bytes) -> "Model":
        """Reads what a model file holds. Bytes may be UTF-8, UTF-16 or UTF-32."""
        return Model.from_message(json_format.ParseDict(json.loads(text), v1.Model()))

    def message(self) -> v1.Model:
        return v1.Model(
            nodes=self.nodes.values(), requirements=self.requirements.values(), root=self.root, bounds=self.bounds
        )

    def source(self) -> v1.Source:
        return v1.Source(model=self.message())

    def after(self, change: v1.ModelChange) -> "Model":
        return Model(
            updated(self.nodes, change.removed_nodes, by_id(change.nodes)),
            updated(self.requirements, change.removed_requirements, by_id(change.requirements)),
            change.root,
            change.bounds if change.HasField("bounds") else None,
        )

    def within(self, min: Sequence[float], max: Sequence[float]) -> None:
        """Sets the part of space that queries look at."""
        self.bounds = v1.Box(min=min, max=max)

    def require(self, id: str, node: str, *, empty: bool) -> str:
        """Demands that a node be empty, or that it not be."""
        return insert(self.requirements, id, v1.Requirement(id=id, node=node, empty=empty))

    def node(self, id: str, kind: str, *operands: str, **fields: Any) -> str:
        """Adds a node of any kind, as in `node("slab", "extrusion", "outline", min=0, max=2)`."""
        if operands:
            several = len(operands) > 1 or "operands" in getattr(v1.Node(), kind).DESCRIPTOR.fields_by_name
            fields |= {"operands": operands} if several else {"operand": operands[0]}
        self.root = insert(self.nodes, id, v1.Node(id=id, **place_fields(v1.Node, kind, fields)))
        return id

    implicit = Kind(node)
    ball = Kind(node)
    box = Kind(node)
    half_space = Kind(node)
    cylinder = Kind(node)
    cone = Kind(node)
    torus = Kind(node)
    union = Kind(node)
    intersection = Kind(node)
    difference = Kind(node)
    complement = Kind(node)
    transform = Kind(node)
    projection = Kind(node)
    minkowski_sum = Kind(node)
    sweep = Kind(node)
    parametric = Kind(node)
    extrusion = Kind(node)
    revolution = Kind(node)
    offset = Kind(node)
    profile = Kind(node)
