"""The workbench and its buttons. Nothing else is loaded until one is pressed, so FreeCAD starts no slower."""

from typing import Any

import FreeCAD
import FreeCADGui

_COMMANDS = {
    "change_dimension": ("Change dimension...", "Change a dimension without a flip", "Constraint_Length"),
    "explain": ("Explain constraints", "List conflicting and redundant sets", "Sketcher_SelectConflictingConstraints"),
    "constrain": ("Add constraints...", "Add those that the drawing seems to mean", "Constraint_PointOnPoint"),
    "browse_solutions": ("Other solutions...", "Step through the other solutions", "Sketcher_MirrorSketch"),
    "export": ("Export rounded...", "Export the outlines with inner or outer rounding", "document-save-as"),
}


def chosen_sketch() -> Any:  # noqa: ANN401 - FreeCAD's objects have no types
    """The sketch that is being edited or is selected, or else the document's only one."""
    if FreeCAD.ActiveDocument is None:
        return None
    editing = FreeCADGui.ActiveDocument.getInEdit()
    for objects in (
        [editing.Object] if editing else [],
        FreeCADGui.Selection.getSelection(),
        FreeCAD.ActiveDocument.Objects,
    ):
        sketches = [each for each in objects if each.isDerivedFrom("Sketcher::SketchObject")]
        if len(sketches) == 1:
            return sketches[0]
    return None


class Command:
    def __init__(self, name: str) -> None:
        self._name = name

    def GetResources(self) -> dict[str, str]:
        return dict(zip(("MenuText", "ToolTip", "Pixmap"), _COMMANDS[self._name], strict=True))

    def IsActive(self) -> bool:
        return chosen_sketch() is not None

    def Activated(self) -> None:
        from bricard_freecad import dialogs

        dialogs.run(getattr(dialogs, self._name), chosen_sketch())


class BricardWorkbench(FreeCADGui.Workbench):
    MenuText = "Bricard"
    ToolTip = "Dimensions without flips, explained conflicts, other solutions and safe rounding for sketches"

    def Initialize(self) -> None:
        __import__("SketcherGui")  # It has the icons.
        names = [f"Bricard_{name}" for name in _COMMANDS]
        for name, action in zip(names, _COMMANDS, strict=True):
            FreeCADGui.addCommand(name, Command(action))
        self.appendToolbar("Bricard", names)
        self.appendMenu("Bricard", names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(BricardWorkbench())
