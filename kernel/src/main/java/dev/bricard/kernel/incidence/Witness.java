package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Two random figures of one family. An incidence that holds in both is taken to hold throughout: among millions of
 * quadruples one may be nearly coplanar by chance, but not twice.
 */
final class Witness implements Evidence {
    private final int dimension;
    private final Vec3[] shown;
    private final Vec3[] control;

    Witness(int dimension, Vec3[] shown, Vec3[] control) {
        this.dimension = dimension;
        this.shown = shown;
        this.control = control;
    }

    Vec3[] shown() {
        return shown;
    }

    Vec3[] control() {
        return control;
    }

    @Override
    public int leastRank(PointSet points) {
        return points.isEmpty()
                ? 0
                : Math.max(
                        Span.of(shown, points, dimension).rank(),
                        Span.of(control, points, dimension).rank());
    }

    boolean shows(Flat flat) {
        return leastRank(flat.points()) <= flat.rank();
    }

    boolean shows(Spread spread) {
        return leastRank(spread.points()) >= spread.rank();
    }

    /** Every point that lies in the span of the given ones. */
    Flat closure(PointSet points) {
        Span first = Span.of(shown, points, dimension);
        Span second = Span.of(control, points, dimension);
        return new Flat(
                PointSet.of(IntStream.range(0, shown.length)
                        .filter(point -> first.contains(shown[point]) && second.contains(control[point]))),
                Math.max(first.rank(), second.rank()));
    }

    /** The closed sets that say something: each has more points than it takes to span it. Lower ranks come first. */
    List<Flat> flats(Budget budget) {
        RankBounds known = RankBounds.free(dimension, shown.length, Evidence.NONE);
        List<Flat> flats = new ArrayList<>();
        for (int rank = 0; rank < dimension; rank++) {
            List<Flat> ofRank = new ArrayList<>();
            collect(PointSet.EMPTY, -1, rank, known, ofRank, budget);
            known = Objects.requireNonNull(known.with(ofRank));
            flats.addAll(ofRank);
        }
        return flats;
    }

    /** Tries each way to grow a base, with places after the last, until it spans the rank. */
    private void collect(PointSet base, int last, int rank, RankBounds known, List<Flat> flats, Budget budget) {
        if (base.size() <= rank) {
            budget.check();
            for (int point = known.places().after(last);
                    point >= 0;
                    point = known.places().after(point)) {
                collect(base.union(PointSet.of(point)), point, rank, known, flats, budget);
            }
        } else if (known.mostRank(base) == rank
                && flats.stream().noneMatch(flat -> flat.points().containsAll(base))) {
            budget.spend(shown.length);
            Flat flat = closure(base);
            if (!known.implies(flat)) {
                flats.add(flat);
            }
        }
    }
}
