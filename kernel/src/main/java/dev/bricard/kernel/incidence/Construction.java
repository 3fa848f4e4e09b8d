package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;

/** Carries out a plan with a ruler: each place goes to the nearest spot where its loci meet. */
final class Construction {
    /** Normals closer than this to dependent cross nowhere in particular. */
    private static final double LEAST_SINE = 1e-7;

    /** From best to worst. */
    enum Outcome {
        /** Every flat holds. */
        EXACT,
        /** Some loci have no common point, so only part of the plan's family can be figures. */
        STRAINED,
        /** The plan runs into an exception that it rules out, so its figures are those of other plans. */
        VOID
    }

    private final Vec3[] figure;
    private final int dimension;
    private Outcome outcome = Outcome.EXACT;

    /** @param start where the points go as far as they are free */
    Construction(Plan plan, Vec3[] start) {
        figure = start.clone();
        dimension = plan.rest().dimension();
        plan.rest()
                .flats()
                .forEach(flat -> put(flat.points(), figure[flat.points().first()]));
        for (int i = plan.removals().size() - 1; i >= 0 && outcome != Outcome.VOID; i--) {
            restore(plan.removals().get(i));
        }
    }

    Vec3[] figure() {
        return figure;
    }

    Outcome outcome() {
        return outcome;
    }

    /** How far the figure reaches. Loci that are nearly parallel make this large, and the figure inaccurate. */
    double reach() {
        return Arrays.stream(figure).mapToDouble(Vec3::norm).max().orElse(0);
    }

    private void restore(Removal removal) {
        Vec3 at = figure[removal.place().first()];
        Span held = new Span(Vec3.ZERO, new ArrayList<>());
        for (Flat locus : removal.loci()) {
            Span span = Span.of(figure, locus.points().minus(removal.place()), locus.rank());
            for (Vec3 normal : span.normals(dimension)) {
                Vec3 way = held.across(normal);
                double height = normal.dot(at.minus(span.origin()));
                if (way.norm() > LEAST_SINE) {
                    at = at.minus(way.times(height / way.dot(way)));
                    held.axes().add(held.across(way.unit()).unit());
                }
            }
        }
        put(removal.place(), at);
        if (dimension - held.rank() > removal.freedom()
                || removal.exceptions().stream().anyMatch(this::holds)) {
            outcome = Outcome.VOID;
        } else if (dimension - held.rank() < removal.freedom()
                || !removal.loci().stream().allMatch(this::holds)) {
            outcome = Outcome.STRAINED;
        }
    }

    private boolean holds(Flat flat) {
        return Span.gap(figure, flat) <= Span.TOLERANCE;
    }

    private void put(PointSet points, Vec3 at) {
        points.stream().forEach(point -> figure[point] = at);
    }
}
