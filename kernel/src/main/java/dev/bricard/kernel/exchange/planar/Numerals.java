package dev.bricard.kernel.exchange.planar;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.Decimals;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Extents;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Slice;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Numbers as all three formats write them. */
final class Numerals {
    /** Beyond so many zeros, an exponent is shorter. */
    private static final int MOST_PLACES = 24;

    private Numerals() {}

    /** The shortest decimal that reads back as the same double. */
    static String of(double value) {
        return of(Decimals.shortest(value));
    }

    /** Exactly. */
    static String of(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return abs(bare.scale()) <= MOST_PLACES ? bare.toPlainString() : bare.toString();
    }

    static String pair(Vec3 point, String separator) {
        return of(point.x()) + separator + of(point.y());
    }

    static String pair(GridPoint point, Grid grid, String separator) {
        return of(grid.coordinate(point.x())) + separator + of(grid.coordinate(point.y()));
    }

    static Extents extents(List<Slice> stack) {
        return Extents.of(stack.stream().flatMap(slice -> points(slice.region())));
    }

    /** The box round a region, near enough to frame a view. */
    static Extents extents(GridRegion region) {
        return Extents.of(points(region));
    }

    private static Stream<Vec3> points(GridRegion region) {
        double step = region.grid().step();
        return region.rings().stream()
                .flatMap(List::stream)
                .map(point -> new Vec3((double) point.x() * step, (double) point.y() * step, 0));
    }
}
