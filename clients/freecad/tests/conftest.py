from collections.abc import Iterator

import FreeCAD
import pytest

import bricard
from bricard_freecad.geometry import SketchObject


@pytest.fixture(scope="session")
def client() -> Iterator[bricard.Client]:
    with bricard.connect() as connected:
        yield connected


@pytest.fixture
def sketch() -> Iterator[SketchObject]:
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document.addObject("Sketcher::SketchObject", "Sketch")
    FreeCAD.closeDocument(document.Name)
