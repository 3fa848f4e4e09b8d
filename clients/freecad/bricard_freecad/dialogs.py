"""Asks the user what an action needs, and shows what came of it."""

import math
from collections.abc import Callable
from functools import cache
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

import bricard
from bricard_freecad import actions
from bricard_freecad.errors import Refused
from bricard_freecad.geometry import SketchObject

_TITLE = "Bricard"
_ROUGH_ANGLE = math.radians(3)
_ROUNDINGS = ["Inner: never outside the exact outline", "Outer: never inside the exact outline"]


@cache
def client() -> bricard.Client:
    """One daemon serves until FreeCAD ends."""
    launcher = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Bricard").GetString("Launcher")
    return bricard.connect(launcher=launcher or None)


def run(dialog: Callable[[SketchObject], None], sketch: SketchObject) -> None:
    try:
        dialog(sketch)
    except bricard.Unavailable as failure:
        client.cache_clear()
        tell(str(failure))
    except (Refused, bricard.BricardError, OSError) as failure:
        tell(str(failure))


def tell(text: str) -> None:
    box = QtGui.QMessageBox(QtGui.QMessageBox.Information, _TITLE, text, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.exec_()


def choose(question: str, choices: list[str]) -> int | None:
    choice, accepted = QtGui.QInputDialog.getItem(FreeCADGui.getMainWindow(), _TITLE, question, choices, 0, False)
    return choices.index(choice) if accepted else None


def ask_number(question: str, value: float, least: float = -1e9) -> float | None:
    number, accepted = QtGui.QInputDialog.getDouble(FreeCADGui.getMainWindow(), _TITLE, question, value, least, 1e9, 6)
    return float(number) if accepted else None


def change_dimension(sketch: SketchObject) -> None:
    dimensions = list(actions.dimensions(sketch).items())
    if not dimensions:
        raise Refused("The sketch has no driving dimension.")
    labels = [
        f"{number}: {each.Name or each.Type} = {sketch.getDatum(number - 1).UserString}" for number, each in dimensions
    ]
    if (chosen := choose("Dimension", labels)) is not None:
        number, dimension = dimensions[chosen]
        unit, scale = ("degrees", math.pi / 180) if dimension.Type == "Angle" else ("mm", 1)
        travel = actions.describe_travel(client(), sketch, number)
        if (value := ask_number(f"{travel}\nNew value, in {unit}", dimension.Value / scale)) is not None:
            actions.change_dimension(client(), sketch, number, value * scale)


def explain(sketch: SketchObject) -> None:
    tell(str(actions.explain(client(), sketch)))


def constrain(sketch: SketchObject) -> None:
    if (distance := ask_number("The widest gap to close, in mm", 0.5, 0)) is not None:
        tell(f"Constraints added: {actions.constrain(client(), sketch, distance, _ROUGH_ANGLE)}.")


def browse_solutions(sketch: SketchObject) -> None:
    solutions = actions.Solutions(client(), sketch)
    dialog = QtGui.QDialog(FreeCADGui.getMainWindow(), windowTitle=_TITLE)
    label = QtGui.QLabel(solutions.describe(0))
    stepper = QtGui.QSpinBox(minimum=1, maximum=len(solutions), wrapping=True, keyboardTracking=False)
    buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Close, rejected=dialog.reject)
    layout = QtGui.QVBoxLayout(dialog)
    for widget in (label, stepper, buttons):
        layout.addWidget(widget)

    def show(number: int) -> None:
        try:
            solutions.show(number - 1)
            label.setText(solutions.describe(number - 1))
        except Refused as refusal:
            label.setText(str(refusal))

    stepper.valueChanged.connect(show)
    dialog.exec_()


def export(sketch: SketchObject) -> None:
    if (rounding := choose("Rounding", _ROUNDINGS)) is None or (grid := ask_number("Grid, in mm", 0.01, 1e-6)) is None:
        return
    formats = "DXF (*.dxf);;SVG (*.svg);;GeoJSON (*.geojson)"
    path, _ = QtGui.QFileDialog.getSaveFileName(FreeCADGui.getMainWindow(), _TITLE, f"{sketch.Label}.dxf", formats)
    if path and (warnings := actions.export(client(), sketch, Path(path), "outer" if rounding else "inner", grid)):
        tell("\n".join(warnings))
