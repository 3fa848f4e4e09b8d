"""Writes a solution back, as one step of undo."""

import math
from collections.abc import Callable

import FreeCAD
import Part
import Sketcher

import bricard
from bricard_freecad.constraints import Constraint, knot_points
from bricard_freecad.errors import Refused
from bricard_freecad.geometry import Curve, SketchObject, Vector, curve_id

# How far FreeCAD's own solver may move what was written, relative to the size of the sketch.
_TOLERANCE = 1e-6


def write(target: SketchObject, solved: bricard.Sketch, title: str, then: Callable[[], object] = lambda: None) -> None:
    """Places the geometry, and then changes any constraints. If FreeCAD does not accept that, nothing changes."""
    curves = _placed(target, solved)
    document = target.Document
    document.UndoMode = 1
    document.openTransaction(title)
    try:
        target.Geometry = curves
        _turn_joints(target)
        then()
        target.solve()
        _check_unmoved(curves, target.Geometry)
        document.recompute()
    except Exception as failure:
        document.abortTransaction()
        raise Refused(f"FreeCAD did not accept the solution: {failure}") from failure
    document.commitTransaction()


def _placed(target: SketchObject, solved: bricard.Sketch) -> list[Curve]:
    drawn = target.Geometry
    knots = knot_points(target.Constraints)
    curves = [old if index in knots else _curve(solved, curve_id(index), old) for index, old in enumerate(drawn)]
    for index, (spline, knot) in knots.items():
        curves[index] = Part.Point(curves[spline].value(curves[spline].getKnots()[knot]))
    for old, new in zip(drawn, curves, strict=True):
        # These say whether it is construction geometry, and what it is a guide of.
        for extension in old.getExtensions():
            new.setExtension(extension)
    return curves


def _curve(solved: bricard.Sketch, id: str, old: Curve) -> Curve:
    def at(name: str) -> Vector:
        return FreeCAD.Vector(*solved.place(f"{id}.{name}"))

    def circle(radius: float) -> Curve:
        return Part.Circle(at("center"), FreeCAD.Vector(0, 0, 1), radius)

    def ellipse(minor_radius: float) -> Curve:
        major = at("major") - at("center")
        if minor_radius > major.Length:
            raise Refused(f"The minor axis of element {id[1:]} would be the longer, which FreeCAD cannot hold.")
        minor = FreeCAD.Vector(-major.y, major.x) * (minor_radius / major.Length)
        return Part.Ellipse(at("major"), at("center") + minor, at("center"))

    def ends(whole: Curve) -> tuple[Curve, float, float]:
        start = whole.parameter(at("start"))
        return whole, start, start + (whole.parameter(at("end")) - start) % math.tau

    entity = solved.entities[id]
    match entity.WhichOneof("kind"):
        case "point":
            return Part.Point(FreeCAD.Vector(*solved.place(id)))
        case "segment":
            return Part.LineSegment(at("start"), at("end"))
        case "circle":
            return circle(entity.circle.radius)
        case "arc":
            return Part.ArcOfCircle(*ends(circle((at("start") - at("center")).Length)))
        case "ellipse":
            return ellipse(entity.ellipse.minor_radius)
        case "elliptical_arc":
            return Part.ArcOfEllipse(*ends(ellipse(entity.elliptical_arc.minor_radius)))
        case _:
            spline = old.copy()
            for i in range(spline.NbPoles):
                spline.setPole(i + 1, at(f"pole{i}"))
            return spline


def _turn_joints(target: SketchObject) -> None:
    """FreeCAD stores which way each joint is smooth or square, and another solution may have it the other way."""
    constraints = target.Constraints
    turned = {i: c.Value - math.copysign(math.pi, c.Value) for i, c in enumerate(constraints) if _is_turned(target, c)}
    for index in turned:
        # Setting a value solves at once, so every such joint first gives way to a copy with no stored sense.
        stored = constraints[index]
        constraints[index] = Sketcher.Constraint(stored.Type, stored.First, stored.Second)
        for name in ("FirstPos", "SecondPos", "Third", "ThirdPos", "Name"):
            setattr(constraints[index], name, getattr(stored, name))
    if turned:
        target.Constraints = constraints
    for index, value in turned.items():
        target.setDatum(index, value)


def _is_turned(target: SketchObject, joint: Constraint) -> bool:
    """A joint's value is its angle, less a right angle for a tangent. It is 0 if no sense is stored."""
    if joint.Type not in ("Tangent", "Perpendicular") or joint.Value == 0 or not joint.IsActive:
        return False
    at = target.getPoint(*((joint.Third, joint.ThirdPos) if joint.ThirdPos else (joint.First, joint.FirstPos)))
    angle = target.calculateAngleViaPoint(joint.First, joint.Second, at.x, at.y)
    return math.cos(angle - joint.Value - (math.pi / 2 if joint.Type == "Tangent" else 0)) < 0


def _check_unmoved(written: list[Curve], kept: list[Curve]) -> None:
    box = FreeCAD.BoundBox()
    for curve in written:
        box.add(curve.toShape().BoundBox)
    for number, (ours, theirs) in enumerate(zip(written, kept, strict=True), 1):
        gap = max((a - b).Length for a, b in zip(_samples(ours), _samples(theirs), strict=True))
        if gap > _TOLERANCE * box.DiagonalLength:
            raise Refused(f"its solver moves element {number} by {gap:.3g} mm.")


def _samples(curve: Curve) -> list[Vector]:
    if isinstance(curve, Part.Point):
        return [FreeCAD.Vector(curve.X, curve.Y)]
    first, last = curve.FirstParameter, curve.LastParameter
    return [curve.value(first + (last - first) * step / 3) for step in range(4)]
