"""The same sets for Codac, as separators where it has them, and paved by its own `pave`."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import codac
from codac import AnalyticFunction, Interval, IntervalVector, SepInter, SepNot, SepProj, VectorVar, sqr


@dataclass(frozen=True)
class Paving:
    """An enclosure of an area, and the CPU time of the paving that gave it."""

    lower: float
    upper: float
    seconds: float


class Peer:
    """Codac with one choice of its settings."""

    def __init__(self, epsilon: float, centred: bool, hidden_epsilon: float) -> None:
        self.epsilon = epsilon
        self.centred = centred
        self.hidden_epsilon = hidden_epsilon

    def pave(self, name: str) -> Paving:
        if name in PARAMETRIC:
            return self.pave_outer(*PARAMETRIC[name])
        separator = self.separators()[name]
        started = time.process_time()
        paving = codac.pave(cube(2), separator, self.epsilon)
        seconds = time.process_time() - started
        return Paving(area(paving, codac.PavingInOut.inner), area(paving, codac.PavingInOut.outer), seconds)

    def pave_outer(self, least_radius: float, exact: float) -> Paving:
        """A contractor for equations proves no box inside, so Codac is given the exact area as its lower bound."""
        v = VectorVar(4)
        radius, angle = least_radius + v[2], v[3]
        gaps = AnalyticFunction([v], codac.vec(v[0] - radius * codac.cos(angle), v[1] - radius * codac.sin(angle)))
        equations = codac.CtcInverse(gaps, IntervalVector([[0, 0], [0, 0]]), self.centred)
        contractor = codac.CtcProj(equations, [0, 1], IntervalVector([[0, 1], [-3.15, 3.15]]), self.hidden_epsilon)
        started = time.process_time()
        paving = codac.pave(cube(2), contractor, self.epsilon)
        seconds = time.process_time() - started
        return Paving(exact, area(paving, codac.PavingOut.outer), seconds)

    def below(self, dimension: int, function: Callable[[Any], object]) -> object:
        v = VectorVar(dimension)
        return codac.SepInverse(AnalyticFunction([v], function(v)), Interval(-math.inf, 0), self.centred)

    def ball(self, x: float, y: float, z: float, squared_radius: float) -> object:
        return self.below(3, lambda v: sqr(v[0] - x) + sqr(v[1] - y) + sqr(v[2] - z) - squared_radius)

    def shadow(self, separator: object) -> object:
        return SepProj(separator, [0, 1], cube(1), self.hidden_epsilon)

    def separators(self) -> dict[str, object]:
        e1 = self.below(2, lambda v: ellipse(v[0], v[1]) - 1)
        e2 = self.below(2, lambda v: disc(v[0] - 0.75, v[1] - 0.75) - 0.4)
        e3 = self.below(2, lambda v: ellipse(v[0], v[1]) - 0.4)
        e4 = self.below(2, lambda v: disc(v[0], v[1]) - 0.2)
        e5 = self.below(2, lambda v: ellipse(v[0], v[1] + 0.2) - 0.4)
        summands = SepInter(
            self.below(4, lambda v: ellipse(v[0] - v[2], v[1] - v[3]) - 0.4),
            self.below(4, lambda v: disc(v[2], v[3]) - 0.2),
        )
        sphere = self.ball(0, 0, 0, 1)
        lens = self.shadow(SepInter(sphere, self.ball(0.5, 0, 0.5, 1.5)))
        thin_lens = self.shadow(SepInter(sphere, self.ball(-1.5, 0, 1.5, 2.25)))
        return {
            "(i) ellipse": e1,
            "(ii) complement": SepNot(e1),
            "(iii) intersection": SepInter(e1, e2),
            "(iv) algebraic intersection": self.below(
                2, lambda v: greater(ellipse(v[0], v[1]) - 1, disc(v[0] - 0.75, v[1] - 0.75) - 0.4)
            ),
            "(v) notched lens": SepInter(SepInter(e3, SepNot(e4)), e5),
            "(vi) Minkowski sum": SepProj(summands, [0, 1], IntervalVector([[-0.45, 0.45]] * 2), self.hidden_epsilon),
            "shadow of a ball": self.shadow(sphere),
            "shadow of a lens": lens,
            "shadow of a thin lens": thin_lens,
            "both shadows": SepInter(lens, thin_lens),
            "shadow of A and B": self.shadow(
                SepInter(self.ball(0.75, 0.75, 0.75, 2 / 3), self.ball(0.25, 0.25, 0.25, 1))
            ),
        }


# The least radius, and the exact area.
PARAMETRIC = {"parametric disc": (0.0, math.pi), "parametric annulus": (0.5, 2 * math.pi)}


def ellipse(x: codac.ScalarExpr, y: codac.ScalarExpr) -> codac.ScalarExpr:
    return sqr(x) / 5 + sqr(y)


def disc(x: codac.ScalarExpr, y: codac.ScalarExpr) -> codac.ScalarExpr:
    return sqr(x) + sqr(y)


def greater(a: codac.ScalarExpr, b: codac.ScalarExpr) -> codac.ScalarExpr:
    """Twice the greater, as the paper writes it."""
    return a + b + codac.sqrt(sqr(a - b))


def cube(dimension: int) -> IntervalVector:
    return IntervalVector([[-2, 2]] * dimension)


def area(paving: codac.PavingInOut | codac.PavingOut, part: object) -> float:
    return math.fsum(box.volume() for box in paving.boxes(part))
