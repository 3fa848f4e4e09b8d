package dev.bricard.kernel.exact.lattice;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Rational;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.Vector2;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search that always succeeds, in rationals throughout.
 *
 * <p>A convex set without grid points is flat: in some direction, at most three rows of the grid cross it. The set is
 * cut to a window round its corner, and the window doubles until it holds an answer. Doubling at most doubles the
 * number of rows, so there are always few, and each is solved outright.
 */
final class FlatSearch {
    private static final long WIDEST = 4 * Grid.LIMIT;

    /** Vertices are scaled by this and truncated to choose the rows. A poor choice would only cost time. */
    private static final Rational FINE = Rational.of(0x1p64);

    /** The points on or to the left of a line. */
    private record HalfPlane(Vector2<Rational> point, Vector2<Rational> direction) {
        Rational height(Vector2<Rational> other) {
            return direction.cross(other.minus(point));
        }
    }

    /** A vertex of a convex polygon, with the side that leaves it. */
    private record Corner(Vector2<Rational> point, HalfPlane side) {}

    private final ExactPoint corner;
    private final List<HalfPlane> sides;
    private @Nullable GridPoint best;

    private FlatSearch(ExactPoint corner, List<Line> sides) {
        this.corner = corner;
        this.sides = sides.stream()
                .map(side -> new HalfPlane(side.start().exact(), side.direction()))
                .toList();
    }

    /** The grid point nearest to {@code corner} on or to the left of all sides, as the corner itself must be. */
    static Optional<GridPoint> nearest(ExactPoint corner, List<Line> sides) {
        return new FlatSearch(corner, sides).search();
    }

    private Optional<GridPoint> search() {
        GridPoint centre = corner.round(Rounding.NEAREST);
        for (long radius = 2; radius <= WIDEST; radius *= 2) {
            List<Corner> polygon = window(centre, radius);
            List<HalfPlane> frame = polygon.stream().map(Corner::side).toList();
            for (HalfPlane side : sides) {
                polygon = clip(polygon, side);
            }
            searchRows(polygon, Stream.concat(frame.stream(), sides.stream()).toList());
            if (isSettled(radius) || isClearOf(polygon, frame)) {
                return Optional.ofNullable(best);
            }
        }
        return Optional.empty();
    }

    /** Whether everything as near as the best point lies in the window. */
    private boolean isSettled(long radius) {
        if (best == null) {
            return false;
        }
        Vector2<Rational> offset = ExactPoint.of(best).exact().minus(corner.exact());
        Rational reach = Rational.of((double) radius);
        return offset.dot(offset).compareTo(reach.times(reach)) <= 0;
    }

    private static boolean isClearOf(List<Corner> polygon, List<HalfPlane> frame) {
        return polygon.stream()
                .allMatch(vertex -> frame.stream()
                        .allMatch(side -> side.height(vertex.point).signum() > 0));
    }

    private static List<Corner> window(GridPoint centre, long radius) {
        List<Corner> square = new ArrayList<>();
        long x = 1;
        long y = 0;
        for (int i = 0; i < 4; i++) {
            GridPoint start = new GridPoint(centre.x() + radius * (y - x), centre.y() - radius * (x + y));
            Vector2<Rational> point = ExactPoint.of(start).exact();
            square.add(new Corner(point, new HalfPlane(point, Vector2.exactly((double) x, (double) y))));
            long turned = -y;
            y = x;
            x = turned;
        }
        return square;
    }

    private static List<Corner> clip(List<Corner> polygon, HalfPlane knife) {
        int[] signs = polygon.stream()
                .mapToInt(vertex -> knife.height(vertex.point).signum())
                .toArray();
        List<Corner> kept = new ArrayList<>();
        for (int i = 0; i < signs.length; i++) {
            Corner vertex = polygon.get(i);
            int next = signs[(i + 1) % signs.length];
            if (signs[i] >= 0) {
                kept.add(signs[i] == 0 && next < 0 ? new Corner(vertex.point, knife) : vertex);
            }
            if (signs[i] * next < 0) {
                HalfPlane side = vertex.side;
                Vector2<Rational> cut = Vector2.crossing(side.point, side.direction, knife.point, knife.direction);
                kept.add(new Corner(cut, next < 0 ? knife : side));
            }
        }
        return kept;
    }

    private void searchRows(List<Corner> polygon, List<HalfPlane> bounds) {
        Basis basis = Basis.flattest(polygon);
        List<Rational> rows =
                polygon.stream().map(vertex -> basis.along.cross(vertex.point)).toList();
        BigInteger lowest = Rounding.CEILING.apply(Collections.min(rows));
        BigInteger highest = Rounding.FLOOR.apply(Collections.max(rows));
        for (BigInteger row = lowest; row.compareTo(highest) <= 0; row = row.add(BigInteger.ONE)) {
            searchRow(basis.across.times(Rational.of(row)), basis.along, bounds);
        }
    }

    /** Offers the best of the points {@code base + count × along}, on a row that crosses the polygon. */
    private void searchRow(Vector2<Rational> base, Vector2<Rational> along, List<HalfPlane> bounds) {
        List<BigInteger> entries = new ArrayList<>();
        List<BigInteger> exits = new ArrayList<>();
        for (HalfPlane bound : bounds) {
            Rational climb = bound.direction.cross(along);
            if (climb.signum() > 0) {
                entries.add(
                        Rounding.CEILING.apply(bound.height(base).over(climb).negate()));
            } else if (climb.signum() < 0) {
                exits.add(Rounding.FLOOR.apply(bound.height(base).over(climb).negate()));
            }
        }
        BigInteger first = Collections.max(entries);
        BigInteger last = Collections.min(exits);
        if (first.compareTo(last) > 0) {
            return;
        }
        Rational abreast = corner.exact().minus(base).dot(along).over(along.dot(along));
        for (Rounding rounding : List.of(Rounding.FLOOR, Rounding.CEILING)) {
            BigInteger count = rounding.apply(abreast).max(first).min(last);
            Vector2<Rational> at = base.plus(along.times(Rational.of(count)));
            GridPoint point = new GridPoint(
                    at.x().floor().longValueExact(), at.y().floor().longValueExact());
            if (NearestGridPoint.improves(corner, point, best)) {
                best = point;
            }
        }
    }

    /** Two grid vectors whose cross product is 1. */
    private record Basis(Vector2<Rational> along, Vector2<Rational> across) {
        /** Lagrange's reduction, in a norm that measures how many rows along a vector cross the polygon. */
        static Basis flattest(List<Corner> polygon) {
            List<Vector2<Rational>> spokes = new ArrayList<>(List.of(Vector2.exactly(1, 0), Vector2.exactly(0, 1)));
            for (Corner vertex : polygon) {
                Vector2<Rational> spoke =
                        vertex.point.minus(polygon.get(0).point).times(FINE);
                spokes.add(new Vector2<>(
                        Rational.of(spoke.x().floor()), Rational.of(spoke.y().floor())));
            }
            Vector2<Rational> along = spokes.get(0);
            Vector2<Rational> across = spokes.get(1);
            while (true) {
                Rational norm = product(spokes, along, along);
                BigInteger excess =
                        Rounding.NEAREST.apply(product(spokes, along, across).over(norm));
                across = across.minus(along.times(Rational.of(excess)));
                if (product(spokes, across, across).compareTo(norm) >= 0) {
                    return new Basis(along, across);
                }
                Vector2<Rational> reversed = along.times(Rational.ONE.negate());
                along = across;
                across = reversed;
            }
        }

        private static Rational product(List<Vector2<Rational>> spokes, Vector2<Rational> u, Vector2<Rational> v) {
            return spokes.stream()
                    .map(spoke -> u.cross(spoke).times(v.cross(spoke)))
                    .reduce(Rational.ZERO, Rational::plus);
        }
    }
}
