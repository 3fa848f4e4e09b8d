"""Short ways to draw in a Sketcher sketch."""

import Part
import Sketcher
from FreeCAD import Vector

from bricard_freecad.geometry import END, H_AXIS, START, SketchObject

Pair = tuple[float, float]


def line(sketch: SketchObject, start: Pair, end: Pair) -> int:
    return sketch.addGeometry(Part.LineSegment(Vector(*start), Vector(*end)))


def circle(sketch: SketchObject, center: Pair, radius: float, *ends: float) -> int:
    whole = Part.Circle(Vector(*center), Vector(0, 0, 1), radius)
    return sketch.addGeometry(Part.ArcOfCircle(whole, *ends) if ends else whole)


def constrain(sketch: SketchObject, kind: str, *operands: float) -> int:
    """Returns the number that FreeCAD shows."""
    return sketch.addConstraint([Sketcher.Constraint(kind, *operands)])[0] + 1


def place(sketch: SketchObject, index: int, position: int) -> Pair:
    return tuple(sketch.getPoint(index, position))[:2]


def triangle(sketch: SketchObject) -> None:
    """Constraints 6, 7 and 8 are its sides of 4, 3 and 5. The end of line 1 is its apex, at (4, 3)."""
    for start, end in (((0, 0), (4, 0)), ((4, 0), (4, 3)), ((4, 3), (0, 0))):
        line(sketch, start, end)
    for index in range(3):
        constrain(sketch, "Coincident", index, END, (index + 1) % 3, START)
    constrain(sketch, "Coincident", 0, START, H_AXIS, START)
    constrain(sketch, "Horizontal", 0)
    constrain(sketch, "DistanceX", 0, 4.0)
    constrain(sketch, "Distance", 1, 3.0)
    constrain(sketch, "Distance", 2, 5.0)
    sketch.Document.recompute()
