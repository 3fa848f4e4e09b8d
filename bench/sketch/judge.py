"""Measures an answer afresh, so that no time is reported for a wrong one."""

import cmath
import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from bricard.v1.sketch_pb2 import Constraint, Entity, Sketch

Place = tuple[float, float, float]
TOLERANCE = 1e-9
POINTS = {"segment": ("start", "end"), "arc": ("center", "start", "end"), "circle": ("center",)}


class WrongAnswer(Exception):
    pass


def places_of(entities: Iterable[Entity]) -> dict[str, Place]:
    """Of the points, and for each circle its radius in place of x."""
    return {
        each.id: (each.point.x, each.point.y, each.point.z) if each.HasField("point") else (each.circle.radius, 0, 0)
        for each in entities
        if each.WhichOneof("kind") in ("point", "circle")
    }


def require_solved(
    sketch: Sketch, places: Mapping[str, Place], values: Mapping[str, float], who: str, tolerance: float = TOLERANCE
) -> None:
    """Raises unless the figure, placed so, meets every constraint with the dimensions changed to these values."""
    figure, drawn = Figure(sketch, places), places_of(sketch.entities)
    size = math.hypot(*(max(axis) - min(axis) for axis in zip(*places.values(), strict=True)))
    errors = [(name, figure.deformation(name, drawn)) for name in figure.entities]
    errors += [(c.id, figure.error(c, values, drawn)) for c in sketch.constraints if not c.reference]
    for name, error in errors:
        if not abs(error) <= tolerance * size:
            raise WrongAnswer(f"{who} leaves {name} out by {error:.3g}, in a sketch of size {size:.3g}")


def requests(sketch: Sketch) -> Iterator[tuple[str, str, Sequence[str], float | None]]:
    """The id, kind and operands of each constraint that drives, and its value if it is a dimension."""
    for constraint in sketch.constraints:
        kind = str(constraint.WhichOneof("kind"))
        body = getattr(constraint, kind)
        if not constraint.reference:
            yield constraint.id, kind, body.entities, getattr(body, "value", None)


class Figure:
    """A sketch's entities at some places. Points of the plane are complex numbers, and every error is a length."""

    def __init__(self, sketch: Sketch, places: Mapping[str, Place]) -> None:
        self.entities = {entity.id: entity for entity in sketch.entities}
        self.places = places
        self._kinds = {name: str(entity.WhichOneof("kind")) for name, entity in self.entities.items()}

    def kind(self, name: str) -> str:
        return self._kinds[name]

    def at(self, point: str) -> complex:
        return complex(*self.places[point][:2])

    def points(self, name: str) -> list[str]:
        """Those that it is built on: a centre first, and then the start and the end."""
        kind = self.kind(name)
        shape = getattr(self.entities[name], kind)
        if kind in POINTS:
            return [getattr(shape, field) for field in POINTS[kind]]
        return list(shape.members) if kind == "body" else [name]

    def span(self, names: Sequence[str]) -> complex:
        """From one point to another, from the origin to a point, along a segment, or a radius to an arc's start."""
        if self.kind(names[0]) == "circle":
            return self.at(names[0])
        *start, end = [point for name in names for point in self.points(name)][:2]
        return self.at(end) - sum(map(self.at, start))

    def sweep(self, arc: str) -> float:
        center, start, end = map(self.at, self.points(arc))
        return cmath.phase((end - center) / (start - center)) % math.tau

    def offset(self, place: complex, carrier: str) -> float:
        """To the left of a segment, or outside a circle or an arc."""
        arm, span = place - self.at(self.points(carrier)[0]), self.span([carrier])
        return (arm / span).imag * abs(span) if self.kind(carrier) == "segment" else abs(arm) - abs(span)

    def deformation(self, name: str, drawn: Mapping[str, Place]) -> float:
        if self.kind(name) == "arc":
            return self.offset(self.at(self.points(name)[2]), name)
        pairs = itertools.combinations(self.entities[name].body.members, 2)
        changes = (math.dist(self.places[p], self.places[q]) - math.dist(drawn[p], drawn[q]) for p, q in pairs)
        return max(map(abs, changes), default=0)

    def error(self, constraint: Constraint, values: Mapping[str, float], drawn: Mapping[str, Place]) -> float:
        kind = str(constraint.WhichOneof("kind"))
        body = getattr(constraint, kind)
        names: list[str] = list(body.entities)
        if kind == "fixed":
            held = {part for name in names for part in (name, *self.points(name)) if part in drawn}
            return max(math.dist(self.places[part], drawn[part]) for part in held)
        if not hasattr(body, "value"):
            return self._relation(kind, names)
        measure = self._measure(kind, names)
        wanted: float = values.get(constraint.id, body.value)
        if body.HasField("min"):
            wanted = min(max(measure, body.min), body.max)
        if kind == "angle":
            return math.remainder(measure - wanted, math.tau) * abs(self.span(names[:1]))
        return measure - wanted

    def _relation(self, kind: str, names: Sequence[str]) -> float:
        first, last = names[0], names[-1]
        match kind:
            case "coincident":
                return math.dist(self.places[first], self.places[last])
            case "horizontal" | "vertical":
                return self.span(names).imag if kind == "horizontal" else self.span(names).real
            case "parallel" | "perpendicular":
                turn = self.span([last]) / self.span([first]) * abs(self.span([first]))
                return turn.imag if kind == "parallel" else turn.real
            case "equal":
                return abs(self.span([first])) - abs(self.span([last]))
            case "on" | "collinear":
                return max(abs(self.offset(self.at(point), last)) for point in self.points(first))
            case "symmetric":
                return abs(self._image(self.at(first), last) - self.at(names[1]))
            case "tangent":
                return self._kink(*sorted(names[:2], key=lambda name: self.kind(name) == "segment"))
            case "linear_pattern":
                steps = [q - p for p, q in itertools.pairwise(self.at(self.points(name)[0]) for name in names)]
                return max(abs(step - steps[0]) for step in steps)
        raise NotImplementedError(kind)

    def _measure(self, kind: str, names: Sequence[str]) -> float:
        last = self.kind(names[-1])
        match kind:
            case "distance" if last != "point":
                return abs(self.offset(self.at(names[0]), names[1]))
            case "length" if last == "arc":
                return abs(self.span(names)) * self.sweep(names[0])
            case "distance" | "length" | "radius" | "diameter":
                return abs(self.span(names)) * (2 if kind == "diameter" else 1)
            case "distance_x" | "distance_y":
                return self.span(names).real if kind == "distance_x" else self.span(names).imag
            case "angle" if last == "arc":
                return self.sweep(names[0])
            case "angle" if last == "segment":
                return cmath.phase(self.span(names[-1:]) / (self.span(names[:1]) if len(names) == 2 else 1))
        raise NotImplementedError(kind)

    def _image(self, place: complex, mirror: str) -> complex:
        if self.kind(mirror) == "point":
            return 2 * self.at(mirror) - place
        return place - 2j * self.offset(place, mirror) * self.span([mirror]) / abs(self.span([mirror]))

    def joint(self, first: str, second: str) -> tuple[str, str] | None:
        """The end of each curve at which they meet, if they do."""
        ends = [self.points(name)[-2:] if self.kind(name) != "circle" else [] for name in (first, second)]
        gaps = [(abs(self.at(p) - self.at(q)), p, q) for p, q in itertools.product(*ends)]
        return min(gaps)[1:] if gaps and min(gaps)[0] < 1e-5 * abs(self.span([first])) else None

    def _kink(self, rim: str, other: str) -> float:
        center, radius = self.at(self.points(rim)[0]), abs(self.span([rim]))
        joint = self.joint(rim, other)
        if joint is None:
            return abs(self.offset(center, other)) - radius
        place = self.at(joint[0])
        normal = 1j * self.span([other]) if self.kind(other) == "segment" else place - self.at(self.points(other)[0])
        return ((place - center) / normal).imag * abs(normal)
