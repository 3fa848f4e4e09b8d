package dev.bricard.kernel.exact.lattice;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Rounding;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The quick search, for a sector that is not extremely thin.
 *
 * <p>Take a short grid vector that points into the sector. The grid falls into rows parallel to it, and any point of
 * the sector on a far row can step to a nearer row, stay in the sector and come closer to the apex. So only the two
 * rows on either side of the apex matter. The vector is an axis if the sector holds one, and otherwise the first
 * fraction between the slopes of its sides in the Stern-Brocot tree.
 */
final class SectorSearch {
    /** The longest vector tried. Products of two such lengths are exact in doubles. */
    private static final long LONGEST = 1L << 20;

    /** How far from the apex rows are followed. */
    private static final long REACH = 1L << 26;

    private static final List<Step> AXES = List.of(new Step(1, 0), new Step(0, 1), new Step(-1, 0), new Step(0, -1));

    private record Step(long x, long y) {
        Step plus(long count, Step other) {
            return new Step(x + count * other.x, y + count * other.y);
        }

        Step turnedLeft() {
            return new Step(-y, x);
        }

        long size() {
            return abs(x) + abs(y);
        }

        int sideOf(Line line) {
            return line.turn((double) x, (double) y);
        }
    }

    private final ExactPoint apex;
    private final Line arriving;
    private final Line leaving;
    private final GridPoint origin;
    private @Nullable GridPoint best;

    private SectorSearch(ExactPoint apex, Line arriving, Line leaving) {
        this.apex = apex;
        this.arriving = arriving;
        this.leaving = leaving;
        this.origin = apex.round(Rounding.FLOOR);
    }

    /** Empty if the sector is too thin, or its apex too vaguely estimated, for this search to be sure. */
    static Optional<GridPoint> nearest(ExactPoint apex, Line arriving, Line leaving) {
        SectorSearch search = new SectorSearch(apex, arriving, leaving);
        boolean sure = search.tryPixel() || search.tryRows();
        return sure ? Optional.ofNullable(search.best) : Optional.empty();
    }

    /** Only the corners of the apex's own pixel can be less than a step away. */
    private boolean tryPixel() {
        for (int corner = 0; corner < 4; corner++) {
            GridPoint point = new GridPoint(origin.x() + corner / 2, origin.y() + corner % 2);
            if (holds(point)) {
                offer(point);
            }
        }
        return best != null && isSurelyWithin(best, 1);
    }

    private boolean tryRows() {
        boolean holdsAxis = false;
        for (Step axis : AXES) {
            if (axis.sideOf(arriving) >= 0 && axis.sideOf(leaving) >= 0) {
                holdsAxis = true;
                if (!searchRows(axis, axis.turnedLeft())) {
                    return false;
                }
            }
        }
        return (holdsAxis || descend()) && best != null && isSurelyWithin(best, REACH / 4.0);
    }

    /** Narrows the quadrant round the sector, keeping a basis of the grid, until the basis's sum points inside. */
    private boolean descend() {
        Step right = AXES.get(0);
        while (right.sideOf(leaving) > 0 || right.turnedLeft().sideOf(leaving) < 0) {
            right = right.turnedLeft();
        }
        Step left = right.turnedLeft();
        while (right.size() + left.size() <= LONGEST) {
            Step middle = right.plus(1, left);
            if (middle.sideOf(leaving) < 0) {
                right = advance(right, left, leaving);
            } else if (middle.sideOf(arriving) < 0) {
                left = advance(left, right, arriving);
            } else {
                return searchRows(middle, left);
            }
        }
        return false;
    }

    /** Adds {@code by} as often as the sum stays on the outer side of the line. */
    private static Step advance(Step from, Step by, Line side) {
        return from.plus(first(count -> from.plus(count + 2, by).sideOf(side) >= 0, LONGEST) + 1, by);
    }

    /** Offers the best point of each row beside the apex. {@code along} × {@code across} is 1. */
    private boolean searchRows(Step along, Step across) {
        double x = apex.x() - (double) origin.x();
        double y = apex.y() - (double) origin.y();
        double doubt = (double) along.size() * (apex.error() + 0x1p-48);
        if (doubt > 1) {
            return false;
        }
        double apexRow = (double) along.x * y - (double) along.y * x;
        double lengthSquared = (double) (along.x * along.x + along.y * along.y);
        for (long row = (long) Math.floor(apexRow - doubt); row <= (long) Math.ceil(apexRow + doubt); row++) {
            Step onRow = new Step(0, 0).plus(row, across);
            double abreast = ((x - (double) onRow.x) * (double) along.x + (y - (double) onRow.y) * (double) along.y)
                    / lengthSquared;
            searchRow(onRow.plus((long) Math.floor(abreast) - 2, along), along);
        }
        return true;
    }

    /** Follows a row from behind the apex. Once in the sector it stays in. */
    private void searchRow(Step behind, Step along) {
        long limit = REACH / along.size();
        long count = first(steps -> holds(at(behind.plus(steps, along))), limit);
        if (count < limit) {
            GridPoint point = at(behind.plus(count, along));
            while (NearestGridPoint.improves(apex, shifted(point, along), point)) {
                point = shifted(point, along);
            }
            offer(point);
        }
    }

    /** The least count from 0 at which a condition starts to hold for good, or {@code limit} if none is below it. */
    private static long first(LongPredicate condition, long limit) {
        long failing = -1;
        long holding = 0;
        while (holding < limit && !condition.test(holding)) {
            failing = holding;
            holding = Math.min(2 * holding + 1, limit);
        }
        while (holding - failing > 1) {
            long middle = (failing + holding) / 2;
            if (condition.test(middle)) {
                holding = middle;
            } else {
                failing = middle;
            }
        }
        return holding;
    }

    private GridPoint at(Step offset) {
        return shifted(origin, offset);
    }

    private static GridPoint shifted(GridPoint point, Step step) {
        return new GridPoint(point.x() + step.x, point.y() + step.y);
    }

    private boolean holds(GridPoint point) {
        double x = (double) point.x();
        double y = (double) point.y();
        return arriving.side(x, y) >= 0 && leaving.side(x, y) >= 0;
    }

    private boolean isSurelyWithin(GridPoint point, double distance) {
        double x = (double) point.x() - apex.x();
        double y = (double) point.y() - apex.y();
        return (Math.sqrt(x * x + y * y) + apex.error()) * (1 + 0x1p-48) < distance;
    }

    private void offer(GridPoint point) {
        if (NearestGridPoint.improves(apex, point, best)) {
            best = point;
        }
    }
}
