"""Sketcher's geometry as Bricard's entities.

Geometry number N, counted from 1 as in FreeCAD's list of elements, becomes `gN`, with the points `gN.start`, `gN.end`
and `gN.center`. The axes and external geometry are added, fixed, when a constraint first refers to them.
"""

from typing import Any, TypeAlias

import FreeCAD
import Part

import bricard
from bricard_freecad.errors import Untranslatable

# FreeCAD's own modules come without types.
SketchObject: TypeAlias = Any
Curve: TypeAlias = Any
Vector: TypeAlias = Any

EDGE, START, END, CENTER = range(4)
H_AXIS, V_AXIS, FIRST_EXTERNAL, NO_GEOMETRY = -1, -2, -3, -2000
POINT_NAMES = {START: "start", END: "end", CENTER: "center"}


def curve_id(index: int) -> str:
    return f"g{index + 1}" if index >= 0 else {H_AXIS: "h-axis", V_AXIS: "v-axis"}.get(index, f"external{-index - 2}")


class Entities:
    def __init__(self, source: SketchObject, sketch: bricard.Sketch) -> None:
        self._source = source
        self._sketch = sketch
        self.curves: list[Curve] = source.Geometry

    def add_own(self, index: int) -> None:
        self._add(index, self.curves[index], self._source.getConstruction(index))

    def operand(self, index: int, position: int = EDGE) -> str:
        """The id of what a constraint names: a curve, or one of its points."""
        id = curve_id(index)
        if index < 0 and id not in self._sketch.entities:
            self._add(index, self._given(index), True)
            self._sketch.fixed(f"{id}.fixed", id)
        if id not in self._sketch.entities:
            raise Untranslatable(f"geometry {index + 1}")
        kind = self.kind(id)
        if position == EDGE or kind == "point":
            return id
        if kind == "spline":
            return self._sketch.entities[id].spline.control_points[0 if position == START else -1]
        return f"{id}.{POINT_NAMES[position]}"

    def kind(self, id: str) -> str:
        return str(self._sketch.entities[id].WhichOneof("kind"))

    def helper_point(self, id: str, at: Vector) -> str:
        return self._sketch.point(id, at.x, at.y, construction=True)

    def helper_segment(self, start: str, end: str) -> str:
        id = f"{start}-{end}"
        return id if id in self._sketch.entities else self._sketch.segment(id, start, end, construction=True)

    def _add(self, index: int, curve: Curve, construction: bool) -> None:
        id = curve_id(index)

        def points(*positions: int) -> dict[str, str]:
            names = ((POINT_NAMES[position], self._source.getPoint(index, position)) for position in positions)
            return {name: self.helper_point(f"{id}.{name}", at) for name, at in names}

        def axes() -> dict[str, object]:
            major = self.helper_point(f"{id}.major", curve.Center + curve.XAxis * curve.MajorRadius)
            return {"major": major, "minor_radius": curve.MinorRadius}

        kind: dict[str, object]
        match curve.TypeId.removeprefix("Part::Geom"):
            case "Point":
                kind = {"point": {"x": curve.X, "y": curve.Y}}
            case "LineSegment":
                kind = {"segment": points(START, END)}
            case "Circle":
                kind = {"circle": {**points(CENTER), "radius": curve.Radius}}
            case "ArcOfCircle":
                kind = {"arc": points(CENTER, START, END)}
            case "Ellipse":
                kind = {"ellipse": {**points(CENTER), **axes()}}
            case "ArcOfEllipse":
                kind = {"elliptical_arc": {**points(CENTER, START, END), **axes()}}
            case "BSplineCurve":
                kind = {"spline": self._spline(id, curve)}
            case other:
                raise Untranslatable(other)
        self._sketch.entity(id, construction=construction, **kind)

    def _spline(self, id: str, curve: Curve) -> dict[str, object]:
        if curve.isPeriodic():
            raise Untranslatable("periodic BSplineCurve")
        poles = [self.helper_point(f"{id}.pole{i}", at) for i, at in enumerate(curve.getPoles())]
        return {
            "control_points": poles,
            "degree": curve.Degree,
            "knots": curve.KnotSequence,
            "weights": curve.getWeights(),
        }

    def _given(self, index: int) -> Curve:
        """A curve with the kind and radius of an axis or of external geometry. Its points come from the sketch."""
        if index > FIRST_EXTERNAL:
            return Part.LineSegment()
        links = [(owner, name) for owner, names in self._source.ExternalGeometry for name in names]
        owner, name = links[FIRST_EXTERNAL - index]
        shape = owner.Shape.getElement(name) if name else owner.Shape
        if shape.ShapeType == "Vertex":
            return Part.Point(self._source.getPoint(index, START))
        curve = shape.Curve if shape.ShapeType == "Edge" else shape
        normal = self._source.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
        if isinstance(curve, Part.Line):
            # A line along the sketch's normal is seen as a point.
            end_on = curve.Direction.cross(normal).Length < 1e-9
            return Part.Point(self._source.getPoint(index, START)) if end_on else Part.LineSegment()
        if isinstance(curve, Part.Circle) and curve.Axis.cross(normal).Length < 1e-9:
            return curve if shape.isClosed() else Part.ArcOfCircle(curve, 0, 1)
        raise Untranslatable(f"external {type(curve).__name__}")
