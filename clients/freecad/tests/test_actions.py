import json
import math
import re
from pathlib import Path

import Part
import pytest
from drawing import circle, constrain, line, place, triangle
from FreeCAD import Vector

import bricard
from bricard_freecad import actions
from bricard_freecad.errors import Refused, Untranslatable
from bricard_freecad.geometry import CENTER, END, H_AXIS, START, SketchObject


def test_a_change_is_one_step_of_undo(client: bricard.Client, sketch: SketchObject) -> None:
    triangle(sketch)
    sketch.setConstruction(2, True)

    actions.change_dimension(client, sketch, 8, 3)

    assert place(sketch, 1, END) == pytest.approx((2, math.sqrt(5)))
    assert sketch.Constraints[7].Value == 3
    assert [sketch.getConstruction(index) for index in range(3)] == [False, False, True]
    assert sketch.Document.UndoNames == ["Change dimension"]
    sketch.Document.undo()
    assert place(sketch, 1, END) == pytest.approx((4, 3))
    assert sketch.Constraints[7].Value == 5


def test_a_large_change_does_not_flip(client: bricard.Client, sketch: SketchObject) -> None:
    """A hole keeps 2 from an edge, which then jumps far past it."""
    edge, hole = line(sketch, (10, 0), (10, 5)), circle(sketch, (8, 2), 1)
    constrain(sketch, "Vertical", edge)
    constrain(sketch, "Distance", hole, CENTER, edge, 2.0)
    width = constrain(sketch, "DistanceX", edge, START, 10.0)

    actions.change_dimension(client, sketch, width, -50)

    assert place(sketch, hole, CENTER)[0] == pytest.approx(-52)


def test_a_value_out_of_reach_is_refused_with_the_limit(client: bricard.Client, sketch: SketchObject) -> None:
    triangle(sketch)

    with pytest.raises(Refused, match=r"Constraint 8 can go only as far as (7|6\.99\d*) mm"):
        actions.change_dimension(client, sketch, 8, 20)

    assert place(sketch, 1, END) == pytest.approx((4, 3))
    assert sketch.Document.UndoCount == 0


def test_the_travel_of_a_dimension_is_told(client: bricard.Client, sketch: SketchObject) -> None:
    triangle(sketch)

    ends = re.findall(r"([\d.]+) mm", actions.describe_travel(client, sketch, 8))

    assert list(map(float, ends)) == pytest.approx([1, 7], abs=1e-3)


def test_only_a_plain_driving_dimension_is_changed(client: bricard.Client, sketch: SketchObject) -> None:
    triangle(sketch)
    sketch.setExpression("Constraints[7]", "5 mm")

    with pytest.raises(Refused, match="expression"):
        actions.change_dimension(client, sketch, 8, 4)
    with pytest.raises(Refused, match="not a driving dimension"):
        actions.change_dimension(client, sketch, 5, 4)


def test_sets_are_named_by_constraint_numbers(client: bricard.Client, sketch: SketchObject) -> None:
    first, second = line(sketch, (0, 0), (4, 0)), line(sketch, (0, 2), (4, 2))
    level = [constrain(sketch, "Horizontal", first), constrain(sketch, "Horizontal", second)]
    parallel = constrain(sketch, "Parallel", first, second)
    assert actions.explain(client, sketch).redundant == [[*level, parallel]]

    lengths = [constrain(sketch, "Distance", first, 4.0), constrain(sketch, "Distance", second, 5.0)]
    equal = constrain(sketch, "Equal", first, second)

    explanation = actions.explain(client, sketch)
    assert explanation.conflicting == [[*lengths, equal]]
    assert "Constraints 4, 5 and 6 together cannot hold" in str(explanation)


def test_a_rough_slot_gets_constraints_that_freecad_accepts(client: bricard.Client, sketch: SketchObject) -> None:
    line(sketch, (0.1, 0), (20, 0.2))
    line(sketch, (20.1, 10), (0, 9.9))
    circle(sketch, (20, 5.1), 5, -math.pi / 2, math.pi / 2)
    circle(sketch, (0, 5), 4.9, math.pi / 2, 3 * math.pi / 2)

    added = actions.constrain(client, sketch, 0.5, math.radians(3))

    kinds = [each.Type for each in sketch.Constraints]
    assert (kinds.count("Coincident"), kinds.count("Tangent"), len(kinds)) == (4, 4, added)
    assert sketch.solve() == 0
    assert sketch.Shape.isClosed()
    sketch.Document.undo()
    assert (sketch.ConstraintCount, place(sketch, 0, START)) == (0, (0.1, 0))


def test_the_other_solution_is_the_mirror_image(client: bricard.Client, sketch: SketchObject) -> None:
    triangle(sketch)

    solutions = actions.Solutions(client, sketch)
    solutions.show(1)

    assert solutions.describe(1) == "Solution 2 of 2"
    assert place(sketch, 1, END) == pytest.approx((4, -3))
    sketch.Document.undo()
    assert place(sketch, 1, END) == pytest.approx((4, 3))


@pytest.mark.parametrize(("joint", "centers"), [("Tangent", {(10, 2), (10, -2)}), ("Perpendicular", {(8, 0), (12, 0)})])
def test_freecad_accepts_a_solution_whose_joint_is_turned(
    client: bricard.Client, sketch: SketchObject, joint: str, centers: set[tuple[int, int]]
) -> None:
    edge, bend = line(sketch, (0, 0), (10, 0)), circle(sketch, (9, 1.5), 2, -1, 0.5)
    constrain(sketch, "Coincident", edge, START, H_AXIS, START)
    constrain(sketch, "DistanceX", edge, 10.0)
    constrain(sketch, "Horizontal", edge)
    sketch.renameConstraint(constrain(sketch, joint, edge, END, bend, START) - 1, "joint")
    constrain(sketch, "Radius", bend, 2.0)
    constrain(sketch, "DistanceY", bend, CENTER, bend, END, 1.0)
    sketch.Document.recompute()

    solutions = actions.Solutions(client, sketch)
    found = set()
    for index in range(len(solutions)):
        solutions.show(index)
        found.add(tuple(round(each, 6) for each in place(sketch, bend, CENTER)))

    assert found == centers
    assert abs(math.sin(sketch.Constraints[3].Value)) == pytest.approx(1)
    assert sketch.Constraints[3].Name == "joint"


def test_a_loose_sketch_has_no_list_of_solutions(client: bricard.Client, sketch: SketchObject) -> None:
    constrain(sketch, "Coincident", line(sketch, (0, 0), (4, 1)), START, H_AXIS, START)

    with pytest.raises(Refused, match="can still move"):
        actions.Solutions(client, sketch)


@pytest.mark.parametrize("mode", ["inner", "outer"])
def test_an_export_keeps_its_side(client: bricard.Client, sketch: SketchObject, tmp_path: Path, mode: str) -> None:
    constrain(sketch, "Coincident", circle(sketch, (0, 0), 5), CENTER, H_AXIS, START)

    actions.export(client, sketch, tmp_path / "disc.geojson", mode, 0.1)

    ring = json.loads((tmp_path / "disc.geojson").read_text())["features"][0]["geometry"]["coordinates"][0]
    radii = [math.hypot(*corner) for corner in ring]
    assert (4.7 < min(radii) <= max(radii) <= 5) if mode == "inner" else (5 <= min(radii) <= max(radii) < 5.3)


def test_what_cannot_be_translated_is_named(client: bricard.Client, sketch: SketchObject) -> None:
    triangle(sketch)
    sketch.addGeometry(Part.ArcOfHyperbola(Part.Hyperbola(Vector(20, 0), 2, 1), -1, 1))
    ray, bent, glass = line(sketch, (9, 9), (10, 8)), line(sketch, (10, 8), (11, 6)), line(sketch, (8, 8), (12, 8))
    constrain(sketch, "SnellsLaw", ray, END, bent, START, glass, 1.5)

    with pytest.raises(Untranslatable, match=r"ArcOfHyperbola \(element 4\), SnellsLaw \(constraint 9\)"):
        actions.change_dimension(client, sketch, 8, 3)

    assert place(sketch, 1, END) == pytest.approx((4, 3))
    assert sketch.Document.UndoCount == 0
