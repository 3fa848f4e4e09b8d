package dev.bricard.kernel.incidence;

import java.util.Arrays;
import java.util.List;

/** Lower bounds on ranks. */
@FunctionalInterface
interface Evidence {
    Evidence NONE = points -> 0;

    /** The dimension that the points are known to span, and 0 for no points. */
    int leastRank(PointSet points);

    /** What follows from spreads among the points numbered below {@code count}. */
    static Evidence of(int count, List<Spread> spreads) {
        PointSet[] apart = new PointSet[count];
        Arrays.fill(apart, PointSet.EMPTY);
        for (Spread spread : spreads) {
            if (spread.points().size() == spread.rank() + 1) {
                spread.points().stream()
                        .forEach(point -> apart[point] =
                                apart[point].union(spread.points().minus(PointSet.of(point))));
            }
        }
        Spread[] wide = spreads.stream().filter(spread -> spread.rank() > 1).toArray(Spread[]::new);
        return points -> {
            int rank = 0;
            for (int point = points.first(); point >= 0 && rank == 0; point = points.after(point)) {
                rank = apart[point].meets(points) ? 1 : 0;
            }
            for (Spread spread : wide) {
                // Each point left out can take one dimension with it.
                rank = Math.max(rank, spread.rank() - spread.points().countIn(spread.points(), points));
            }
            return rank;
        };
    }
}
