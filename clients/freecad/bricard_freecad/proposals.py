"""Bricard's proposed constraints as Sketcher's."""

import re
from collections.abc import Iterable

import Sketcher

from bricard import v1
from bricard_freecad.constraints import SAME_OPERANDS, Constraint
from bricard_freecad.geometry import EDGE, END, POINT_NAMES, START, SketchObject

_TYPES = {kind: name for name, kind in SAME_OPERANDS.items()} | {"perpendicular": "Perpendicular", "tangent": "Tangent"}
_OWN = re.compile(r"g(\d+)(?:\.(start|end|center))?")
_POSITIONS = {name: position for position, name in POINT_NAMES.items()}


def add(target: SketchObject, proposed: Iterable[v1.Constraint]) -> None:
    """Leaves out those on axes, external geometry and helpers."""
    curves = target.Geometry
    added = []
    for constraint in proposed:
        kind = str(constraint.WhichOneof("kind"))
        ids = getattr(constraint, kind).entities
        own = [match for match in map(_OWN.fullmatch, ids) if match]
        if kind in _TYPES and len(own) == len(ids):
            operands: list[int] = []
            for match in own:
                index = int(match[1]) - 1
                position = START if curves[index].TypeId == "Part::GeomPoint" else _POSITIONS.get(match[2], EDGE)
                operands += [index] if position == EDGE else [index, position]
            added.append(
                _tangent(target, *operands) if kind == "tangent" else Sketcher.Constraint(_TYPES[kind], *operands)
            )
    target.addConstraint(added)


def _tangent(target: SketchObject, first: int, second: int, *point: int) -> Constraint:
    """Where two curves are joined, FreeCAD takes a plain tangent for redundant."""
    for curve, other in ((first, second), (second, first)):
        for end in (START, END) if hasattr(target.Geometry[curve], "StartPoint") else ():
            at = target.getPoint(curve, end)
            if not point and target.isPointOnCurve(other, at.x, at.y):
                point = (curve, end)
    return Sketcher.Constraint("TangentViaPoint" if point else "Tangent", first, second, *point)
