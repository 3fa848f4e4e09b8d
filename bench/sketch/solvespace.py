"""SolveSpace's solver in this process. Only its solve call is timed, with its search for faulty constraints off."""

from collections.abc import Mapping, Sequence
from typing import Any

import slvs

from bricard.v1.sketch_pb2 import Sketch
from harness import Timing
from sketch.judge import Place, places_of, require_solved

CONSTANT, SOLVED = 1, 2
"""Its groups: it moves only the second."""


class SolveSpace:
    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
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
        handles = self._build(start, values, held)
        result = timing.time(slvs.solve_sketch, SOLVED, False)
        assert result["result"] == slvs.ResultFlag.OKAY, result
        places: dict[str, Place] = {}
        for name in start:
            x, y = map(slvs.get_param_value, handles[name]["param"][:2])
            places[name] = (x, y, 0)
        require_solved(self.sketch, places, values, "SolveSpace")
        return places

    def _build(self, places: Mapping[str, Place], values: Mapping[str, float], held: str) -> dict[str, Any]:
        slvs.clear_sketch()
        plane = slvs.add_base_2d(CONSTANT)
        normal = slvs.add_normal_3d(CONSTANT, 1, 0, 0, 0)
        pinned = {name for constraint in self.sketch.constraints for name in constraint.fixed.entities}
        made = {
            name: slvs.add_point_2d(CONSTANT if name in pinned else SOLVED, x, y, plane)
            for name, (x, y, _) in places.items()
        }
        for entity in self.sketch.entities:
            segment, arc = entity.segment, entity.arc
            if entity.HasField("segment"):
                made[entity.id] = slvs.add_line_2d(SOLVED, made[segment.start], made[segment.end], plane)
            elif entity.HasField("arc"):
                made[entity.id] = slvs.add_arc(SOLVED, normal, made[arc.center], made[arc.start], made[arc.end], plane)
        self._constrain(made, plane, values)
        if held:
            slvs.dragged(SOLVED, made[held], plane)
        return made

    def _constrain(self, made: Mapping[str, Any], plane: object, values: Mapping[str, float]) -> None:
        entities = {entity.id: entity for entity in self.sketch.entities}
        for constraint in self.sketch.constraints:
            kind = str(constraint.WhichOneof("kind"))
            body = getattr(constraint, kind)
            first, last = body.entities[0], body.entities[-1]
            ends = entities[first].segment.start, entities[first].segment.end
            match kind:
                case "horizontal" | "vertical":
                    getattr(slvs, kind)(SOLVED, made[first], plane)
                case "equal":
                    slvs.equal(SOLVED, made[first], made[last], plane)
                case "length":
                    slvs.distance(SOLVED, made[ends[0]], made[ends[1]], values.get(constraint.id, body.value), plane)
                case "radius":
                    slvs.diameter(SOLVED, made[first], 2 * values.get(constraint.id, body.value))
                case "tangent":
                    slvs.tangent(SOLVED, made[last], made[first], plane)
