package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.enumerate.form.Formulation;
import dev.bricard.kernel.enumerate.proof.Certificate;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.incidence.Degeneracies;
import dev.bricard.kernel.incidence.Warning;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Parts;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.solve.Linearization;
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

    static Problem of(Sketch sketch, Query query, Budget budget) {
        Validation.check(sketch);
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

    /** The sketch in another figure, from which its sides are to be read. */
    Sketch in(List<Entity> figure) {
        return new Sketch(
                drawing.dimension(),
                figure,
                drawing.constraints().stream()
                        .map(c -> c.withSide(Side.UNSPECIFIED))
                        .toList());
    }

    Found found(List<Entity> figure, double distance, Optional<Certificate> certificate) {
        return new Found(figure, distance, certificate, degeneraciesOf(figure));
    }

    Continuum continuum(List<Entity> figure, List<String> loose) {
        return new Continuum(figure, loose, degeneraciesOf(figure));
    }

    /** Not on the search's budget, since a label must not depend on the time that is left. The work is bounded. */
    private List<Warning> degeneraciesOf(List<Entity> figure) {
        return Degeneracies.near(in(figure), Budget.unlimited()).stream()
                .filter(warning -> warning.gap() == 0)
                .toList();
    }

    /** Whether a figure meets the solver's own equations, on whichever sides it lies. */
    boolean isMetBy(List<Entity> figure) {
        Sketch sketch = in(figure);
        double size = Extent.of(sketch, sketch.entitiesById()).size();
        return Parts.of(sketch).stream().allMatch(part -> {
            SketchSystem system = new SketchSystem(part, Map.of());
            Linearization rows =
                    new Linearization(system.state(), system.state().masses(), system.rows(), List.of(), false);
            return Arrays.stream(Tolerance.of(system, SLACK * size)
                            .unmet(rows, system.state().drawing()))
                    .allMatch(row -> rows.row(row).unit() != Unit.LENGTH && Math.abs(rows.error(row)) <= ANGLE_SLACK);
        });
    }
}
