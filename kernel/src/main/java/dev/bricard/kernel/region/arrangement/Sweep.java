package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.region.arrangement.SweepLine.Slot;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The sweep itself. There is one kind of event: at a point, the strands that reach it are taken off the sweep line, and
 * those that go on or start there are put back in order of slope.
 */
final class Sweep {
    private static final int VERTICES_PER_CHECK = 1024;
    private static final Comparator<Strand> BY_SLOPE = (a, b) -> b.line.turn(a.line);

    private record Crossing(ExactPoint point, Strand strand) {}

    /** Those still ahead, in order. What is passed is let go, as it would be a good part of the memory. */
    private final Deque<Site> sites;

    private final Budget budget;
    private final PriorityQueue<Crossing> crossings = new PriorityQueue<>((a, b) -> a.point.compareTo(b.point));
    private final SweepLine sweepLine = new SweepLine();
    private final Arrangement arrangement = new Arrangement();

    // What is known of the current event. The lists are reused.
    private int rank;
    private @Nullable Slot known;
    private final List<Strand> onward = new ArrayList<>();
    private final List<Edge> arriving = new ArrayList<>();
    private final List<Edge> leaving = new ArrayList<>();

    /** Empties the list. */
    Sweep(List<Site> unsorted, Budget budget) {
        budget.check();
        unsorted.sort((a, b) -> a.point.compareTo(b.point));
        for (int i = 1; i < unsorted.size(); i++) {
            Site previous = unsorted.get(i - 1);
            unsorted.get(i).rank = previous.point.compareTo(unsorted.get(i).point) == 0 ? previous.rank : i;
        }
        this.sites = new ArrayDeque<>(unsorted);
        this.budget = budget;
        unsorted.clear();
    }

    Arrangement run() {
        // Every crossing comes before the ends of its strands, so the last event is a site.
        while (!sites.isEmpty()) {
            pass(nextEvent());
            if (arrangement.vertexCount() % VERTICES_PER_CHECK == 0) {
                checkLimits();
            }
        }
        return arrangement;
    }

    /** Takes every site and crossing at the next point. */
    private ExactPoint nextEvent() {
        onward.clear();
        known = null;
        rank = -1;
        ExactPoint point = sites.getFirst().point;
        if (!crossings.isEmpty() && crossings.peek().point.compareTo(point) < 0) {
            point = crossings.peek().point;
        } else {
            rank = sites.getFirst().rank;
            while (!sites.isEmpty() && sites.getFirst().rank == rank) {
                Site site = sites.removeFirst();
                note(site.arriving);
                for (Strand strand = site.leaving; strand != null; strand = strand.sibling) {
                    onward.add(strand);
                }
            }
        }
        while (!crossings.isEmpty() && crossings.peek().point.compareTo(point) == 0) {
            note(crossings.remove().strand);
        }
        return point;
    }

    private void note(@Nullable Strand reaching) {
        if (reaching != null && reaching.slot != null) {
            known = reaching.slot;
        }
    }

    private void pass(ExactPoint point) {
        Slot below = known != null ? known.below : sweepLine.highestNotAbove(point);
        while (below != null && reaches(below.strand, point)) {
            below = below.below;
        }
        Slot above = lift(sweepLine.above(below), point);
        Slot top = lay(below, above);
        arrangement.addVertex(
                point, arriving, leaving, below == null ? null : below.edge, above == null ? null : above.edge);
        watch(top, above);
        if (top != below) {
            watch(below, sweepLine.above(below));
        }
    }

    private boolean reaches(Strand strand, ExactPoint point) {
        return strand.end.rank == rank || strand.line.side(point) == 0;
    }

    /** Ends the edges that reach the point, from {@code lowest} up, and returns the first slot above them. */
    private @Nullable Slot lift(@Nullable Slot lowest, ExactPoint point) {
        arriving.clear();
        Slot slot = lowest;
        for (; slot != null && reaches(slot.strand, point); slot = slot.above) {
            arriving.add(slot.edge);
            slot.strand.slot = null;
            if (slot.strand.end.rank != rank) {
                onward.add(slot.strand);
            }
        }
        return slot;
    }

    /** Starts the onward edges between two slots, reusing those in between, and returns the slot under the upper. */
    private @Nullable Slot lay(@Nullable Slot below, @Nullable Slot above) {
        leaving.clear();
        if (onward.size() > 1) {
            onward.sort(BY_SLOPE);
        }
        Slot top = below;
        for (int i = 0; i < onward.size(); ) {
            Strand strand = onward.get(i++);
            while (i < onward.size() && strand.line.turn(onward.get(i).line) == 0) {
                strand = strand.merge(onward.get(i++));
            }
            Edge edge = arrangement.addEdge(
                    strand.line, top == null ? null : top.edge, strand.firstStep, strand.secondStep);
            leaving.add(edge);
            Slot free = sweepLine.above(top);
            top = free == null || free == above ? sweepLine.insertAbove(top, strand, edge) : free;
            top.strand = strand;
            top.edge = edge;
            strand.slot = top;
            strand.end.arriving = strand;
        }
        for (Slot spare = sweepLine.above(top); spare != null && spare != above; spare = spare.above) {
            sweepLine.remove(spare);
        }
        return top;
    }

    /** New neighbours will cross if they have changed places by the time the first of them ends. */
    private void watch(@Nullable Slot below, @Nullable Slot above) {
        if (below == null || above == null) {
            return;
        }
        Strand lower = below.strand;
        Strand upper = above.strand;
        boolean cross = lower.end.rank < upper.end.rank
                ? upper.line.side(lower.end.point) > 0
                : lower.end.rank > upper.end.rank && lower.line.side(upper.end.point) < 0;
        if (cross) {
            crossings.add(new Crossing(ExactPoint.crossing(lower.line, upper.line), lower));
        }
    }

    private void checkLimits() {
        budget.spend(VERTICES_PER_CHECK);
        budget.check();
        Capacity.require(arrangement.vertexCount(), "With their crossings, the edges have");
    }
}
