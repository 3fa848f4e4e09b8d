"""Measures an answer afresh, so that no time is reported for a wrong one."""

import cmath
import itertools
import math
from collections.abc import Iterable, Iterator, Mapping

from bricard.v1.sketch_pb2 import Entity, Sketch

Place = tuple[float, float, float]
TOLERANCE = 1e-9


def places_of(entities: Iterable[Entity]) -> dict[str, Place]:
    return {each.id: (each.point.x, each.point.y, each.point.z) for each in entities if each.HasField("point")}


def require_solved(sketch: Sketch, places: Mapping[str, Place], values: Mapping[str, float], who: str) -> None:
    """Raises unless the points, placed so, meet every constraint with the dimensions changed to these values."""
    size = math.hypot(*(max(axis) - min(axis) for axis in zip(*places.values(), strict=True)))
    for name, error in _errors(sketch, places, values):
        if not abs(error) <= TOLERANCE * size:
            raise AssertionError(f"{who} leaves {name} out by {error:.3g}, in a sketch of size {size:.3g}")


def _errors(sketch: Sketch, places: Mapping[str, Place], values: Mapping[str, float]) -> Iterator[tuple[str, float]]:
    entities = {entity.id: entity for entity in sketch.entities}
    drawn = places_of(sketch.entities)

    def step(start: str, end: str) -> complex:
        return complex(*places[end][:2]) - complex(*places[start][:2])

    def extent(name: str) -> complex:
        """Along a segment, or from an arc's centre to its start."""
        segment, arc = entities[name].segment, entities[name].arc
        return step(arc.center, arc.start) if arc.center else step(segment.start, segment.end)

    def sweep(name: str) -> float:
        """Of an arc, and 1 for a segment, so that the extent times this is the length."""
        arc = entities[name].arc
        return cmath.phase(step(arc.center, arc.end) / extent(name)) % math.tau if arc.center else 1

    for name, entity in entities.items():
        if entity.HasField("arc"):
            yield name, abs(step(entity.arc.center, entity.arc.end)) - abs(extent(name))
        for p, q in itertools.combinations(entity.body.members, 2):
            yield name, math.dist(places[p], places[q]) - math.dist(drawn[p], drawn[q])

    for constraint in sketch.constraints:
        kind = str(constraint.WhichOneof("kind"))
        body = getattr(constraint, kind)
        first, last = body.entities[0], body.entities[-1]
        match kind:
            case "fixed":
                error = max(math.dist(places[p], drawn[p]) for p in entities[first].body.members or [first])
            case "coincident":
                error = math.dist(places[first], places[last])
            case "horizontal":
                error = extent(first).imag
            case "vertical":
                error = extent(first).real
            case "equal":
                error = abs(extent(first)) - abs(extent(last))
            case "length" if body.HasField("min"):
                length = abs(extent(first)) * sweep(first)
                error = length - min(max(length, body.min), body.max)
            case "linear_pattern":
                centers = [entities[name].circle.center for name in body.entities]
                error = max(abs(step(p, q) - step(*centers[:2])) for p, q in itertools.pairwise(centers))
            case "length" | "radius":
                error = abs(extent(first)) - values.get(constraint.id, body.value)
            case "tangent":
                segment, arc = entities[first].segment, entities[last].arc
                (joint,) = {segment.start, segment.end} & {arc.start, arc.end}
                error = (step(arc.center, joint) / extent(first)).real * abs(extent(first))
            case _:
                raise NotImplementedError(kind)
        yield constraint.id, error
