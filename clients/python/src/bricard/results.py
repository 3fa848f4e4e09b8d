from dataclasses import dataclass

from bricard import v1
from bricard.sketch import Sketch


@dataclass(frozen=True)
class Solution:
    """A sketch with its verdict. A part that was not solved stays as drawn."""

    sketch: Sketch
    status: v1.SolveStatus
    diagnosis: v1.Diagnosis
    limits: list[v1.Limit]

    @property
    def solved(self) -> bool:
        return self.status == v1.SOLVE_STATUS_SOLVED

    def _repr_svg_(self) -> str:
        return self.sketch._repr_svg_()


@dataclass(frozen=True)
class File:
    """A whole export, with what the user should be told about it."""

    data: bytes
    warnings: list[str]
