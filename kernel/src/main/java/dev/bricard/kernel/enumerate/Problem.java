package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.enumerate.form.Formulation;
import dev.bricard.kernel.enumerate.form.FreeMotions;
import dev.bricard.kernel.enumerate.proof.Certificate;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.incidence.Degeneracies;
import dev.bricard.kernel.incidence.Warning;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Parts;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.solve.Linearization;
import dev.bricard.kernel.solve.Stops;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A sketch made ready for a search, with whatever the query holds still fixed.
 *
 * @param drawing from which moves are measured
 * @param start the solver's answer, in which a part that it could not solve is as drawn
 */
record Problem(Sketch drawing, Sketch start, Diagnosis diagnosis, Formulation formulation) {
    /** What a solution may miss a constraint by, in the solver's tolerances. Dependent equations gather errors. */
    private static final double SLACK = 10;

    private static final double ANGLE_SLACK = 1e-7;

    static Problem of(Sketch given, Query query, Budget budget) {
        Validation.check(given);
        Sketch sketch = Definitions.of(given).evaluated();
        checkSize(sketch.dimension() * Kept.places(sketch));
        Kept kept = Kept.of(sketch, query);
        Solution solved = Solver.solve(sketch, budget);
        Sketch drawing = kept.pin(sketch, solved.sketch());
        if (!kept.isEmpty()) {
            solved = Solver.solve(kept.pin(solved.sketch(), solved.sketch()), budget);
        }
        return new Problem(
                drawing, solved.sketch(), solved.diagnosis(), Formulation.of(drawing, solved.sketch(), List.of()));
    }

    static void checkSize(int unknowns) {
        if (unknowns > Enumerator.MOST_UNKNOWNS) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    "entities",
                    "The sketch has " + unknowns + " unknowns or more, and the limit for listing solutions is "
                            + Enumerator.MOST_UNKNOWNS + ".");
        }
    }

    boolean isSolved() {
        return diagnosis.status() == Status.SOLVED;
    }

    /** The sketch with other coordinates, from which its sides are to be read. */
    Sketch in(List<Entity> entities) {
        return withoutSides(drawing.withEntities(entities));
    }

    static Sketch withoutSides(Sketch sketch) {
        return sketch.withConstraints(sketch.constraints().stream()
                .map(c -> c.withSide(Side.UNSPECIFIED))
                .toList());
    }

    static Found found(Sketch figure, double distance, Optional<Certificate> certificate) {
        List<Parameter> free =
                figure.parameters().stream().filter(Parameter::free).toList();
        return new Found(figure.entities(), free, distance, certificate, degeneraciesOf(figure));
    }

    static Continuum continuum(Sketch figure, List<String> loose) {
        return new Continuum(figure.entities(), loose, degeneraciesOf(figure));
    }

    /** Not on the search's budget, since a label must not depend on the time that is left. The work is bounded. */
    private static List<Warning> degeneraciesOf(Sketch figure) {
        return Degeneracies.near(Definitions.of(figure).plain(), Budget.unlimited()).stream()
                .filter(warning -> warning.gap() == 0)
                .toList();
    }

    /** Why a figure that breaks a range might have kept it somewhere else, if that can be. */
    Optional<String> doubtOfRanges() {
        List<Constraint> rangesAsValues =
                drawing.constraints().stream().map(c -> c.withRange(Range.NONE)).toList();
        return FreeMotions.of(drawing.withConstraints(rangesAsValues)).count()
                        < FreeMotions.of(drawing).count()
                ? Optional.of(
                        "A solution breaks a range where it lies nearest to the drawing, and might keep it if the whole sketch were moved.")
                : Optional.empty();
    }

    /** Whether a figure meets the solver's own equations, and keeps its ranges. */
    static boolean holds(Sketch figure) {
        double size = Extent.of(figure, figure.entitiesById()).size();
        return Parts.of(figure).stream().allMatch(part -> {
            SketchSystem system = new SketchSystem(part, Map.of());
            Tolerance tolerance = Tolerance.of(system, SLACK * size);
            double[] slots = system.state().drawing();
            Linearization rows =
                    new Linearization(system.state(), system.state().masses(), system.rows(), List.of(), false);
            return new Stops(system, tolerance).broken(slots).isEmpty()
                    && Arrays.stream(tolerance.unmet(rows, slots))
                            .allMatch(row ->
                                    rows.row(row).unit() != Unit.LENGTH && Math.abs(rows.error(row)) <= ANGLE_SLACK);
        });
    }
}
