"""DXF files from ezdxf, and Bricard's own, read as sketches."""

import cmath
import json
import math
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import ezdxf.filemanagement
import grpc
import pytest
import shapely
from ezdxf.document import Drawing
from ezdxf.math import BSpline, Matrix44, Vec3
from google.protobuf import json_format

import harness
from bricard.v1 import export_service_pb2, export_service_pb2_grpc, import_service_pb2, import_service_pb2_grpc

Json = dict[str, Any]
Path2 = list[complex]
VERSIONS = ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]
EXAMPLES = harness.ROOT / "examples"
STEPS = [i / 200 for i in range(201)]


def merged(daemon: harness.Daemon, data: bytes, **options: Any) -> Any:  # noqa: ANN401
    stub = import_service_pb2_grpc.ImportServiceStub(daemon.channel)
    request = import_service_pb2.ImportDxfRequest(data=data, **options)
    answer = import_service_pb2.ImportDxfResponse()
    for piece in stub.ImportDxf(request, metadata=daemon.metadata, timeout=120):
        assert piece.ByteSize() < 1.2 * 2**20
        answer.MergeFrom(piece)
    return answer


def read(daemon: harness.Daemon, data: bytes, **options: object) -> Json:
    return json_format.MessageToDict(merged(daemon, data, **options), always_print_fields_with_no_presence=True)


def saved(document: Drawing, folder: Path, form: str = "asc") -> bytes:
    document.saveas(folder / "drawing.dxf", fmt=form)
    return (folder / "drawing.dxf").read_bytes()


def sweep(center: complex, major: complex, minor: float, ends: list[complex]) -> Path2:
    """Counter-clockwise round an ellipse, between two points of it or all the way."""
    ratio = minor / abs(major)
    start, end = (
        math.atan2(z.imag / ratio, z.real) for z in ((p - center) / major for p in ends or [center + major] * 2)
    )
    angles = (start + t * ((end - start) % math.tau or math.tau) for t in STEPS)
    return [center + major * complex(math.cos(angle), ratio * math.sin(angle)) for angle in angles]


def paths_of_sketch(sketch: Json) -> Iterator[Path2]:
    at = {e["id"]: complex(e["point"]["x"], e["point"]["y"]) for e in sketch["entities"] if "point" in e}
    for entity in sketch["entities"]:
        kind, shape = next((key, value) for key, value in entity.items() if isinstance(value, dict))
        ends = [at[shape[end]] for end in ("start", "end") if end in shape]
        if kind == "point" or entity.get("construction"):
            continue
        if kind == "segment":
            yield ends
        elif kind == "bend":
            turn = 4 * math.atan(shape["bulge"])
            yield [
                ends[0] + (ends[1] - ends[0]) * (cmath.rect(1, turn * t) - 1) / (cmath.rect(1, turn) - 1) for t in STEPS
            ]
        elif kind == "spline":
            controls = [(at[name].real, at[name].imag) for name in shape["controlPoints"]]
            curve = BSpline(controls, shape["degree"] + 1, shape["knots"], shape.get("weights") or None)
            yield [complex(point.x, point.y) for point in curve.approximate(len(STEPS))]
        else:
            center = at[shape["center"]]
            major = at[shape["major"]] - center if "major" in shape else shape.get("radius") or ends[0] - center
            yield sweep(center, major, shape.get("minorRadius", abs(major)), ends)


def paths_of_dxf(entities: Iterable[Any], placement: Matrix44) -> Iterator[Path2]:
    """As ezdxf sees them from above."""
    for entity in entities:
        kind = entity.dxftype()
        if kind == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from paths_of_dxf(entity.block(), copy.matrix44() @ placement)
        elif kind.endswith("POLYLINE"):
            yield from paths_of_dxf(entity.virtual_entities(), placement)
        elif kind != "TEXT":
            yield [complex(point.x, point.y) for point in placement.transform_vertices(points_of(entity))]


def points_of(curve: Any) -> Any:  # noqa: ANN401
    if curve.dxftype() == "SPLINE":  # its own flattening runs past the ends of one that is not clamped
        return curve.construction_tool().approximate(len(STEPS))
    return [curve.dxf.start, curve.dxf.end] if curve.dxftype() == "LINE" else curve.flattening(5e-4)


def assert_same_geometry(found: Iterable[Path2], expected: Iterable[Path2]) -> None:
    """Curve by curve, in order: as long as each other, and the one lies along the other."""
    for ours, theirs in zip(found, expected, strict=True):
        first, second = (shapely.LineString([(z.real, z.imag) for z in path]) for path in (ours, theirs))
        assert first.length == pytest.approx(second.length, rel=1e-3)
        assert shapely.distance(shapely.points(first.coords), second).max() < 3e-3


def drawing(version: str) -> Drawing:
    """Every kind of curve that the version has, by itself and under every kind of placement."""
    document = ezdxf.filemanagement.new(version)
    part = document.blocks.new("Part", base_point=(1, 2))
    for space in (document.modelspace(), part):
        space.add_line((0.1, 0), (7, 1 / 3))
        space.add_circle((3, 4), 2.5)
        space.add_arc((1, 1), 4, 300, 75)
        space.add_arc((1, 1, 2), 3, 10, 200, dxfattribs={"extrusion": (0, 0, -1)})
        space.add_circle((1, 2, 3), 2, dxfattribs={"extrusion": (1, 2, 3)})
        space.add_polyline2d([(0, 0, 0.5), (5, 0, 0), (5, 4, -2), (1, 4, 0.005)], format="xyb", close=True)
        space.add_polyline3d([(0, 0, 0), (1, 2, 3), (4, 1, -1)])
        space.add_text("not geometry")
        if version != "R12":
            tilted = {"extrusion": (0.2, 0, -1), "elevation": 3}
            space.add_lwpolyline([(0, 0, 1), (3, 0, -0.008), (3, 5, 0)], format="xyb", close=True, dxfattribs=tilted)
            space.add_ellipse((2, 1), (3, 4), 0.4)
            space.add_ellipse((2, 1), (3, -1), 0.7, 5, 2, dxfattribs={"extrusion": (0, 0, -1)})
            controls = [Vec3(0, 0), Vec3(2, 5), Vec3(4, -1), Vec3(6, 4), Vec3(9, 0)]
            space.add_rational_spline(controls, [1, 3, 0.5, 2, 1])
            space.add_spline().set_closed(controls)
            space.add_spline(controls)
            space.add_spline(controls, dxfattribs={"start_tangent": (1, 0), "end_tangent": (0, 1)})
    pair = document.blocks.new("Pair")
    pair.add_blockref("PART", (3, 3), {"rotation": 40, "xscale": -1})
    model = document.modelspace()
    model.add_blockref("Part", (20, 0), {"rotation": 30, "xscale": 2, "yscale": 2}).grid((2, 1), (15, 25))
    model.add_blockref("Part", (5, 5), {"extrusion": (0, 0, -1)})
    model.add_blockref("Pair", (0, 40), {"rotation": 100, "xscale": 2, "yscale": 0.5})
    return document


@pytest.fixture(scope="module")
def expected() -> dict[bool, list[Path2]]:
    """For R12, and for all later versions."""
    return {version == "R12": list(paths_of_dxf(drawing(version).modelspace(), Matrix44())) for version in VERSIONS[:2]}


@pytest.mark.parametrize("version", VERSIONS)
def test_every_version_gives_the_geometry_that_ezdxf_sees(
    daemon: harness.Daemon, tmp_path: Path, expected: dict[bool, list[Path2]], version: str
) -> None:
    document = drawing(version)
    text, binary = (read(daemon, saved(document, tmp_path, form)) for form in ("asc", "bin"))
    assert_same_geometry(paths_of_sketch(text["sketch"]), expected[version == "R12"])
    assert binary["sketch"] == text["sketch"]
    assert [(omission["type"], omission["count"]) for omission in text["omissions"]] == [("TEXT", 5)]
    assert text["projected"] == 5 * (3 if version == "R12" else 4)


@pytest.mark.parametrize("version", ["R12", "R2004", "R2018"])
@pytest.mark.parametrize(
    ("page", "name"),
    [("cp1252", "Maße€点"), ("cp1251", "Контур"), ("cp932", "表ソ図"), ("gbk", "轮廓"), ("cp949", "도면")],
)
def test_names_in_code_pages(daemon: harness.Daemon, tmp_path: Path, version: str, page: str, name: str) -> None:
    document = ezdxf.filemanagement.new(version)
    document.encoding = page
    document.blocks.new(name).add_point((1, 2))
    document.modelspace().add_blockref(name, (0, 0), {"layer": name})
    assert read(daemon, saved(document, tmp_path))["layers"] == [{"name": name, "entities": ["point1"]}]


def test_what_is_hidden_is_counted_and_a_layer_can_be_chosen(daemon: harness.Daemon, tmp_path: Path) -> None:
    document = ezdxf.filemanagement.new()
    document.layers.add("Off").off()
    document.layers.add("Frozen").freeze()
    block = document.blocks.new("Both")
    block.add_point((0, 0))
    block.add_point((1, 0), dxfattribs={"layer": "Own"})
    for layer in ("off", "Frozen"):
        document.modelspace().add_blockref("Both", (0, 0), {"layer": layer})
    document.modelspace().add_point((2, 0), dxfattribs={"invisible": 1})
    document.paperspace().add_point((3, 0))
    document.layouts.new("Second").add_point((4, 0))
    document.add_xref_def("other.dxf", "Other")
    document.modelspace().add_blockref("Other", (0, 0))
    data = saved(document, tmp_path)

    shown = read(daemon, data)
    assert shown["layers"] == [{"name": "Own", "entities": ["point1"]}]
    assert [(o["reason"], o["name"], o["count"]) for o in shown["omissions"] if o["type"] != "VIEWPORT"] == [
        ("REASON_HIDDEN_LAYER", "Off", 1),
        ("REASON_HIDDEN_LAYER", "Frozen", 1),
        ("REASON_INVISIBLE", "", 1),
        ("REASON_MISSING_BLOCK", "Other", 1),
        ("REASON_PAPER_SPACE", "", 2),
    ]
    assert read(daemon, data, layers=["FROZEN"])["layers"] == [{"name": "Frozen", "entities": ["point1"]}]
    with pytest.raises(grpc.RpcError, match=r"no layer .*Typo.*It has .*Frozen"):
        read(daemon, data, layers=["Typo"])


@pytest.mark.parametrize(
    ("code", "asked", "unit", "radius"),
    [
        (1, None, "inch", 2),
        (2, "LENGTH_UNIT_INCH", "inch", 24),
        (7, "LENGTH_UNIT_METER", "meter", 2000),
        (0, "LENGTH_UNIT_INCH", "", 2),
    ],
)
def test_units(daemon: harness.Daemon, tmp_path: Path, code: int, asked: str | None, unit: str, radius: float) -> None:
    document = ezdxf.filemanagement.new(units=code)
    document.modelspace().add_circle((0, 0), 2)
    answer = read(daemon, saved(document, tmp_path), unit=asked)
    assert (answer["unitName"], answer["sketch"]["entities"][1]["circle"]["radius"]) == (unit, radius)


def test_our_own_export_comes_back(daemon: harness.Daemon) -> None:
    sketch = json.loads((EXAMPLES / "gasket.json").read_text())
    request = {"source": {"sketch": sketch}, "format": "EXPORT_FORMAT_DXF", "unit": "LENGTH_UNIT_FOOT"}
    message = json_format.ParseDict(request, export_service_pb2.ExportRequest())
    pieces = export_service_pb2_grpc.ExportServiceStub(daemon.channel).Export(message, metadata=daemon.metadata)
    answer = read(daemon, b"".join(piece.data for piece in pieces))
    assert (answer["unitName"], answer["millimetersPerUnit"], answer["omissions"]) == ("foot", 304.8, [])
    for found, drawn in zip(paths_of_sketch(answer["sketch"]), paths_of_sketch(sketch), strict=True):
        assert pytest.approx(drawn, abs=1e-9) in (found, found[::-1])


def test_a_large_sketch_comes_in_pieces(daemon: harness.Daemon, tmp_path: Path) -> None:
    document = ezdxf.filemanagement.new()
    document.blocks.new("Hole").add_circle((0, 0), 1)
    document.modelspace().add_blockref("Hole", (0, 0)).grid((200, 100), (3, 3))
    answer = merged(daemon, saved(document, tmp_path))
    assert answer.ByteSize() > 1.5 * 2**20
    assert len(answer.sketch.entities) == 2 * len(answer.layers[0].entities) == 40_000


def test_the_command_gives_a_sketch_that_the_others_read() -> None:
    bricard = harness.ROOT / "bricard"
    options = ["--layer", "outline", "--unit", "in", "--output", "-"]
    first = subprocess.run([bricard, "import", EXAMPLES / "flange.dxf", *options], capture_output=True, check=True)
    assert b"unit: inch" in first.stderr
    assert b"left out: 1 TEXT: the layer 'notes' was not chosen" in first.stderr
    second = subprocess.run([bricard, "profile", "--json", "-"], input=first.stdout, capture_output=True, check=True)
    assert [len(face["holes"]) for face in json.loads(second.stdout)["faces"]] == [5]
