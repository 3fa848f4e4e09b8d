"""Exports latch.json in four ways, and draws the files as docs/images/latch.png. Needs numpy, pillow and trimesh."""

import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import trimesh
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent
Floats = NDArray[np.float64]
Colour = tuple[int, int, int]
STEEL, BRASS, BLUE, INK = (205, 212, 220), (245, 185, 85), (70, 140, 230), (40, 45, 55)
RIGHT, UP = np.array([0.9063, 0.4226, 0]), np.array([-0.2717, 0.5826, 0.766])
CAMERA = np.array([RIGHT, -UP, np.cross(RIGHT, UP)])
SCALE = 11.5
NEAR = ("--tolerance", "0.03", "--skip-topology")
LIGHT = np.array([-0.25, -0.45, 0.857])


def export(folder: str, name: str, *options: str) -> Path:
    output = Path(folder, name)
    latch = ROOT / "examples" / "latch.json"
    subprocess.run([ROOT / "bricard", "export", latch, "--output", output, *options], check=True)
    return output


class Canvas:
    """A depth buffer, drawn at twice the final size."""

    def __init__(self, width: int, height: int) -> None:
        self.colours = np.full((height, width, 3), 255.0)
        self.depths = np.full((height, width), -np.inf)

    def draw(
        self, mesh: trimesh.Trimesh, colour: Colour, at: tuple[int, int], opacity: float = 1, turn: float = 0
    ) -> None:
        """Turned about the z axis. An opaque mesh shows the edges of its triangles."""
        cos, sin = np.cos(turn), np.sin(turn)
        turning = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        for corners, normal in zip(mesh.triangles @ turning, mesh.face_normals @ turning, strict=True):
            if normal @ CAMERA[2] > 1e-6:
                lit = np.array(colour) * (0.55 + 0.45 * max(0, normal @ LIGHT))
                self.fill(SCALE * corners @ CAMERA.T + (*at, 0), lit, opacity)

    def fill(self, corners: Floats, colour: Floats, opacity: float) -> None:
        (left, top), (right, bottom) = corners[:, :2].min(0).astype(int), corners[:, :2].max(0).astype(int) + 1
        window = np.s_[top:bottom, left:right]
        y, x = np.mgrid[window] + 0.5
        to_weights = np.linalg.inv(np.column_stack([corners[:, :2], np.ones(3)]))
        weights = np.stack([x, y, np.ones_like(x)], -1) @ to_weights
        depth = weights @ corners[:, 2]
        seen = (weights.min(-1) >= 0) & (depth > self.depths[window] + (0 if opacity == 1 else 1))
        from_edge = (weights / np.hypot(*to_weights[:2])).min(-1)
        paint = np.where((from_edge < 0.6)[..., None] & (opacity == 1), 0.7 * colour, colour)
        self.colours[window][seen] += opacity * (paint[seen] - self.colours[window][seen])
        self.depths[window][seen] = depth[seen]


def main() -> None:
    canvas = Canvas(2400, 1100)
    with tempfile.TemporaryDirectory() as folder:
        canvas.draw(trimesh.load_mesh(export(folder, "base.stl", "--node", "base", *NEAR)), STEEL, (340, 570))
        lever = trimesh.load_mesh(export(folder, "lever.stl", "--node", "lever", *NEAR))
        canvas.draw(lever, BRASS, (340, 570))
        for angle in (0.65, 1.3):
            canvas.draw(lever, BLUE, (340, 570), 0.35, angle)
        steps = export(folder, "steps.stl", "--node", "lever", "--mode", "outer", "--grid", "1", *NEAR)
        canvas.draw(trimesh.load_mesh(steps), BRASS, (1690, 260))
        shadow = export(folder, "blank.geojson", "--node", "lever", "--shadow", "--mode", "outer", "--grid", "0.01")
        rings = json.loads(shadow.read_text())["features"][0]["geometry"]["coordinates"]
    image = Image.fromarray(canvas.colours.astype(np.uint8))
    pen = ImageDraw.Draw(image)
    for index, ring in enumerate(rings):
        points = [(1690 + SCALE * x, 820 - SCALE * y) for x, y in ring]
        pen.polygon(points, fill=(255, 255, 255) if index else (255, 238, 205), outline=INK, width=3)
    font = ImageFont.load_default(36)
    pen.text(
        (720, 1060), "A sketch, extruded and drilled. Its whole swing is proved to clear the post", INK, font, "mm"
    )
    pen.text((1950, 580), "An outer mesh: proved to contain the lever", INK, font, "mm")
    pen.text((1950, 1060), "Its shadow, as an outer cutting outline", INK, font, "mm")
    image.reduce(2).quantize(128).save(ROOT / "docs" / "images" / "latch.png", optimize=True)


if __name__ == "__main__":
    main()
