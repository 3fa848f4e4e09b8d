package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.Line;
import org.jspecify.annotations.Nullable;

/** What is left to sweep of a segment, and of those that overlap it. */
final class Strand {
    final Line line;
    final Site end;

    /** How the winding numbers change on crossing it upwards. */
    int firstStep;

    int secondStep;

    /** The next strand that starts at the same site. */
    @Nullable
    Strand sibling;

    /** Its place on the sweep line, while it has one. */
    SweepLine.@Nullable Slot slot;

    private Strand(Line line, Site end, int firstStep, int secondStep) {
        this.line = line;
        this.end = end;
        this.firstStep = firstStep;
        this.secondStep = secondStep;
    }

    static Strand on(Layer layer, Line line, Site end, int step) {
        return layer == Layer.FIRST ? new Strand(line, end, step, 0) : new Strand(line, end, 0, step);
    }

    /**
     * Joins two strands that leave a vertex in the same direction. The longer one carries both, and a strand that takes
     * the shorter one off again waits at its end. So an overlap costs the same however many vertices it spans.
     */
    Strand merge(Strand other) {
        if (other.end.rank > end.rank) {
            return other.merge(this);
        }
        firstStep += other.firstStep;
        secondStep += other.secondStep;
        if (other.end.rank < end.rank) {
            other.end.add(new Strand(line, end, -other.firstStep, -other.secondStep));
        }
        return this;
    }
}
