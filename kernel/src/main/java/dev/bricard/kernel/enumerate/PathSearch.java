package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.enumerate.form.FreeMotions;
import dev.bricard.kernel.enumerate.homotopy.RealPath;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Parts;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Searches a sketch that has no polynomial form. It follows real paths in the solver's own equations, through each
 * solution that it knows and through shaken copies of it. It also solves from there with each side flipped.
 */
final class PathSearch {
    private static final int MOST_STARTS = 64;
    private static final int PATHS_PER_START = 12;
    private static final long MOST_TICKS = 20 * Effort.PATIENCE;
    /** As a share of the size. */
    private static final double SAME_SOLUTION = 1e-5;

    private static final List<List<Side>> ALTERNATIVES = List.of(
            List.of(Side.LEFT, Side.RIGHT),
            List.of(Side.FRONT, Side.BACK),
            List.of(Side.INSIDE, Side.OUTSIDE, Side.AROUND),
            List.of(Side.ALIGNED, Side.OPPOSED));

    private final Problem problem;
    private final Harvest harvest;
    private final Tally tally;
    private final Effort effort;
    private final FreeMotions motions;
    private final double size;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Sketch> solutions = new ArrayList<>();

    PathSearch(Problem problem, Harvest harvest, Tally tally, Effort effort) {
        this.problem = problem;
        this.harvest = harvest;
        this.tally = tally;
        this.effort = effort;
        motions = FreeMotions.of(problem.drawing());
        size = Extent.of(problem.start(), problem.start().entitiesById()).size();
    }

    void run() {
        if (problem.isSolved() && problem.diagnosis().degreesOfFreedom() > motions.count()) {
            tally.addOwn(Problem.continuum(problem.start(), problem.diagnosis().freeEntities()));
            return;
        }
        settle(problem.start());
        explore(problem.start());
        for (int i = problem.isSolved() ? 1 : 0; i < Math.min(MOST_STARTS, solutions.size()) && hasTime(); i++) {
            effort.report(Stage.REAL_PATHS, (double) i / Math.max(MOST_STARTS / 4, solutions.size()));
            explore(solutions.get(i));
        }
    }

    private boolean hasTime() {
        return effort.ticks() < MOST_TICKS;
    }

    private void explore(Sketch figure) {
        for (Sketch part : Parts.of(figure)) {
            SolverSystem system = SolverSystem.of(part);
            long slots = system.drawn().length;
            for (int i = 0; i < PATHS_PER_START && hasTime(); i++) {
                RealPath.through(system, i % 2 == 0 ? system.drawn() : system.shaken(random), random, effort.budget)
                        .forEach(end -> settle(replaced(figure, system.sketch(end))));
                effort.spend(1000 + slots * slots * slots / 10);
            }
        }
        for (Constraint constraint : figure.constraints()) {
            ALTERNATIVES.stream()
                    .filter(sides -> constraint.drives() && sides.contains(constraint.side()))
                    .flatMap(List::stream)
                    .filter(side -> side != constraint.side() && hasTime())
                    .forEach(side -> settle(replaced(
                            figure, new Sketch(figure.dimension(), List.of(), List.of(constraint.withSide(side))))));
        }
    }

    private static Sketch replaced(Sketch whole, Sketch part) {
        Map<String, Entity> entities = whole.entitiesById();
        entities.putAll(part.entitiesById());
        Map<String, Constraint> constraints = new LinkedHashMap<>();
        Stream.concat(whole.constraints().stream(), part.constraints().stream())
                .forEach(c -> constraints.put(c.id(), c));
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        Stream.concat(whole.parameters().stream(), part.parameters().stream())
                .forEach(p -> parameters.put(p.name(), p));
        return new Sketch(
                whole.dimension(),
                List.copyOf(entities.values()),
                List.copyOf(constraints.values()),
                List.copyOf(parameters.values()));
    }

    /** Offers the solution that the solver reaches from a figure, if it is isolated and new. */
    private void settle(Sketch figure) {
        effort.spend(100L * figure.entities().size());
        Solution solved;
        try {
            solved = Solver.solve(figure, effort.budget);
        } catch (Refusal meaningless) {
            // A path can end at a negative radius, and a constraint need not have every side of its group.
            return;
        }
        Sketch sketch = solved.sketch();
        if (solved.diagnosis().status() != Status.SOLVED
                || solved.diagnosis().degreesOfFreedom() > motions.count()
                || solutions.stream()
                        .anyMatch(known -> Likeness.gap(motions.nearest(sketch, known), known.entities(), size)
                                <= SAME_SOLUTION * size)) {
            return;
        }
        solutions.add(sketch);
        Sketch moved = Problem.withoutSides(sketch.withEntities(motions.nearest(sketch, problem.drawing())));
        Sketch nearest = motions.isNone() || Problem.holds(moved) ? moved : sketch;
        Found found = Problem.found(nearest, Likeness.distance(nearest, problem.drawing()), Optional.empty());
        harvest.offer(found.distance(), () -> Optional.of(found));
    }
}
