"""The sets to measure, as models for Bricard.

The first six are the tests of Tzoumas, Cane, Kubicki, Michelucci and Foufou, "Une nouvelle représentation pour les
ensembles géométriques". The rest are the examples of Tzoumas, Michelucci and Foufou, "Extending constructive solid
geometry to projections and parametric objects". All lie in the cube from -2 to 2.
"""

import math
from typing import Any

from google.protobuf.json_format import ParseDict

from bricard.v1.model_pb2 import Model

Node = dict[str, Any]


def implicit(variables: str, expression: str) -> Node:
    return {"implicit": {"variables": list(variables), "expression": expression}}


def join(kind: str, *operands: Node) -> Node:
    return {kind: {"operands": operands}}


def ball(radius: float, *center: float) -> Node:
    return {"ball": {"center": center, "radius": radius}}


def box(low: list[float], high: list[float]) -> Node:
    return {"box": {"min": low, "max": high}}


def shadow(operand: Node, axis: int = 2) -> Node:
    return {"projection": {"operand": operand, "drop": [{"axis": axis, "min": -2, "max": 2}]}}


def polar(radius: str) -> Node:
    ranges = [{"name": "r", "min": 0, "max": 1}, {"name": "t", "min": -3.15, "max": 3.15}]
    return {"parametric": {"parameters": ranges, "coordinates": [f"{radius} * cos(t)", f"{radius} * sin(t)"]}}


def model(tree: Node, dimension: int | None = None) -> Model:
    """Gives each node of a tree an id. With a dimension, the bounds are the cube."""
    nodes: list[Node] = []

    def add(node: Node) -> str:
        ((kind, fields),) = node.items()
        named = dict(fields)
        if "operand" in fields:
            named["operand"] = add(fields["operand"])
        if "operands" in fields:
            named["operands"] = [add(operand) for operand in fields["operands"]]
        nodes.append({"id": f"n{len(nodes)}", kind: named})
        return str(nodes[-1]["id"])

    document: dict[str, Any] = {"root": add(tree), "nodes": nodes}
    if dimension:
        document["bounds"] = {"min": [-2] * dimension, "max": [2] * dimension}
    return ParseDict(document, Model())


F1 = "(x^2/5 + y^2 - 1)"
F2 = "((x - 3/4)^2 + (y - 3/4)^2 - 2/5)"
E1, E2 = implicit("xy", F1), implicit("xy", F2)
E3 = implicit("xy", "x^2/5 + y^2 - 2/5")
E4 = implicit("xy", "x^2 + y^2 - 1/5")
E5 = implicit("xy", "x^2/5 + (y + 1/5)^2 - 2/5")

SPHERE = implicit("xyz", "x^2 + y^2 + z^2 - 1")
LENS = shadow(join("intersection", SPHERE, implicit("xyz", "(x - 1/2)^2 + y^2 + (z - 1/2)^2 - 3/2")))
THIN_LENS = shadow(join("intersection", SPHERE, implicit("xyz", "(x + 3/2)^2 + y^2 + (z - 3/2)^2 - 9/4")))
A = implicit("xyz", "(x - 3/4)^2 + (y - 3/4)^2 + (z - 3/4)^2 - 2/3")
B = implicit("xyz", "(x - 1/4)^2 + (y - 1/4)^2 + (z - 1/4)^2 - 1")

PAPERS = {
    "(i) ellipse": model(E1, 2),
    "(ii) complement": model({"complement": {"operand": E1}}, 2),
    "(iii) intersection": model(join("intersection", E1, E2), 2),
    "(iv) algebraic intersection": model(implicit("xy", f"{F1} + {F2} + sqrt(({F1} - {F2})^2)"), 2),
    "(v) notched lens": model(join("intersection", join("difference", E3, E4), E5), 2),
    "(vi) Minkowski sum": model(
        join(
            "minkowskiSum",
            join("intersection", E3, box([-2, -3], [2, 1])),
            join("intersection", E4, box([-2, -1], [2, 1])),
        ),
        2,
    ),
    "shadow of a ball": model(shadow(SPHERE), 2),
    "shadow of a lens": model(LENS, 2),
    "shadow of a thin lens": model(THIN_LENS, 2),
    "both shadows": model(join("intersection", LENS, THIN_LENS), 2),
    "shadow of A and B": model(shadow(join("intersection", A, B)), 2),
    "parametric disc": model(polar("r"), 2),
    "parametric annulus": model(polar("(1/2 + r)"), 2),
}


def drilled_plate() -> Node:
    holes = [
        {"cylinder": {"start": [x + 1, y + 1, 0], "end": [x + 1, y + 1, 0.5], "radius": 0.6}}
        for x in range(0, 20, 2)
        for y in range(0, 20, 2)
    ]
    return join("difference", box([0, 0, 0], [20, 20, 0.5]), *holes)


# Each with its exact volume. The last is the second paper's too, but Codac proves no point of it inside.
PARTS = {
    "torus": (model({"torus": {"majorRadius": 1.2, "minorRadius": 0.4}}), 2 * math.pi**2 * 1.2 * 0.4**2),
    "hollow ball": (model(join("difference", ball(1, 0, 0, 0), ball(0.6, 0, 0, 0))), 4 / 3 * math.pi * (1 - 0.6**3)),
    "plate with 100 holes": (model(drilled_plate()), 0.5 * (400 - 100 * math.pi * 0.6**2)),
    "shadow of the annulus": (model(shadow(polar("(1/2 + r)"), axis=1), 1), 3),
}
