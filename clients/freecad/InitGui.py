"""FreeCAD runs this file when it starts with a window."""

import bricard_freecad.workbench

bricard_freecad.workbench.register()
