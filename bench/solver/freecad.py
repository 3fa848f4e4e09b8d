"""FreeCAD's solver in this process, given a sketch as its Sketcher would give it. Only its solve call is timed."""

import cmath
import math
from collections.abc import Sequence
from typing import Any

import planegcs

from bricard.v1.sketch_pb2 import Sketch
from harness import Timing
from sketch.judge import Figure, Place, WrongAnswer, places_of, requests, require_solved


class PlaneGcs:
    def __init__(self, sketch: Sketch, tolerance: float) -> None:
        self.sketch = sketch
        self.tolerance = tolerance
        self.figure = Figure(sketch, places_of(sketch.entities))
        self.system = planegcs.Sketch()
        self.made: dict[str, Any] = {}
        self.numbers: dict[str, Any] = {}
        self._draw()
        for name, kind, operands, value in requests(sketch):
            if value is None:
                self._relate(kind, operands)
            else:
                self.numbers[name] = self.system.add_fixed_param(value)
                self._dimension(kind, operands, self.numbers[name])
        # As in an open sketch, whose diagnosis is done before the user changes anything.
        self.system.solve()

    def edit(self, timing: Timing, changes: Sequence[tuple[str, float]]) -> None:
        for dimension, value in changes:
            self.system.set_param(self.numbers[dimension], value)
            status = timing.time(self.system.solve)
            if status not in (planegcs.SolveStatus.Success, planegcs.SolveStatus.Converged):
                raise WrongAnswer(f"PlaneGCS gives up: {status}")
        places = {name: self._place(name) for name in self.figure.places}
        require_solved(self.sketch, places, dict(changes), "PlaneGCS", self.tolerance)

    def _place(self, name: str) -> Place:
        if self.figure.kind(name) == "circle":
            return self.system.get_circle(self.made[name]).radius, 0, 0
        x, y = self.system.get_point(self.made[name])
        return x, y, 0

    def _draw(self) -> None:
        figure, system = self.figure, self.system
        pinned = {p for c in self.sketch.constraints for name in c.fixed.entities for p in (name, *figure.points(name))}
        for name, (x, y, _) in figure.places.items():
            if figure.kind(name) == "point":
                self.made[name] = (system.add_fixed_point if name in pinned else system.add_point)(x, y)
        for name in figure.entities:
            points = [self.made[point] for point in figure.points(name)]
            match figure.kind(name):
                case "segment":
                    self.made[name] = system.add_line(*points)
                case "circle":
                    radius = system.add_param(figure.places[name][0], fixed=name in pinned)
                    self.made[name] = system.add_circle(*points, radius)
                case "arc":
                    length, start = cmath.polar(figure.span([name]))
                    self.made[name] = system.add_arc_cse(*points, length, start, start + figure.sweep(name))

    def _relate(self, kind: str, names: Sequence[str]) -> None:
        system, made, last = self.system, [self.made[name] for name in names], self.figure.kind(names[-1])
        match kind:
            case "fixed":
                pass
            case "horizontal" | "vertical":
                getattr(system, kind if last == "segment" else f"{kind}_points")(*made)
            case "coincident" | "parallel" | "perpendicular":
                getattr(system, kind)(*made)
            case "equal":
                {"segment": system.equal_length, "arc": system.equal_radius_aa}.get(last, system.equal_radius_cc)(*made)
            case "on" | "collinear":
                for point in self.figure.points(names[0]):
                    getattr(system, f"point_on_{'line' if last == 'segment' else last}")(self.made[point], made[1])
            case "symmetric":
                (system.symmetric_point if last == "point" else system.symmetric_line)(*made)
            case "tangent":
                self._touch(*sorted(names, key=lambda name: self.figure.kind(name) != "segment"))
            case _:
                raise NotImplementedError(kind)

    def _touch(self, first: str, second: str) -> None:
        system, curves, joint = self.system, (self.made[first], self.made[second]), self.figure.joint(first, second)
        if joint is None:
            kinds = (self.figure.kind(name).replace("segment", "line") for name in (first, second))
            getattr(system, "tangent_{}_{}".format(*kinds))(*curves)
            return
        point = self.made[joint[0]]
        drawn = system.calculate_angle_via_point(*curves, point)
        system.set_angle_via_point(*curves, point, math.pi * round(drawn / math.pi))

    def _dimension(self, kind: str, names: Sequence[str], value: object) -> None:
        system, made = self.system, [self.made[name] for name in names]
        points = [self.made[point] for name in names for point in self.figure.points(name)]
        match kind, self.figure.kind(names[-1]):
            case ("length", "segment") | ("distance", "point"):
                system.p2p_distance(*points, value)
            case "distance", "segment":
                system.p2l_distance(*made, value)
            case (("distance_x" | "distance_y"), _):
                coordinates = [system.get_point_param_ids(point)[kind == "distance_y"] for point in points]
                (system.difference if len(points) == 2 else system.equal)(*coordinates, value)
            case (("radius" | "diameter"), shape) | ("angle", "arc" as shape):
                getattr(system, f"{shape}_{kind}")(*made, value)
            case "angle", _:
                system.l2l_angle(*made, value) if len(made) == 2 else system.p2p_angle(*points, value)
            case _:
                raise NotImplementedError(kind)
