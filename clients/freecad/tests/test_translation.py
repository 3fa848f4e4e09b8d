"""FreeCAD's own solver is the judge: what one solver has solved, the other must leave where it is."""

import math

import Part
import pytest
from drawing import circle, constrain, line, place
from FreeCAD import Vector

import bricard
from bricard_freecad import actions
from bricard_freecad.geometry import CENTER, END, FIRST_EXTERNAL, H_AXIS, START, V_AXIS, SketchObject
from bricard_freecad.reading import read
from bricard_freecad.writing import write

A, B, C, ARC, OTHER_ARC, DISC, POINT, OVAL = range(8)
CASES = [
    [("Coincident", A, END, ARC, CENTER)],
    [("Horizontal", A)],
    [("Vertical", A, END, POINT, START)],
    [("Parallel", A, C)],
    [("Equal", A, B)],
    [("Equal", ARC, DISC)],
    [("PointOnObject", POINT, START, DISC)],
    [("PointOnObject", A, START, V_AXIS)],
    [("PointOnObject", POINT, START, OVAL)],
    [("Symmetric", A, START, C, START, B)],
    [("Symmetric", A, START, C, END, POINT, START)],
    [("Block", ARC)],
    [("Distance", A, 7.0)],
    [("Distance", A, START, DISC, CENTER, 9.0)],
    [("Distance", POINT, START, H_AXIS, 3.0)],
    [("DistanceX", A, 3.0)],
    [("DistanceY", POINT, START, -2.0)],
    [("DistanceY", B, END, A, START, -4.0)],
    [("Radius", ARC, 3.0)],
    [("Diameter", DISC, 5.0)],
    [("Angle", A, -0.3)],
    [("Angle", ARC, 2.2)],
    [("Angle", A, B, 1.0)],
    [("Angle", A, END, B, START, -2.0)],
    [("Angle", A, END, B, END, 1.0)],
    [("Coincident", A, END, ARC, START), ("AngleViaPoint", A, ARC, A, END, 0.4)],
    [("Coincident", ARC, END, OTHER_ARC, START), ("AngleViaPoint", ARC, OTHER_ARC, ARC, END, -0.5)],
    [("Tangent", A, C)],
    [("Tangent", A, DISC)],
    [("Tangent", A, OVAL)],
    [("Tangent", ARC, DISC)],
    [("Tangent", A, END, C, START)],
    [("Tangent", A, END, ARC, START)],
    [("Tangent", ARC, END, OTHER_ARC, START)],
    [("Tangent", B, END, DISC)],
    [
        ("PointOnObject", POINT, START, B),
        ("PointOnObject", POINT, START, DISC),
        ("TangentViaPoint", B, DISC, POINT, START),
    ],
    [("Perpendicular", A, B)],
    [("Perpendicular", A, DISC)],
    [("Perpendicular", A, END, B, START)],
    [("Perpendicular", B, START, ARC, START)],
    [("Perpendicular", ARC, END, OTHER_ARC, START)],
    [("Perpendicular", B, END, DISC)],
]


def draw(sketch: SketchObject) -> None:
    line(sketch, (1, 1), (6, 2))
    line(sketch, (6.5, 2.5), (8, 7))
    line(sketch, (7, 1.5), (12, 3.5))
    circle(sketch, (6, 4.2), 2, -1.3, 0.6)
    circle(sketch, (6.2, 4), 2.5, 0.8, 2.5)
    circle(sketch, (9.5, 6), 2)
    sketch.addGeometry(Part.Point(Vector(7.6, 6.5)))
    sketch.addGeometry(Part.Ellipse(Vector(6, 6), Vector(2.5, 6.5), Vector(3, 5)))


def solve_with_bricard(client: bricard.Client, sketch: SketchObject) -> bricard.Solution:
    solution = client.solve(read(sketch).sketch)
    assert solution.solved
    assert not solution.diagnosis.redundant
    write(sketch, solution.sketch, "Solve")
    return solution


@pytest.mark.parametrize("case", CASES, ids=str)
def test_both_solvers_mean_the_same(client: bricard.Client, sketch: SketchObject, case: list[tuple]) -> None:
    draw(sketch)
    for constraint in case:
        constrain(sketch, *constraint)

    solve_with_bricard(client, sketch)

    assert sketch.solve() == 0
    last = len(case)
    if last in actions.dimensions(sketch):
        actions.change_dimension(client, sketch, last, case[-1][-1] * 1.2)
        assert sketch.Constraints[-1].Value == pytest.approx(case[-1][-1] * 1.2)


@pytest.mark.parametrize("ends", [(), (0.3, 2.0)])
def test_an_ellipse_follows_its_axes(client: bricard.Client, sketch: SketchObject, ends: tuple[float, ...]) -> None:
    whole = Part.Ellipse(Vector(6, 6), Vector(2.5, 6.5), Vector(3, 5))
    sketch.exposeInternalGeometry(sketch.addGeometry(Part.ArcOfEllipse(whole, *ends) if ends else whole))
    major = constrain(sketch, "Distance", 1, 2 * whole.MajorRadius)
    constrain(sketch, "Distance", 2, 3.0)

    actions.change_dimension(client, sketch, major, 20)

    assert (sketch.Geometry[0].MajorRadius, sketch.Geometry[0].MinorRadius) == pytest.approx((10, 1.5))
    assert solve_with_bricard(client, sketch).diagnosis.degrees_of_freedom == 3 + len(ends)


def test_a_spline_follows_its_poles(client: bricard.Client, sketch: SketchObject) -> None:
    spline = Part.BSplineCurve([Vector(0, 0), Vector(1, 2), Vector(3, 3), Vector(5, 1), Vector(7, 2)])
    sketch.exposeInternalGeometry(sketch.addGeometry(spline))
    constrain(sketch, "Coincident", 0, START, H_AXIS, START)
    span = constrain(sketch, "DistanceX", 0, START, 0, END, 7.0)

    actions.change_dimension(client, sketch, span, 12)

    assert place(sketch, 0, END) == pytest.approx((12, 2))


def test_external_geometry_stays_fixed(client: bricard.Client, sketch: SketchObject) -> None:
    pin = sketch.Document.addObject("Part::Feature", "Pin")
    pin.Shape = Part.Compound([Part.makeCircle(3, Vector(1, 1, 5)), Part.makeLine((-9, 0, 2), (9, 0, 2))])
    sketch.addExternal("Pin", "Edge1")
    sketch.addExternal("Pin", "Edge2")
    wheel = circle(sketch, (6, 2), 2)
    constrain(sketch, "Tangent", wheel, FIRST_EXTERNAL)
    constrain(sketch, "Tangent", wheel, FIRST_EXTERNAL - 1)
    radius = constrain(sketch, "Radius", wheel, 2.0)

    actions.change_dimension(client, sketch, radius, 7)

    assert place(sketch, wheel, CENTER) == pytest.approx((1 + math.sqrt(10**2 - 6**2), 7))
