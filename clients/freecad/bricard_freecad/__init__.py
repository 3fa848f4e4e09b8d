"""Bricard for FreeCAD's Sketcher. `actions` has what the buttons do, for macros too."""
