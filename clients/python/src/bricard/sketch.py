"""Builds sketches, and looks things up in them."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from google.protobuf import json_format

from bricard import notebook, v1
from bricard.items import by_id, insert, updated
from bricard.kinds import Kind, place_fields

Place = Sequence[float] | v1.Vector


def vector(place: Place) -> v1.Vector:
    if isinstance(place, v1.Vector):
        return place
    if len(place) not in (2, 3):
        raise ValueError(f"A place has two or three coordinates, not {len(place)}.")
    return v1.Vector(x=place[0], y=place[1], z=place[2] if len(place) == 3 else 0)


@dataclass
class Sketch:
    """Entities, constraints and parameters by id. Each method that adds one takes the new id first, and returns it.

    Further keywords are fields of the API's `Entity` (`construction`, `weight`) or `Constraint` (`reference`, `side`).
    """

    dimension: int = 2
    entities: dict[str, v1.Entity] = field(default_factory=dict)
    constraints: dict[str, v1.Constraint] = field(default_factory=dict)
    parameters: dict[str, v1.Parameter] = field(default_factory=dict)

    @staticmethod
    def from_message(message: v1.Sketch) -> "Sketch":
        return Sketch(
            message.dimension or 2,
            by_id(message.entities),
            by_id(message.constraints),
            by_id(message.parameters, "name"),
        )

    @staticmethod
    def from_json(text: str | bytes) -> "Sketch":
        """Reads what a sketch file holds. Bytes may be UTF-8, UTF-16 or UTF-32."""
        return Sketch.from_message(json_format.ParseDict(json.loads(text), v1.Sketch()))

    def message(self) -> v1.Sketch:
        return v1.Sketch(
            dimension=self.dimension,
            entities=self.entities.values(),
            constraints=self.constraints.values(),
            parameters=self.parameters.values(),
        )

    def source(self) -> v1.Source:
        return v1.Source(sketch=self.message())

    def additions(self) -> list[v1.Edit]:
        """The edits that add all of this to a sketch in a session."""
        return [
            *(v1.Edit(set_parameter=parameter) for parameter in self.parameters.values()),
            *(v1.Edit(add_entity=entity) for entity in self.entities.values()),
            *(v1.Edit(add_constraint=constraint) for constraint in self.constraints.values()),
        ]

    def after(self, change: v1.SketchChange) -> "Sketch":
        return Sketch(
            change.dimension or self.dimension,
            updated(self.entities, change.removed_entities, by_id(change.entities)),
            updated(self.constraints, change.removed_constraints, by_id(change.constraints)),
            updated(self.parameters, change.removed_parameters, by_id(change.parameters, "name")),
        )

    def place(self, point: str) -> tuple[float, ...]:
        """The two or three coordinates of a point."""
        entity = self.entities[point]
        if not entity.HasField("point"):
            raise KeyError(f'"{point}" is not a point.')
        return (entity.point.x, entity.point.y, entity.point.z)[: self.dimension]

    def _repr_svg_(self) -> str:
        return notebook.svg(self.source())

    def parameter(self, name: str, value: float = 0, *, expression: str = "", free: bool = False) -> str:
        return insert(self.parameters, name, v1.Parameter(name=name, value=value, expression=expression, free=free))

    def entity(self, id: str, **fields: Any) -> str:
        """Adds an entity of any kind, as in `entity("s", sphere={"center": "c", "radius": 2})`."""
        return insert(self.entities, id, v1.Entity(id=id, **fields))

    def point(self, id: str, x: float, y: float, z: float = 0, **fields: Any) -> str:
        return self.entity(id, point=v1.Vector(x=x, y=y, z=z), **fields)

    def segment(self, id: str, start: str, end: str, **fields: Any) -> str:
        return self.entity(id, segment=v1.Segment(start=start, end=end), **fields)

    def circle(self, id: str, center: str, radius: float, **fields: Any) -> str:
        return self.entity(id, circle=v1.Circle(center=center, radius=radius), **fields)

    def arc(self, id: str, center: str, start: str, end: str, **fields: Any) -> str:
        return self.entity(id, arc=v1.Arc(center=center, start=start, end=end), **fields)

    def constrain(self, id: str, kind: str, *entities: str, **fields: Any) -> str:
        """Adds a constraint of any kind. A keyword that `Constraint` lacks, such as `value`, goes to the kind."""
        if entities:
            fields["entities"] = entities
        return insert(self.constraints, id, v1.Constraint(id=id, **place_fields(v1.Constraint, kind, fields)))

    fixed = Kind(constrain)
    coincident = Kind(constrain)
    on = Kind(constrain)
    horizontal = Kind(constrain)
    vertical = Kind(constrain)
    parallel = Kind(constrain)
    perpendicular = Kind(constrain)
    tangent = Kind(constrain)
    smooth = Kind(constrain)
    equal = Kind(constrain)
    concentric = Kind(constrain)
    midpoint = Kind(constrain)
    symmetric = Kind(constrain)
    collinear = Kind(constrain)
    coplanar = Kind(constrain)
    within = Kind(constrain)
    equation = Kind(constrain)
    linear_pattern = Kind(constrain)
    circular_pattern = Kind(constrain)
    mirror = Kind(constrain)
    offset = Kind(constrain)
    distance = Kind(constrain)
    distance_x = Kind(constrain)
    distance_y = Kind(constrain)
    distance_z = Kind(constrain)
    length = Kind(constrain)
    radius = Kind(constrain)
    diameter = Kind(constrain)
    angle = Kind(constrain)
    distance_along = Kind(constrain)
    perimeter = Kind(constrain)
    area = Kind(constrain)
