"""Strips real sketches of their constraints, has them proposed again, and judges the result by plain geometry."""

import argparse
import cmath
import json
import random
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from google.protobuf import json_format

from bricard.v1.diagnosis_pb2 import SOLVE_STATUS_SOLVED
from bricard.v1.proposal_service_pb2 import ProposeConstraintsRequest, ProposeConstraintsResponse
from bricard.v1.proposal_service_pb2_grpc import ProposalServiceStub
from bricard.v1.sketch_pb2 import Constraint, Sketch
from bricard.v1.sketch_service_pb2 import SolveRequest, SolveResponse
from bricard.v1.sketch_service_pb2_grpc import SketchServiceStub
from harness import Daemon, Timing, daemon, print_table

JUDGED = ("coincident", "horizontal", "vertical", "tangent")
UNMOVED = 1e-6  # Of the size.
LEAST_SHARE = 0.9


def kind_of(constraint: Constraint) -> str:
    return str(constraint.WhichOneof("kind"))


def operands(constraint: Constraint) -> list[str]:
    return list(getattr(constraint, kind_of(constraint)).entities)


class Figure:
    """Where the entities of a sketch are, with places as complex numbers."""

    def __init__(self, sketch: Sketch) -> None:
        self.entities = {entity.id: entity for entity in sketch.entities}
        self.places = {e.id: complex(e.point.x, e.point.y) for e in sketch.entities if e.HasField("point")}
        self.chords = {e.id: (e.segment.start, e.segment.end) for e in sketch.entities if e.HasField("segment")}
        self.rounds = {
            e.id: (self.places[e.circle.center], e.circle.radius) for e in sketch.entities if e.HasField("circle")
        }
        for entity in sketch.entities:
            if entity.HasField("arc"):
                center = self.places[entity.arc.center]
                self.rounds[entity.id] = center, abs(self.places[entity.arc.start] - center)

    @property
    def size(self) -> float:
        corners = [*self.places.values()]
        corners += [center + side * radius * (1 + 1j) for center, radius in self.rounds.values() for side in (1, -1)]
        xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
        return abs(complex(max(xs) - min(xs), max(ys) - min(ys)))

    @property
    def finest(self) -> float:
        """The shortest segment or radius."""
        lengths = [abs(self.way([name])) for name in self.chords] + [radius for _, radius in self.rounds.values()]
        return min((length for length in lengths if length > UNMOVED * self.size), default=self.size)

    def way(self, names: list[str]) -> complex:
        start, end = self.chords[names[0]] if len(names) == 1 else names
        return self.places[end] - self.places[start]

    def move_to(self, other: "Figure") -> float:
        moves = [abs(other.places[name] - place) for name, place in self.places.items()]
        return max(moves + [abs(other.rounds[name][1] - radius) for name, (_, radius) in self.rounds.items()])

    def error(self, constraint: Constraint) -> float:
        """As a length."""
        kind, names = kind_of(constraint), operands(constraint)
        if kind != "tangent":
            way = self.way(names)
            return abs({"coincident": way, "horizontal": way.imag, "vertical": way.real}[kind])
        first, second = sorted(names[:2], key=lambda name: name in self.rounds)
        if second not in self.rounds:
            return max(abs(self.height(self.places[end], first)) for end in self.chords[second])
        center, radius = self.rounds[second]
        if first in self.chords:
            gap, across = abs(abs(self.height(center, first)) - radius), 1j * self.way([first])
        else:
            across = self.rounds[first][0] - center
            gap = min(abs(abs(across) - abs(radius + side * self.rounds[first][1])) for side in (1, -1))
        # A kink at a joint opens the gap only by its square, so the joint must also be where the two touch.
        slips = [abs(((end - center) * across.conjugate()).imag) for end in self.joints(first, second)]
        return max(gap, min(slips, default=0) / abs(across)) if abs(across) > UNMOVED * radius else gap

    def height(self, place: complex, segment: str) -> float:
        way = self.way([segment])
        return ((place - self.places[self.chords[segment][0]]) * way.conjugate()).imag / abs(way)

    def joints(self, first: str, second: str) -> list[complex]:
        near = UNMOVED * self.size
        return [a for a in self.ends(first) if any(abs(a - b) < near for b in self.ends(second))]

    def ends(self, curve: str) -> list[complex]:
        arc = self.entities[curve].arc
        return [self.places[end] for end in self.chords.get(curve, (arc.start, arc.end)) if end]


def shaken(sketch: Sketch, distance: float, luck: random.Random) -> Sketch:
    """A copy with each point and radius moved by up to a distance."""
    copy = with_constraints(sketch, sketch.constraints)
    for entity in copy.entities:
        move = cmath.rect(distance * luck.uniform(0.3, 1), luck.uniform(0, 2 * cmath.pi))
        if entity.HasField("point"):
            entity.point.x += move.real
            entity.point.y += move.imag
        elif entity.HasField("circle"):
            entity.circle.radius += move.real
    return copy


def with_constraints(sketch: Sketch, constraints: Iterable[Constraint]) -> Sketch:
    return Sketch(entities=sketch.entities, constraints=constraints)


@dataclass
class Trial:
    """All the sketches, as their authors saved them or roughened by a share of their finest detail."""

    server: Daemon
    roughness: float
    omit: list[str]
    passed: int = 0
    largest_move: float = 0
    stated: Counter[str] = field(default_factory=Counter)
    implied: Counter[str] = field(default_factory=Counter)
    timing: Timing = field(default_factory=Timing)

    def solve(self, sketch: Sketch) -> SolveResponse:
        stub = SketchServiceStub(self.server.channel)
        answer: SolveResponse = stub.Solve(SolveRequest(sketch=sketch), metadata=self.server.metadata)
        return answer

    def propose(self, drawing: Sketch, distance: float, angle: float) -> Sketch:
        """The drawing with the proposal applied."""
        request = ProposeConstraintsRequest(
            source={"sketch": drawing}, distance_tolerance=distance, angle_tolerance=angle, omit=self.omit
        )
        proposal = ProposeConstraintsResponse()
        for piece in ProposalServiceStub(self.server.channel).ProposeConstraints(
            request, metadata=self.server.metadata
        ):
            proposal.MergeFrom(piece)
        moved = {edit.change_entity.id: edit.change_entity for edit in proposal.edits if edit.HasField("change_entity")}
        return Sketch(
            entities=[moved.get(entity.id, entity) for entity in drawing.entities],
            constraints=[edit.add_constraint for edit in proposal.edits if edit.HasField("add_constraint")],
        )

    def run(self, name: str, original: Sketch) -> None:
        luck, saved = random.Random(name), Figure(original)
        noise = self.roughness * saved.finest
        drawing = shaken(with_constraints(original, []), noise, luck)
        proposed = self.timing.time(self.propose, drawing, 4 * noise, 4 * self.roughness)
        answer = self.solve(proposed)
        move = Figure(drawing).move_to(Figure(answer.sketch)) / saved.size
        self.largest_move = max(self.largest_move, move)
        anchors = [
            c
            for c in proposed.constraints
            if kind_of(c) == "fixed" or (operands(c)[0] in saved.places and len(operands(c)) == 1)
        ]
        faults = {
            "not solved": answer.status != SOLVE_STATUS_SOLVED,
            "moved": move > UNMOVED and not noise,
            "still free": answer.diagnosis.degrees_of_freedom > 0,
            "redundant": bool(answer.diagnosis.redundant),
            "not anchored at one point": [[each in saved.places for each in operands(c)] for c in anchors] != [[True]],
        }
        self.passed += not any(faults.values())
        if any(faults.values()):
            print(f"{name}: {', '.join(fault for fault, found in faults.items() if found)}", flush=True)
        self.count_implied(original, proposed, saved.finest / 20, luck)

    def count_implied(self, original: Sketch, proposed: Sketch, shake: float, luck: random.Random) -> None:
        """A constraint is implied if it holds again after a shake, once the geometric constraints alone are solved."""
        geometric = [
            c for c in proposed.constraints if kind_of(c) != "fixed" and not hasattr(getattr(c, kind_of(c)), "value")
        ]
        answer = self.solve(shaken(with_constraints(proposed, geometric), shake, luck))
        figure = Figure(answer.sketch)
        for constraint in original.constraints:
            if kind_of(constraint) in JUDGED and not constraint.suppressed:
                self.stated[kind_of(constraint)] += 1
                holds = answer.status == SOLVE_STATUS_SOLVED and figure.error(constraint) < shake * 1e-4
                self.implied[kind_of(constraint)] += holds

    @property
    def share(self) -> float:
        return self.implied.total() / max(1, self.stated.total())

    def row(self, title: str) -> list[object]:
        shares = [f"{self.implied[kind]:,} of {self.stated[kind]:,}" for kind in JUDGED]
        counts = f"{self.passed} of {len(self.timing.seconds)}"
        slowest = Timing([max(self.timing.seconds)])
        return [title, counts, f"{self.largest_move:.1e}", *shares, f"{self.share:.2%}", self.timing, slowest]


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run autoconstrain", description=__doc__)
    parser.add_argument("--cases", type=Path, metavar="DIR", help="a folder with real-sketches.jsonl")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take one sketch in N")
    parser.add_argument("--omit", nargs="*", default=[], metavar="KIND", help="kinds of constraint not to propose")
    options = parser.parse_args()
    if options.cases is None:
        print("autoconstrain: skipped, since it needs --cases DIR")
        return 0
    lines = (options.cases / "real-sketches.jsonl").read_text().splitlines()
    cases = [json.loads(line) for line in lines if line.strip()][:: options.every]
    with daemon() as server:
        trials = {"as saved": Trial(server, 0, options.omit), "roughened": Trial(server, 0.01, options.omit)}
        for trial in trials.values():
            for case in cases:
                trial.run(case["name"], json_format.ParseDict(case["sketch"], Sketch()))
    print_table(
        "Real sketches without their constraints",
        ["drawing", "passed", "largest move", *JUDGED, "implied", "ms", "slowest"],
        [trial.row(title) for title, trial in trials.items()],
    )
    saved = trials["as saved"]
    return 0 if saved.passed == len(cases) and saved.share >= LEAST_SHARE else 1


raise SystemExit(main())
