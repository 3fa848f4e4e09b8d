"""Reads a whole Sketcher sketch."""

from dataclasses import dataclass

import bricard
from bricard_freecad.constraints import Translator, knot_points
from bricard_freecad.errors import Untranslatable
from bricard_freecad.geometry import Entities, SketchObject


@dataclass(frozen=True)
class Reading:
    sketch: bricard.Sketch
    offsets: dict[int, float]
    """By constraint number: what to add to FreeCAD's value of a dimension to get Bricard's."""


def read(source: SketchObject) -> Reading:
    """Raises `Untranslatable`, which names everything that is in the way."""
    sketch = bricard.Sketch()
    entities = Entities(source, sketch)
    constraints = source.Constraints
    knots = knot_points(constraints)
    offsets = {}
    problems = {}
    for index in range(source.GeometryCount):
        try:
            if index not in knots:
                entities.add_own(index)
        except Untranslatable as problem:
            problems[index] = f"{problem} (element {index + 1})"
    described = list(problems.values())
    for number, constraint in enumerate(constraints, 1):
        translator = Translator(entities, sketch, number, constraint)
        used = {index for index, _ in translator.places}
        marks_a_knot = constraint.Type == "InternalAlignment" and constraint.First in knots
        # FreeCAD measures its reference dimensions itself.
        if not constraint.IsActive or not constraint.Driving or marks_a_knot or used & problems.keys():
            continue
        try:
            if used & knots.keys():
                raise Untranslatable(f"{constraint.Type} on a knot of a spline")
            translator.translate()
            offsets[number] = translator.offset
        except Untranslatable as problem:
            described.append(f"{problem} (constraint {number})")
    if described:
        raise Untranslatable(f"Bricard cannot translate {', '.join(described)}.")
    return Reading(sketch, offsets)
