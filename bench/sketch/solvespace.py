"""SolveSpace's solver in this process. Only its solve call is timed, with its search for faulty constraints off."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import slvs

from bricard.v1.sketch_pb2 import Sketch
from harness import Timing
from sketch.judge import TOLERANCE, Figure, Place, WrongAnswer, places_of, requests, require_solved

CONSTANT, SOLVED = 1, 2
"""Its groups: it moves only the second."""


class SolveSpace:
    def __init__(self, sketch: Sketch, tolerance: float = TOLERANCE) -> None:
        self.sketch = sketch
        self.tolerance = tolerance
        self.places = places_of(sketch.entities)
        self.values: dict[str, float] = {}

    def solve(self, timing: Timing) -> None:
        self.places = self._solve(timing, places_of(self.sketch.entities), {})
        self.values = {}

    def edit(self, timing: Timing, changes: Sequence[tuple[str, float]]) -> None:
        for dimension, value in changes:
            self.values[dimension] = value
            self.places = self._solve(timing, self.places, self.values)

    def drag(self, timing: Timing, point: str, step: Place, frames: int) -> None:
        places = self.places
        for _ in range(frames):
            x, y, _z = places[point]
            places = self._solve(timing, {**places, point: (x + step[0], y + step[1], 0)}, self.values, held=point)

    def _solve(
        self, timing: Timing, start: Mapping[str, Place], values: Mapping[str, float], held: str = ""
    ) -> dict[str, Place]:
        system = System(self.sketch, start, values)
        if held:
            slvs.dragged(SOLVED, system.made[held], system.plane)
        result = timing.time(slvs.solve_sketch, SOLVED, False)
        if result["result"] not in (slvs.ResultFlag.OKAY, slvs.ResultFlag.REDUNDANT_OKAY):
            raise WrongAnswer(f"SolveSpace gives up: {result}")
        places = {name: system.place(name) for name in start}
        require_solved(self.sketch, places, values, "SolveSpace", self.tolerance)
        return places


class System:
    """A sketch in SolveSpace's terms. It has one at a time."""

    def __init__(self, sketch: Sketch, places: Mapping[str, Place], values: Mapping[str, float]) -> None:
        slvs.clear_sketch()
        self.figure = figure = Figure(sketch, places)
        self.plane = plane = slvs.add_base_2d(CONSTANT)
        normal = slvs.add_normal_3d(CONSTANT, 1, 0, 0, 0)
        self.origin, *units = (slvs.add_point_2d(CONSTANT, x, y, plane) for x, y in ((0, 0), (1, 0), (0, 1)))
        self.axes = [slvs.add_line_2d(CONSTANT, self.origin, unit, plane) for unit in units]
        pinned = {p for c in sketch.constraints for name in c.fixed.entities for p in (name, *figure.points(name))}
        self.numbers: dict[str, Any] = {}
        for name, (x, y, _) in places.items():
            group = CONSTANT if name in pinned else SOLVED
            is_point = figure.kind(name) == "point"
            self.numbers[name] = (
                slvs.add_point_2d(group, x, y, plane) if is_point else slvs.add_distance(group, x, plane)
            )
        self.made = dict(self.numbers)
        for name in figure.entities:
            points = [self.made[point] for point in figure.points(name)]
            match figure.kind(name):
                case "segment":
                    self.made[name] = slvs.add_line_2d(SOLVED, *points, plane)
                case "arc":
                    self.made[name] = slvs.add_arc(CONSTANT if name in pinned else SOLVED, normal, *points, plane)
                case "circle":
                    self.made[name] = slvs.add_circle(SOLVED, normal, *points, self.numbers[name], plane)
        for name, kind, operands, value in requests(sketch):
            if value is None:
                self._relate(kind, operands)
            else:
                self._dimension(kind, operands, values.get(name, value))

    def place(self, name: str) -> Place:
        first, second = self.numbers[name]["param"][:2]
        return slvs.get_param_value(first), slvs.get_param_value(second) if self._is_point(name) else 0, 0

    def _is_point(self, name: str) -> bool:
        return self.figure.kind(name) == "point"

    def _add(self, kind: str, value: float = 0, **operands: object) -> None:
        slvs.add_constraint(SOLVED, slvs.ConstraintType[kind], self.plane, value, **operands)

    def _line(self, start: object, end: object) -> object:
        return slvs.add_line_2d(SOLVED, start, end, self.plane)

    def _relate(self, kind: str, names: Sequence[str]) -> None:
        made = [self.made[name] for name in names]
        match kind:
            case "fixed":
                pass
            case "horizontal" | "vertical":
                getattr(slvs, kind)(SOLVED, self._line(*made) if len(made) == 2 else made[0], self.plane)
            case "coincident" | "equal" | "parallel" | "perpendicular":
                getattr(slvs, kind)(SOLVED, *made, self.plane)
            case "on" | "collinear":
                rule = "PT_ON_LINE" if self.figure.kind(names[1]) == "segment" else "PT_ON_CIRCLE"
                for point in self.figure.points(names[0]):
                    self._add(rule, ptA=self.made[point], entityA=made[1])
            case "symmetric" if self._is_point(names[2]):
                self._add("AT_MIDPOINT", ptA=made[2], entityA=self._line(*made[:2]))
            case "symmetric":
                self._add("SYMMETRIC_LINE", ptA=made[0], ptB=made[1], entityA=made[2])
            case "tangent":
                self._touch(*sorted(names, key=lambda name: self.figure.kind(name) == "segment"))
            case _:
                raise NotImplementedError(kind)

    def _touch(self, arc: str, other: str) -> None:
        joint = self.figure.joint(arc, other)
        if joint is None:
            raise NotImplementedError("tangent curves with no common end")
        at_end = [int(self.figure.points(name)[-1] == point) for name, point in zip((arc, other), joint, strict=True)]
        rule = "ARC_LINE_TANGENT" if self.figure.kind(other) == "segment" else "CURVE_CURVE_TANGENT"
        self._add(rule, entityA=self.made[arc], entityB=self.made[other], other=at_end[0], other2=at_end[1])

    def _dimension(self, kind: str, names: Sequence[str], value: float) -> None:
        made = [self.made[name] for name in names]
        points = [self.made[point] for name in names for point in self.figure.points(name)]
        match kind, self.figure.kind(names[-1]):
            case ("length", "segment") | ("distance", "point"):
                self._add("PT_PT_DISTANCE", value, ptA=points[0], ptB=points[1])
            case "distance", "segment":
                side = self.figure.offset(self.figure.at(names[0]), names[1])
                self._add("PT_LINE_DISTANCE", math.copysign(value, -side), ptA=made[0], entityA=made[1])
            case (("distance_x" | "distance_y"), _):
                start, end = [self.origin, *points][-2:]
                self._add("PROJ_PT_DISTANCE", -value, ptA=start, ptB=end, entityA=self.axes[kind == "distance_y"])
            case (("radius" | "diameter"), _):
                slvs.diameter(SOLVED, made[0], 2 * value if kind == "radius" else value)
            case "angle", shape:
                arms = [self._line(points[0], end) for end in points[1:]] if shape == "arc" else [self.axes[0], *made]
                self._add("ANGLE", math.degrees(value), entityA=arms[-2], entityB=arms[-1])
            case _:
                raise NotImplementedError(kind)
