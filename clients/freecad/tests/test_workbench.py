"""The buttons, in FreeCAD with its window."""

import math
from collections.abc import Callable
from pathlib import Path

import FreeCADGui
import pytest
from drawing import place, triangle
from PySide import QtCore, QtGui

from bricard_freecad.geometry import END, SketchObject


def press(button: str, *answers: Callable[[QtGui.QDialog], object]) -> None:
    """Runs a command, and lets each answer work on the next dialog before that is accepted."""
    waiting = list(answers)

    def answer() -> None:
        if dialog := QtGui.QApplication.activeModalWidget():
            try:
                waiting.pop(0)(dialog)
            finally:
                dialog.accept()

    timer = QtCore.QTimer(timeout=answer)
    timer.start(10)
    FreeCADGui.activateWorkbench("BricardWorkbench")
    FreeCADGui.runCommand(f"Bricard_{button}")
    timer.stop()
    assert not waiting


def choose(index: int) -> Callable[[QtGui.QDialog], object]:
    return lambda dialog: dialog.findChild(QtGui.QComboBox).setCurrentIndex(index)


def test_change_dimension(sketch: SketchObject) -> None:
    triangle(sketch)

    press("change_dimension", choose(2), lambda dialog: dialog.setDoubleValue(3))

    assert place(sketch, 1, END) == pytest.approx((2, math.sqrt(5)))


def test_a_refusal_and_an_explanation_are_shown(sketch: SketchObject) -> None:
    triangle(sketch)
    shown = []

    press("change_dimension", choose(2), lambda dialog: dialog.setDoubleValue(30), lambda box: shown.append(box.text()))
    press("explain", lambda box: shown.append(box.text()))

    assert "can go only as far as" in shown[0]
    assert "No constraints conflict" in shown[1]


def test_browse_solutions(sketch: SketchObject) -> None:
    triangle(sketch)

    press("browse_solutions", lambda dialog: dialog.findChild(QtGui.QSpinBox).stepUp())

    assert place(sketch, 1, END) == pytest.approx((4, -3))


def type_path(path: Path) -> Callable[[QtGui.QDialog], object]:
    """The dialog's own selectFile does nothing once the name field has the focus."""
    return lambda dialog: dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))


def test_export(sketch: SketchObject, tmp_path: Path) -> None:
    triangle(sketch)

    press("export", choose(1), lambda dialog: dialog.setDoubleValue(0.5), type_path(tmp_path / "part.dxf"))

    assert "LWPOLYLINE" in (tmp_path / "part.dxf").read_text()
