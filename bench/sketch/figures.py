"""The sketches that are timed."""

import itertools
import math
import random

from bricard.v1.sketch_pb2 import Sketch

RADIUS = 3.0
LINK = 10.0
JITTER = 0.2


class Drawing:
    def __init__(self, dimension: int = 2) -> None:
        self.sketch = Sketch(dimension=dimension)

    def point(self, name: str, x: float, y: float, z: float = 0) -> None:
        self.sketch.entities.add(id=name, point={"x": x, "y": y, "z": z})

    def shape(self, name: str, kind: str, **fields: object) -> None:
        self.sketch.entities.add(id=name, **{kind: fields})

    def hold(self, name: str, kind: str, *entities: str, **value: float) -> None:
        self.sketch.constraints.add(id=name, **{kind: {"entities": entities, **value}})


def slot_chain(cells: int) -> Sketch:
    """Roughly drawn slots, each linked to the one before: 10 * cells - 4 constraints, with three freedoms left.

    Every radius follows "radius0", and the last slot's left centre moves only if every slot does.
    """
    drawing, rng = Drawing(), random.Random(0)
    left = 0j
    for i in range(cells):
        length = 20.0 + 2 * (i // 2 % 3)
        right, up = left + length, RADIUS * 1j
        for name, place in zip("lrabcd", (left, right, left - up, right - up, right + up, left + up), strict=True):
            off = 0 if (name, i) == ("l", 0) else JITTER
            drawing.point(f"{name}{i}", place.real + rng.uniform(-off, off), place.imag + rng.uniform(-off, off))
        _slot(drawing, i, length, level=0 < i < cells - 1)
        if i > 0:
            drawing.shape(f"link{i}", "segment", start=f"r{i - 1}", end=f"l{i}")
            drawing.hold(f"linkLength{i}", "length", f"link{i}", value=LINK)
        if i > 1:
            drawing.hold(f"linkDirection{i}", "vertical" if i % 2 else "horizontal", f"link{i}")
        left = right + LINK * (1j, 1, -1j, 1)[i % 4]
    return drawing.sketch


def _slot(drawing: Drawing, i: int, length: float, *, level: bool) -> None:
    bottom, right, top, left = f"bottom{i}", f"right{i}", f"top{i}", f"left{i}"
    drawing.shape(bottom, "segment", start=f"a{i}", end=f"b{i}")
    drawing.shape(right, "arc", center=f"r{i}", start=f"b{i}", end=f"c{i}")
    drawing.shape(top, "segment", start=f"c{i}", end=f"d{i}")
    drawing.shape(left, "arc", center=f"l{i}", start=f"d{i}", end=f"a{i}")
    for corner, side, end in (("A", bottom, left), ("B", bottom, right), ("C", top, right), ("D", top, left)):
        drawing.hold(f"tangent{corner}{i}", "tangent", side, end)
    drawing.hold(f"ends{i}", "equal", left, right)
    if i == 0:
        drawing.hold("pin", "fixed", "l0")
        drawing.hold("radius0", "radius", left, value=RADIUS)
    else:
        drawing.hold(f"sameRadius{i}", "equal", f"right{i - 1}", left)
    if i % 2:
        drawing.hold(f"sameLength{i}", "equal", f"bottom{i - 1}", bottom)
    else:
        drawing.hold(f"length{i}", "length", bottom, value=length)
    if level:
        drawing.hold(f"level{i}", "horizontal", bottom)


def ranged(sketch: Sketch) -> Sketch:
    """The same with a range, far from either end, on the length of every segment and arc."""
    drawing = Drawing()
    drawing.sketch.CopyFrom(sketch)
    for entity in sketch.entities:
        if not entity.HasField("point"):
            drawing.hold(f"range of {entity.id}", "length", entity.id, min=1, max=100)
    return drawing.sketch


def row_of_holes(count: int) -> Sketch:
    """A linear pattern of circles, whose step is "spacing"."""
    drawing = Drawing()
    for i in range(count):
        drawing.point(f"center{i}", 3 * i, 0)
        drawing.shape(f"hole{i}", "circle", center=f"center{i}", radius=1)
    drawing.shape("step", "segment", start="center0", end="center1")
    drawing.hold("pin", "fixed", "center0")
    drawing.hold("level", "horizontal", "step")
    drawing.hold("spacing", "length", "step", value=3)
    drawing.hold("row", "linear_pattern", *(f"hole{i}" for i in range(count)), count=count)
    return drawing.sketch


def rectangles(count: int) -> Sketch:
    """Unconnected rectangles, whose widths are "width0", "width1" and so on."""
    drawing = Drawing()
    for i in range(count):
        x, y = 20 * (i % 100), 20 * (i // 100)
        for k, (dx, dy) in enumerate(((0, 0), (10, 0), (10, 5), (0, 5))):
            drawing.point(f"p{i}.{k}", x + dx, y + dy)
            drawing.shape(f"s{i}.{k}", "segment", start=f"p{i}.{k}", end=f"p{i}.{(k + 1) % 4}")
            drawing.hold(f"square{i}.{k}", "vertical" if k % 2 else "horizontal", f"s{i}.{k}")
        drawing.hold(f"width{i}", "length", f"s{i}.0", value=10)
        drawing.hold(f"height{i}", "length", f"s{i}.1", value=5)
    return drawing.sketch


def braced_grid(side: int) -> Sketch:
    """A roughly drawn square grid of bars, made just rigid by a diagonal in each cell of its first row and column."""
    drawing, rng = Drawing(), random.Random(0)
    for y, x in itertools.product(range(side), repeat=2):
        off = 0 if (x, y) == (0, 0) else JITTER
        drawing.point(f"p{x}.{y}", LINK * x + rng.uniform(-off, off), LINK * y + rng.uniform(-off, off))
        for dx, dy in ((1, 0), (0, 1), (1, 1)) if 1 in (x, y) else ((1, 0), (0, 1)):
            if x >= dx and y >= dy:
                ends = f"p{x - dx}.{y - dy}", f"p{x}.{y}"
                drawing.hold("-".join(ends), "distance", *ends, value=LINK * math.hypot(dx, dy))
    drawing.hold("pin", "fixed", "p0.0")
    drawing.hold("level", "horizontal", "p0.0", "p1.0")
    return drawing.sketch


def hinged_chain(bodies: int) -> Sketch:
    """Bodies along a helix, each hinged to the one before about another axis. The first is fixed, and "tip" is last."""
    drawing = Drawing(3)
    for i in range(bodies):
        for end, joint in (("near", i), ("far", i + 1)):
            x, y, z = 10.0 * joint, 6 * math.cos(joint), 6 * math.sin(joint)
            drawing.point(f"{end}A{i}", x, y, z)
            drawing.point(f"{end}B{i}", x + 1, y + 4 * math.cos(2.4 * joint), z + 4 * math.sin(2.4 * joint))
        members = [f"{end}{pin}{i}" for end in ("near", "far") for pin in "AB"]
        drawing.shape(f"body{i}", "body", members=[*members, "tip"] if i == bodies - 1 else members)
        for pin in "AB" if i > 0 else "":
            drawing.hold(f"hinge{pin}{i}", "coincident", f"far{pin}{i - 1}", f"near{pin}{i}")
    drawing.point("tip", 10.0 * bodies + 5, 0, 0)
    drawing.hold("ground", "fixed", "body0")
    return drawing.sketch
