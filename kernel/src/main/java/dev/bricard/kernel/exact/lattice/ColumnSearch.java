package dev.bricard.kernel.exact.lattice;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.lattice.NearestGridPoint.Box;
import dev.bricard.kernel.exact.lattice.NearestGridPoint.ConvexSet;
import java.util.Optional;

/** The search of a narrow set, by bisecting each of its columns. Detail finer than the grid makes many such sets. */
final class ColumnSearch {
    /** Beyond so many columns, {@link FlatSearch} is quicker. */
    private static final int MOST_COLUMNS = 128;

    private ColumnSearch() {}

    static boolean suits(Box box) {
        return box.maxX() - box.minX() < MOST_COLUMNS;
    }

    static Optional<GridPoint> nearest(ExactPoint corner, ConvexSet set, Box box) {
        long level = corner.round(Rounding.FLOOR).y();
        GridPoint best = null;
        for (long x = box.minX(); x <= box.maxX(); x++) {
            for (long low = box.minY(), high = box.maxY(); low <= high; ) {
                GridPoint point = new GridPoint(x, (low + high) >> 1);
                Line excluding = set.sideExcluding(point);
                if (excluding == null && NearestGridPoint.improves(corner, point, best)) {
                    best = point;
                }
                if (excluding == null ? point.y() <= level : excluding.turn(0, 1) > 0) {
                    low = point.y() + 1;
                } else {
                    high = point.y() - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
