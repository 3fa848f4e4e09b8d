"""Sketcher's constraints as Bricard's.

Constraint number N, counted from 1 as in FreeCAD's list, gets the id `N`. If it takes several, the rest are `N.1`, ...
"""

import math
import re
from typing import Any, TypeAlias

import bricard
from bricard_freecad.errors import Untranslatable
from bricard_freecad.geometry import CENTER, EDGE, END, NO_GEOMETRY, START, Entities

Constraint: TypeAlias = Any

SAME_OPERANDS = {
    "Coincident": "coincident",
    "Horizontal": "horizontal",
    "Vertical": "vertical",
    "Parallel": "parallel",
    "Equal": "equal",
    "PointOnObject": "on",
    "Symmetric": "symmetric",
    "Block": "fixed",
}
_ROUND = ("circle", "arc")
_MAJOR_AXIS, _MINOR_AXIS, _FOCUS, _OTHER_FOCUS, _POLE, _KNOT = 1, 2, 3, 4, 9, 10


def number_of(id: str) -> int | None:
    """FreeCAD's number for one of Bricard's constraints. Those that only hold helpers in place have none."""
    head = id.partition(".")[0]
    return int(head) if head.isdigit() else None


def alignment(constraint: Constraint) -> tuple[int, int]:
    """What an InternalAlignment ties its geometry to. Only its saved form tells."""
    kind, index = (re.search(rf'InternalAlignment{name}="(-?\d+)"', constraint.Content) for name in ("Type", "Index"))
    return int(kind[1]) if kind else 0, int(index[1]) if index else 0


def knot_points(constraints: list[Constraint]) -> dict[int, tuple[int, int]]:
    """For each point that only marks a knot, the index of its spline and of that knot."""
    marks = (each for each in constraints if each.Type == "InternalAlignment" and alignment(each)[0] == _KNOT)
    return {each.First: (each.Second, alignment(each)[1]) for each in marks}


class Translator:
    """Translates one constraint. `offset` is then what to add to FreeCAD's value of a dimension to get Bricard's."""

    def __init__(self, entities: Entities, sketch: bricard.Sketch, number: int, constraint: Constraint) -> None:
        self._entities = entities
        self._sketch = sketch
        self._number = number
        self._constraint = constraint
        self._added = 0
        c = constraint
        places = ((c.First, c.FirstPos), (c.Second, c.SecondPos), (c.Third, c.ThirdPos))
        self.places = [place for place in places if place[0] != NO_GEOMETRY]
        self.offset = 0.0

    def translate(self) -> None:
        kind, value = self._constraint.Type, self._constraint.Value
        operands = [self._entities.operand(*place) for place in self.places]
        curves = [self._entities.operand(index) for index, _ in self.places]
        match kind:
            case "Distance":
                self._add("length" if len(operands) == 1 else "distance", *operands, value=value)
            case "DistanceX" | "DistanceY":
                if self.places[0][1] == EDGE:
                    operands = [self._entities.operand(self.places[0][0], end) for end in (START, END)]
                self._add(f"distance_{kind[-1].lower()}", *operands, value=value)
            case "Radius" | "Weight":
                self._add("radius", *operands, value=value)
            case "Diameter":
                self._add("diameter", *operands, value=value)
            case "Angle":
                self._angle(curves, operands)
            case "Tangent":
                self._add("tangent", *curves[:2], *self._joint(curves, operands))
            case "Perpendicular":
                self._perpendicular(curves, self._joint(curves, operands))
            case "InternalAlignment":
                self._align(*curves)
            case _ if kind in SAME_OPERANDS:
                self._add(SAME_OPERANDS[kind], *operands)
            case _:
                raise Untranslatable(kind)

    def _add(self, kind: str, *entities: str, **fields: float) -> None:
        id = f"{self._number}.{self._added}" if self._added else str(self._number)
        self._sketch.constrain(id, kind, *entities, **fields)
        self._added += 1

    def _joint(self, curves: list[str], operands: list[str]) -> list[str]:
        """The point at which two curves meet, if the constraint has one. Naming an end also joins it to the other."""
        if len(operands) == 3:
            return operands[2:]
        if operands == curves:
            return []
        self._add("on" if operands[1] == curves[1] else "coincident", *operands)
        return operands[:1]

    def _direction(self, curve: str, point: str) -> tuple[str, float]:
        """A segment, and the angle from it to the curve's direction at a point."""
        if self._entities.kind(curve) == "segment":
            return curve, 0
        if self._entities.kind(curve) in _ROUND:
            return self._entities.helper_segment(f"{curve}.center", point), math.pi / 2
        raise Untranslatable(f"{self._constraint.Type} on a curve that is neither straight nor circular")

    def _perpendicular(self, curves: list[str], joint: list[str]) -> None:
        kinds = [self._entities.kind(curve) for curve in curves[:2]]
        if joint:
            (first, first_turn), (second, second_turn) = (self._direction(curve, *joint) for curve in curves[:2])
            self._add("perpendicular" if first_turn == second_turn else "parallel", first, second)
        elif kinds == ["segment", "segment"]:
            self._add("perpendicular", *curves)
        elif "segment" in kinds and any(kind in _ROUND for kind in kinds):
            line, circle = curves if kinds[0] == "segment" else reversed(curves)
            self._add("on", f"{circle}.center", line)
        else:
            raise Untranslatable("Perpendicular between such curves")

    def _angle(self, curves: list[str], operands: list[str]) -> None:
        if len(curves) == 3:
            (first, first_turn), (second, second_turn) = (self._direction(c, operands[2]) for c in curves[:2])
            curves, self.offset = [first, second], first_turn - second_turn
        elif len(curves) == 2:
            # A line that is named by its end counts as running backwards.
            self.offset = math.pi * (sum(position == END for _, position in self.places) % 2)
        self._add("angle", *curves, value=self._constraint.Value + self.offset)

    def _align(self, guide: str, curve: str) -> None:
        kind, index = alignment(self._constraint)
        if kind == _POLE:
            # FreeCAD keeps the circle's radius equal to the weight, whatever it is drawn as.
            self._sketch.entities[guide].circle.radius = self._sketch.entities[curve].spline.weights[index]
            self._add("coincident", f"{guide}.center", f"{curve}.pole{index}")
        elif kind == _MAJOR_AXIS:
            ends = (f"{guide}.start", f"{guide}.end")
            major = self._sketch.place(f"{curve}.major")
            self._add(
                "coincident", min(ends, key=lambda end: math.dist(self._sketch.place(end), major)), f"{curve}.major"
            )
            self._add("midpoint", f"{curve}.center", guide)
        elif kind == _MINOR_AXIS:
            self._add("midpoint", f"{curve}.center", guide)
            self._add("perpendicular", guide, self._half_axis(curve))
            self._add("on", f"{guide}.start", curve)
        elif kind in (_FOCUS, _OTHER_FOCUS):
            # A focus lies on the major axis, at half that axis from an end of the minor one.
            self._add("on", guide, self._half_axis(curve))
            self._add("equal", self._entities.helper_segment(guide, self._minor_end(curve)), self._half_axis(curve))
        else:
            raise Untranslatable("InternalAlignment")

    def _half_axis(self, ellipse: str) -> str:
        return self._entities.helper_segment(f"{ellipse}.center", f"{ellipse}.major")

    def _minor_end(self, ellipse: str) -> str:
        end = f"{ellipse}.minor"
        if end not in self._sketch.entities:
            curve = self._entities.curves[self.places[1][0]]
            self._entities.helper_point(end, curve.Center + curve.YAxis * curve.MinorRadius)
            half = self._entities.helper_segment(self._entities.operand(self.places[1][0], CENTER), end)
            self._sketch.on(f"{end}.on", end, ellipse)
            self._sketch.perpendicular(f"{end}.square", half, self._half_axis(ellipse))
        return end
