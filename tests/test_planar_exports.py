"""SVG, DXF and GeoJSON files, as other programs read them."""

import io
import json
import math
import re
import subprocess
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import grpc
import pytest
import shapely
import svgelements
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.entities.lwpolyline import LWPolyline
from ezdxf.math import BSpline
from ezdxf.path import make_path
from google.protobuf import json_format

import harness
from bricard.v1 import export_service_pb2, export_service_pb2_grpc

Json = dict[str, Any]
Ring = list[tuple[Fraction, Fraction]]
GASKET = harness.ROOT / "examples" / "gasket.json"
STEPS = [i / 2000 for i in range(2001)]
WEIGHTS = [1, 3, 0.5, 2, 1]


def oval(center: complex, major: complex, minor: complex, sweep: float) -> list[complex]:
    return [center + major * math.cos(sweep * t) + minor * math.sin(sweep * t) for t in STEPS]


def wave(weights: list[float] | None) -> list[complex]:
    spline = BSpline([(60, 30), (45, 42), (30, 24), (15, 36), (0, 30)], 4, [0, 0, 0, 0, 0.5, 1, 1, 1, 1], weights)
    return [complex(point.x, point.y) for point in spline.points(STEPS)]


# The gasket's curves in the order of its file, by formulas of their own.
CURVES = {
    "base": [0j, 30 + 0j],
    "relief": oval(45 - 28.125j, -15 + 28.125j, 28.125 + 15j, 4 * math.atan(0.25)),
    "nose": oval(60 + 15j, -15j, 15, math.pi),
    "wave": wave(None),
    "cap": oval(15j, 15j, -8, math.pi),
    "port": oval(22 + 15j, 12 + 5j, (-5 + 12j) * 6 / 13, math.tau),
    "bore": oval(60 + 15j, 9, 9j, math.tau),
    "washer": oval(60 + 15j, 5, 5j, math.tau),
}


def gasket(**changes: Json) -> Json:
    """The example as a request, with new fields for some entities."""
    sketch = json.loads(GASKET.read_text())
    for entity in sketch["entities"]:
        next(value for value in entity.values() if isinstance(value, dict)).update(changes.get(entity["id"], {}))
    return {"source": {"sketch": sketch}}


def export(daemon: harness.Daemon, extension: str, request: Json) -> tuple[str, str]:
    """The file, and the warnings."""
    message = json_format.ParseDict(request, export_service_pb2.ExportRequest(format=f"EXPORT_FORMAT_{extension}"))
    stub = export_service_pb2_grpc.ExportServiceStub(daemon.channel)
    pieces = list(stub.Export(message, metadata=daemon.metadata, timeout=120))
    assert all(piece.ByteSize() < 2 << 20 for piece in pieces)
    return b"".join(piece.data for piece in pieces).decode(), "".join(piece.warning for piece in pieces)


def audited(text: str) -> Drawing:
    document, auditor = recover.read(io.BytesIO(text.encode()))
    assert [problem.message for problem in (*auditor.errors, *auditor.fixes)] == []
    return document


def line(points: list[complex]) -> shapely.LineString:
    return shapely.LineString([(point.real, point.imag) for point in points])


def assert_same_curve(found: list[complex], expected: list[complex], tolerance: float) -> None:
    assert line(expected).buffer(tolerance).covers(line(found))
    assert line(found).buffer(tolerance).covers(line(expected))


def rings_as_written(extension: str, text: str) -> list[Ring]:
    if extension == "GEOJSON":
        features = json.loads(text, parse_float=Fraction, parse_int=Fraction)["features"]
        return [[(x, y) for x, y in ring[:-1]] for feature in features for ring in feature["geometry"]["coordinates"]]
    if extension == "SVG":
        parts, pair = re.findall(r"M [^Z]*Z", text), r"[ML] (\S+) (\S+)"
    else:
        parts, pair = text.split("AcDbPolyline")[1:], r"\n 10\n(\S+)\n 20\n(\S+)"
    return [[(Fraction(x), Fraction(y)) for x, y in re.findall(pair, part)] for part in parts]


VARIANTS = [
    ({}, {}),
    ({"wave": {"weights": WEIGHTS}}, {"wave": wave(WEIGHTS)}),
    ({"cap": {"minorRadius": 20}}, {"cap": oval(15j, 15j, -20, math.pi)}),
    ({"relief": {"bulge": 2}}, {"relief": oval(45 - 11.25j, -15 + 11.25j, -11.25 - 15j, 4 * math.atan(2))}),
]


@pytest.mark.parametrize(("changes", "changed"), VARIANTS)
def test_ezdxf_finds_the_true_curves(daemon: harness.Daemon, changes: Json, changed: Json) -> None:
    document = audited(export(daemon, "DXF", gasket(**changes) | {"unit": "LENGTH_UNIT_INCH"})[0])
    entities = list(document.modelspace())
    assert document.units == 1
    assert " ".join(e.dxftype() for e in entities) == "LINE LWPOLYLINE ARC SPLINE ELLIPSE ELLIPSE CIRCLE CIRCLE"
    for entity, expected in zip(entities, (CURVES | changed).values(), strict=True):
        curve = next(entity.virtual_entities()) if isinstance(entity, LWPolyline) else entity
        flattening = getattr(curve, "flattening", None) or make_path(curve).flattening
        assert_same_curve([complex(point.x, point.y) for point in flattening(1e-4)], expected, 1e-3)


@pytest.mark.parametrize(("changes", "changed"), VARIANTS)
def test_an_svg_reader_finds_the_true_curves_at_true_size(daemon: harness.Daemon, changes: Json, changed: Json) -> None:
    text = export(daemon, "SVG", gasket(**changes) | {"unit": "LENGTH_UNIT_INCH"})[0]
    left, top = map(float, ElementTree.fromstring(text).attrib["viewBox"].split()[:2])
    picture = svgelements.SVG.parse(io.StringIO(text), ppi=1)
    paths = {s.values["data-id"]: svgelements.Path(s) for s in picture.elements() if isinstance(s, svgelements.Shape)}
    assert list(paths) == list(CURVES)
    assert isinstance(paths["relief"][1], svgelements.Arc)
    for name, expected in (CURVES | changed).items():
        points = [piece.point(t) for piece in abs(paths[name])[1:] for t in STEPS[::5]]
        assert_same_curve([complex(point.x + left, -point.y - top) for point in points], expected, 1e-3)


@pytest.mark.parametrize("mode", ["INNER", "OUTER"])
def test_polygons_keep_their_promise_in_every_format(daemon: harness.Daemon, mode: str) -> None:
    request = gasket() | {"planar": {"mode": f"ROUNDING_MODE_{mode}", "decimalGrid": 0.01}}
    files = {extension: export(daemon, extension, request)[0] for extension in ("GEOJSON", "SVG", "DXF")}
    rings, *others = (rings_as_written(*file) for file in files.items())
    assert others == [rings, rings]
    assert all((value * 100).denominator == 1 for ring in rings for point in ring for value in point)
    read = [e.get_points("xy") for e in audited(files["DXF"]).modelspace() if isinstance(e, LWPolyline) and e.closed]
    assert read == [[(float(x), float(y)) for x, y in ring] for ring in rings]

    written = shapely.union_all(shapely.get_parts(shapely.from_geojson(files["GEOJSON"])))
    on_curves = shapely.MultiPoint([(p.real, p.imag) for points in CURVES.values() for p in points[1:-1]])
    assert written.relate_pattern(on_curves, "F********" if mode == "INNER" else "******F**")
    assert written.boundary.buffer(0.01 * (math.sqrt(2) + 0.25)).covers(on_curves)
    beyond_washer = [(x - 60) ** 2 + (y - 15) ** 2 - 25 for x, y in rings[-1]]
    assert max(beyond_washer) <= 0 if mode == "INNER" else min(beyond_washer) >= 0


def test_a_region_is_read_as_decimals_and_a_large_one_comes_in_pieces(daemon: harness.Daemon) -> None:
    ring = [(Fraction(i, 10), Fraction(i % 2, 10)) for i in range(120_000)] + [(Fraction(0), Fraction(3, 10))]
    ring.insert(-1, (Fraction(12_000), Fraction(3, 10)))
    region = {"a": {"rings": [{"xy": [float(value) for point in ring for value in point]}]}, "mode": 1, "grid": 0.1}
    assert rings_as_written("DXF", export(daemon, "DXF", {"region": region})[0]) == [ring]


def test_an_open_outline_gives_lines_or_a_refusal_and_ids_stay_text(daemon: harness.Daemon) -> None:
    name = '"/><script>&\\\n点'
    points = [{"id": "a", "point": {}}, {"id": "b", "point": {"x": 3, "y": 4}}]
    request = {"source": {"sketch": {"entities": [*points, {"id": name, "segment": {"start": "a", "end": "b"}}]}}}

    text, warning = export(daemon, "GEOJSON", request)
    [feature] = json.loads(text)["features"]
    assert (feature["id"], feature["geometry"]["coordinates"]) == (name, [[0, 0], [3, 4]])
    assert "open at (3, 4)" in warning
    assert ElementTree.fromstring(export(daemon, "SVG", request | {"planar": {}})[0])[0][0].get("data-id") == name
    with pytest.raises(grpc.RpcError, match=r"open at \(0, 0\)"):
        export(daemon, "DXF", request | {"planar": {"mode": "ROUNDING_MODE_OUTER"}})
    with pytest.raises(grpc.RpcError, match="needs a mode"):
        export(daemon, "DXF", request | {"planar": {"decimalGrid": 1}})


@pytest.mark.parametrize(("file", "rings"), [(GASKET, 4), (GASKET.parent / "regions" / "keep-out.json", 2)])
def test_the_command_passes_its_options_on(tmp_path: Path, file: Path, rings: int) -> None:
    output = tmp_path / "part.geojson"
    options = ["--grid", "0.25", "--mode", "inner", "--unit", "cm", "--output", str(output)]
    subprocess.run([harness.ROOT / "bricard", "export", file, *options], check=True, timeout=300)
    written = rings_as_written("GEOJSON", output.read_text())
    assert json.loads(output.read_text())["units"] == "cm"
    assert len(written) == rings
    assert {value.denominator for ring in written for point in ring for value in point} == {1, 2, 4}
