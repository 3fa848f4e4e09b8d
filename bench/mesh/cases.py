"""The solids, as each of the three programs takes them, and their true volumes."""

from collections.abc import Callable
from dataclasses import dataclass
from math import pi
from typing import Any

from google.protobuf.json_format import ParseDict
from manifold3d import Manifold, OpType

from bricard.v1.model_pb2 import Model


@dataclass(frozen=True)
class Case:
    """`segments` is OpenSCAD's $fn, which sets the error that the others must reach."""

    volume: float
    segments: int
    openscad: str
    manifold: Callable[[int], Any]
    models: dict[str, Model]


def model(nodes: dict[str, dict[str, Any]]) -> Model:
    """Its root is the last node."""
    listed = [{"id": name, **node} for name, node in nodes.items()]
    return ParseDict({"nodes": listed, "root": listed[-1]["id"]}, Model())


def rod(x: float, y: float, bottom: float, top: float, radius: float) -> dict[str, Any]:
    return {"cylinder": {"start": [x, y, bottom], "end": [x, y, top], "radius": radius}}


def plate() -> Case:
    centres = [(i + 0.5, j + 0.5) for i in range(10) for j in range(10)]
    holes = {f"hole at {x} {y}": rod(x, y, -0.2, 2.2, 0.3) for x, y in centres}
    nodes = {"slab": {"box": {"min": [0, 0, 0], "max": [10, 10, 2]}}, **holes}

    def manifold(segments: int) -> Any:  # noqa: ANN401
        drills = [Manifold.cylinder(2.4, 0.3, 0.3, segments).translate((x, y, -0.2)) for x, y in centres]
        return Manifold.batch_boolean([Manifold.cube((10, 10, 2)), *drills], OpType.Subtract)

    return Case(
        volume=200 - 100 * pi * 0.3**2 * 2,
        segments=40,
        openscad="""difference() {
            cube([10, 10, 2]);
            for (i = [0:9], j = [0:9]) translate([i + 0.5, j + 0.5, -0.2]) cylinder(r = 0.3, h = 2.4);
        }""",
        manifold=manifold,
        models={"plate with 100 holes": model({**nodes, "plate": {"difference": {"operands": list(nodes)}}})},
    )


def rounded_block() -> Case:
    parts = {
        "block": {"box": {"min": [-1, -1, -0.5], "max": [1, 1, 0.5]}},
        "bore": rod(0, 0, -1, 1, 0.5),
        "ball": {"ball": {"center": [0, 0, 0], "radius": 0.2}},
    }
    drilled = {"drilled": {"difference": {"operands": ["block", "bore"]}}}
    # The same set, written so that its closed form is not seen and the hidden variables are searched.
    disguised: dict[str, dict[str, Any]] = {
        "rest": {"complement": {"operand": "bore"}},
        "drilled": {"intersection": {"operands": ["block", "rest"]}},
    }
    rounded = {"rounded": {"minkowskiSum": {"operands": ["drilled", "ball"]}}}
    # Growing the cross-section by s adds its perimeter times s: the corners' arcs gain what the hole's rim loses.
    area, perimeter = 4 - pi / 4, 8 + pi

    def manifold(segments: int) -> Any:  # noqa: ANN401
        block = Manifold.cube((2, 2, 1), True) - Manifold.cylinder(2, 0.5, 0.5, segments, True)
        return block.minkowski_sum(Manifold.sphere(0.2, segments))

    return Case(
        volume=(area + perimeter * 0.2) + 2 * (area * 0.2 + perimeter * pi * 0.2**2 / 4),
        segments=28,
        openscad="""minkowski() {
            difference() { cube([2, 2, 1], center = true); cylinder(r = 0.5, h = 2, center = true); }
            sphere(0.2);
        }""",
        manifold=manifold,
        models={
            "drilled block + ball": model({**parts, **drilled, **rounded}),
            "the same, by search": model({**parts, **disguised, **rounded}),
        },
    )


CASES = {"plate": plate, "block": rounded_block}
