"""Meshes and slices of models, as other programs read them."""

import io
import json
import math
from decimal import Decimal
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import lib3mf
import manifold3d
import numpy as np
import pytest
import shapely
import trimesh
from ezdxf import recover
from google.protobuf import json_format

import harness
from bricard.v1 import export_service_pb2, export_service_pb2_grpc

Json = dict[str, Any]

# A ball with a square bar through it, a flush pocket in the bar, and a void.
PART = {
    "nodes": [
        {"id": "ball", "ball": {"center": [0, 0, 0], "radius": 1}},
        {"id": "bar", "box": {"min": [-0.5, -0.5, 0], "max": [0.5, 0.5, 2]}},
        {"id": "both", "union": {"operands": ["ball", "bar"]}},
        {"id": "pocket", "cone": {"start": [0, 0, 1.4], "end": [0, 0, 2], "startRadius": 0, "endRadius": 0.3}},
        {"id": "void", "ball": {"center": [0, 0, -0.3], "radius": 0.4}},
        {"id": "part", "difference": {"operands": ["both", "pocket", "void"]}},
    ],
    "root": "part",
}
UNDER_BAR = sum(
    math.sqrt(1 - x * x - y * y) for x in np.arange(0.0025, 0.5, 0.005) for y in np.arange(0.0025, 0.5, 0.005)
)
VOLUME = 4 / 3 * math.pi * (1 - 0.4**3) + 2 - UNDER_BAR / 100**2 - math.pi * 0.3**2 * 0.6 / 3


def export(daemon: harness.Daemon, kind: str, options: Json, unit: str = "MILLIMETER") -> bytes:
    request = {
        "source": {"model": PART},
        "format": f"EXPORT_FORMAT_{kind}",
        "unit": f"LENGTH_UNIT_{unit}",
        "model": {"skipTopology": True, **options},
    }
    message = json_format.ParseDict(request, export_service_pb2.ExportRequest())
    pieces = list(export_service_pb2_grpc.ExportServiceStub(daemon.channel).Export(message, metadata=daemon.metadata))
    assert not any(piece.warning for piece in pieces)
    return b"".join(piece.data for piece in pieces)


def accepted(file: bytes, kind: str) -> Any:  # noqa: ANN401
    """The solid that Manifold makes of the mesh that trimesh reads, if both find it sound."""
    mesh = trimesh.load_mesh(io.BytesIO(file), kind)
    assert mesh.is_volume
    solid = manifold3d.Manifold(manifold3d.Mesh64(np.array(mesh.vertices), np.array(mesh.faces, dtype=np.uint64)))
    assert solid.status() == manifold3d.Error.NoError
    assert solid.volume() == pytest.approx(mesh.volume)
    return solid


def test_the_mesh_lies_between_the_inner_and_the_outer(daemon: harness.Daemon) -> None:
    grid = 0.1
    inner, outer = (
        accepted(export(daemon, "STL", {"fineness": {"mode": f"ROUNDING_MODE_{mode}", "decimalGrid": grid}}), "stl")
        for mode in ("INNER", "OUTER")
    )
    nearest = accepted(export(daemon, "STL", {}), "stl")

    assert nearest.volume() == pytest.approx(VOLUME, rel=0.005)
    assert nearest.num_vert() - nearest.num_tri() / 2 == 4, "two spheres"
    assert (inner - nearest).volume() < grid**3 / 10
    assert (nearest - outer).volume() < grid**3 / 10
    assert outer.volume() - inner.volume() < 3 * nearest.surface_area() * grid


def test_an_obj_holds_multiples_of_the_grid(daemon: harness.Daemon) -> None:
    file = export(daemon, "OBJ", {"fineness": {"decimalGrid": 0.025}})

    numbers = [Decimal(word) for line in file.decode().splitlines() if line[0] == "v" for word in line.split()[1:]]
    assert {number % Decimal("0.025") for number in numbers} == {0}
    assert accepted(file, "obj").volume() == pytest.approx(VOLUME, rel=0.02)


@pytest.mark.parametrize(("unit", "name"), [("INCH", "Inch"), ("MICROMETER", "MicroMeter")])
def test_lib3mf_reads_the_mesh_and_its_unit(daemon: harness.Daemon, tmp_path: Path, unit: str, name: str) -> None:
    file = tmp_path / "part.3mf"
    file.write_bytes(export(daemon, "3MF", {"fineness": {"tolerance": 0.01}}, unit))

    model = lib3mf.get_wrapper().CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(file))
    meshes = model.GetMeshObjects()
    assert meshes.MoveNext()
    mesh = meshes.GetCurrentMeshObject()

    assert reader.GetWarningCount() == 0
    assert model.GetUnit() == lib3mf.ModelUnit[name]
    assert model.GetBuildItems().Count() == 1
    assert mesh.IsManifoldAndOriented()
    assert max(vertex.Coordinates[2] for vertex in mesh.GetVertices()) == 2


def test_each_flat_format_keeps_a_stack_apart(daemon: harness.Daemon) -> None:
    options = {"fineness": {"mode": "ROUNDING_MODE_OUTER", "decimalGrid": 0.01}, "flattening": {"layerThickness": 0.8}}
    offsets = [-0.4, 0.4, 1.2, 2]
    areas = [math.pi * (0.84 - 0.15), math.pi * 0.84, 1, 1 - math.pi * 0.09]

    features = json.loads(export(daemon, "GEOJSON", options))["features"]
    assert [feature["properties"]["offset"] for feature in features] == offsets
    for feature, area in zip(features, areas, strict=True):
        shape = shapely.geometry.shape(feature["geometry"])
        assert shape.is_valid
        assert area - 1e-12 <= shape.area <= area + 0.015 * shape.length

    drawing, auditor = recover.read(io.BytesIO(export(daemon, "DXF", options)))
    assert not auditor.errors and not auditor.fixes
    levels = {(ring.dxf.layer, ring.dxf.elevation) for ring in drawing.modelspace()}
    assert levels == {(f"SLICE_{index}", offset) for index, offset in enumerate(offsets)}
    assert all(name in drawing.layers for name, _ in levels)

    groups = ElementTree.fromstring(export(daemon, "SVG", options)).findall(".//*[@data-offset]")
    assert [(float(group.attrib["data-offset"]), len(group)) for group in groups] == [(offset, 1) for offset in offsets]
