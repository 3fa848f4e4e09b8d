"""Runs these tests inside FreeCAD: `freecadcmd tests/run.py`, or with `freecad` those of the workbench."""

import os
import sys
from pathlib import Path

import FreeCAD
import pytest

# The window takes over Python's output.
sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
workbench = Path(__file__).with_name("test_workbench.py")
status = pytest.main([str(workbench)] if FreeCAD.GuiUp else [str(workbench.parent), f"--ignore={workbench}"])
sys.stdout.flush()
# FreeCAD would swallow SystemExit's status.
os._exit(status)
