"""What the add-on offers. Each changes the sketch as one step of undo, or raises `Refused` and leaves it alone."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

import bricard
from bricard import v1
from bricard_freecad import proposals
from bricard_freecad.constraints import Constraint, number_of
from bricard_freecad.errors import Refused
from bricard_freecad.geometry import SketchObject
from bricard_freecad.reading import read
from bricard_freecad.writing import write

_DIMENSIONS = ("Distance", "DistanceX", "DistanceY", "Radius", "Diameter", "Angle")


@dataclass(frozen=True)
class Explanation:
    """Each set is minimal, and holds FreeCAD's constraint numbers."""

    solved: bool
    conflicting: list[list[int]]
    redundant: list[list[int]]
    truncated: bool

    @staticmethod
    def of(solution: bricard.Solution) -> "Explanation":
        found = solution.diagnosis
        return Explanation(solution.solved, _numbers(found.conflicting), _numbers(found.redundant), found.truncated)

    def __str__(self) -> str:
        lines = [f"{_listed(each)} cannot hold. Change or remove one." for each in self.conflicting]
        lines += [f"{_listed(each)} repeat each other, wholly or in part." for each in self.redundant]
        if not self.solved and not self.conflicting:
            lines.append("No solution was reached, and no set of constraints could be blamed.")
        if self.truncated:
            lines.append("There may be more.")
        return "\n".join(lines) or "No constraints conflict, and none is redundant."


def _numbers(sets: Iterable[v1.ConstraintSet]) -> list[list[int]]:
    numbered = {tuple(sorted({n for n in map(number_of, each.constraints) if n})) for each in sets}
    return [list(each) for each in sorted(numbered) if each]


def _listed(numbers: list[int]) -> str:
    *most, last = map(str, numbers)
    return f"Constraints {', '.join(most)} and {last} together" if most else f"The parts of constraint {last}"


def explain(client: bricard.Client, sketch: SketchObject) -> Explanation:
    return Explanation.of(client.solve(read(sketch).sketch))


def dimensions(sketch: SketchObject) -> dict[int, Constraint]:
    """The dimensions that drive the sketch, by number."""
    numbered = enumerate(sketch.Constraints, 1)
    return {number: c for number, c in numbered if c.Type in _DIMENSIONS and c.Driving and c.IsActive}


def change_dimension(client: bricard.Client, sketch: SketchObject, number: int, value: float) -> None:
    """Follows a dimension to a value, in millimetres or radians, so that nothing flips on the way."""
    constraint = dimensions(sketch).get(number)
    if constraint is None:
        raise Refused(f"Constraint {number} is not a driving dimension.")
    paths = (f"Constraints[{number - 1}]", f"Constraints.{constraint.Name}")
    if any(path.lstrip(".") in paths for path, _ in sketch.ExpressionEngine):
        raise Refused(f"Constraint {number} gets its value from an expression.")
    reading = read(sketch)
    offset = reading.offsets[number]
    solution = client.solve(reading.sketch, {str(number): value + offset})
    if not solution.solved:
        reached = [_measure(constraint, end.reachable - offset) for end in solution.limits if end.id == str(number)]
        limit = f"Constraint {number} can go only as far as {reached[0]}.\n" if reached else ""
        raise Refused(f"{limit}{Explanation.of(solution)}")
    write(sketch, solution.sketch, "Change dimension", lambda: sketch.setDatum(number - 1, value))


def describe_travel(client: bricard.Client, sketch: SketchObject, number: int) -> str:
    """Says how far a driving dimension can go each way, or what is wrong with the sketch."""
    reading = read(sketch)
    if not (solution := client.solve(reading.sketch)).solved:
        return str(Explanation.of(solution))
    travel = client.rpc.sketch.get_travel(v1.GetTravelRequest(source=reading.sketch.source(), id=str(number)))
    lower, upper = (
        "any value" if end.open else _measure(dimensions(sketch)[number], end.value - reading.offsets[number])
        for end in (travel.lower, travel.upper)
    )
    return f"It can go down to {lower}, and up to {upper}."


def _measure(constraint: Constraint, value: float) -> str:
    return f"{math.degrees(value):.6g}°" if constraint.Type == "Angle" else f"{value:.6g} mm"


def constrain(client: bricard.Client, sketch: SketchObject, distance: float, angle: float) -> int:
    """Adds the geometric constraints that a rough drawing seems to mean, and returns how many."""
    solution = client.solve(read(sketch).sketch)
    if not solution.solved:
        raise Refused(str(Explanation.of(solution)))
    request = v1.ProposeConstraintsRequest(
        source=solution.sketch.source(),
        distance_tolerance=distance,
        angle_tolerance=angle,
        omit=["collinear"],
        skip_dimensions=True,
    )
    edits = [edit for piece in client.rpc.proposal.propose_constraints(request) for edit in piece.edits]
    moved = v1.SketchChange(entities=[edit.change_entity for edit in edits if edit.HasField("change_entity")])
    proposed = [edit.add_constraint for edit in edits if edit.HasField("add_constraint")]
    before = sketch.ConstraintCount
    if proposed:
        write(sketch, solution.sketch.after(moved), "Add constraints", lambda: proposals.add(sketch, proposed))
    return int(sketch.ConstraintCount - before)


class Solutions:
    """The ways to meet a sketch's constraints, nearest to the drawing first."""

    def __init__(self, client: bricard.Client, sketch: SketchObject, limit: int = 64, seconds: float = 10) -> None:
        self._target = sketch
        self._drawn = read(sketch).sketch
        request = v1.EnumerateRequest(source=self._drawn.source(), limit=limit, time_limit_seconds=seconds)
        answers = list(client.rpc.enumeration.enumerate(request))
        found = [answer.solution for answer in answers if answer.HasField("solution")]
        self.summary = answers[-1].summary
        self._found = [found[position] for position in self.summary.order]
        if self.summary.loose_entities:
            raise Refused("The sketch can still move, so its solutions cannot be counted. Constrain it fully first.")
        if not found:
            raise Refused(f"No solution was found. {self.summary.explanation}")

    def __len__(self) -> int:
        return len(self._found)

    def show(self, index: int) -> None:
        """Puts the sketch into one of them, counted from 0."""
        entities = {entity.id: entity for entity in self._found[index].entities}
        write(self._target, replace(self._drawn, entities=entities), f"Solution {index + 1}")

    def describe(self, index: int) -> str:
        return f"Solution {index + 1} of {len(self)}" + ("" if self.summary.complete else " found; there may be more")


def export(
    client: bricard.Client, sketch: SketchObject, path: Path, mode: Literal["inner", "outer"], grid: float
) -> list[str]:
    """Writes the closed outlines as polygons on a grid, never outside them or never inside. Returns any warnings."""
    format = path.suffix.lower().removeprefix(".")
    if format not in ("dxf", "svg", "geojson"):
        raise Refused(f"{path.name} does not end in .dxf, .svg or .geojson.")
    planar = v1.PlanarOptions(mode=f"ROUNDING_MODE_{mode.upper()}", decimal_grid=grid)
    file = client.export(read(sketch).sketch, format, v1.ExportRequest(unit=v1.LENGTH_UNIT_MILLIMETER, planar=planar))
    path.write_bytes(file.data)
    return file.warnings
