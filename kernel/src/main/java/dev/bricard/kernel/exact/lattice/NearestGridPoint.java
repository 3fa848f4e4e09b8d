package dev.bricard.kernel.exact.lattice;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.Convexity;
import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The grid point nearest to the corner of a sector or of a convex polygon, among those that it holds. */
public final class NearestGridPoint {
    /** A closed convex set, counted in grid steps and known by its sides. */
    public interface ConvexSet {
        /** A line that has the set on its left and the point strictly on its right. Null for a point of the set. */
        @Nullable
        Line sideExcluding(GridPoint point);

        /** It is asked for only when the nearest point of a corner's sector lies outside the set. */
        Box box();
    }

    /** Some columns and rows, which hold every grid point of a set. */
    public record Box(long minX, long minY, long maxX, long maxY) {
        public static Box around(List<ExactPoint> points) {
            List<GridPoint> nearest =
                    points.stream().map(point -> point.round(Rounding.NEAREST)).toList();
            LongSummaryStatistics x = nearest.stream().mapToLong(GridPoint::x).summaryStatistics();
            LongSummaryStatistics y = nearest.stream().mapToLong(GridPoint::y).summaryStatistics();
            return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
        }
    }

    private record Polygon(List<Line> sides) implements ConvexSet {
        @Override
        public @Nullable Line sideExcluding(GridPoint point) {
            return sides.stream()
                    .filter(side -> side.side(ExactPoint.of(point)) < 0)
                    .findFirst()
                    .orElse(null);
        }

        @Override
        public Box box() {
            return Box.around(sides.stream().map(Line::start).toList());
        }
    }

    private NearestGridPoint() {}

    /**
     * In the sector that lies to the left of both directed lines, nearest to their crossing. Refuses lines that are
     * parallel, and an answer beyond the grid's limit.
     */
    public static GridPoint inSector(Segment2 first, Segment2 second, Grid grid) {
        Line a = new Line(grid.inSteps(first.start()), grid.inSteps(first.end()));
        Line b = new Line(grid.inSteps(second.start()), grid.inSteps(second.end()));
        int turn = a.turn(b);
        if (turn == 0) {
            throw new Refusal(
                    Refusal.Reason.BAD_OPERANDS,
                    "",
                    "",
                    "The sides of a sector must have a length and not be parallel.");
        }
        ExactPoint apex = ExactPoint.crossing(a, b);
        if (abs(apex.x()) > Grid.LIMIT || abs(apex.y()) > Grid.LIMIT) {
            throw grid.tooFar("The apex of the sector");
        }
        return SectorSearch.nearest(apex, turn > 0 ? a : b, turn > 0 ? b : a)
                .or(() -> FlatSearch.nearest(apex, List.of(a, b)))
                .filter(point -> abs(point.x()) <= Grid.LIMIT && abs(point.y()) <= Grid.LIMIT)
                .orElseThrow(() -> grid.tooFar("The nearest grid point of the sector"));
    }

    /**
     * In a convex polygon, nearest to the vertex of the given index. Empty if the polygon holds no grid point. The
     * vertices may run either way round. Refuses a polygon that is not convex or has no area.
     */
    public static Optional<GridPoint> inPolygon(List<Point2> vertices, int vertex, Grid grid) {
        if (vertex < 0 || vertex >= vertices.size()) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    "vertex",
                    "There is no vertex " + vertex + " among the " + vertices.size() + ", which count from 0.");
        }
        List<Point2> fromVertex = new ArrayList<>(vertices);
        Collections.rotate(fromVertex, -vertex);
        List<Line> sides =
                counterClockwiseSides(fromVertex.stream().map(grid::inSteps).toList());
        return inSet(sides.get(0).start(), sides.get(sides.size() - 1), sides.get(0), new Polygon(sides));
    }

    /**
     * In a set whose boundary, running counter-clockwise, reaches {@code corner} along one line and leaves along the
     * other. Other sides are asked for only when they exclude a candidate, so a set of many sides costs little more.
     */
    public static Optional<GridPoint> inSet(ExactPoint corner, Line arriving, Line leaving, ConvexSet set) {
        Optional<GridPoint> candidate = SectorSearch.nearest(corner, arriving, leaving);
        if (candidate.isPresent() && set.sideExcluding(candidate.get()) == null) {
            return candidate;
        }
        Box box = set.box();
        if (ColumnSearch.suits(box)) {
            return ColumnSearch.nearest(corner, set, box);
        }
        List<Line> sides = new ArrayList<>(List.of(arriving, leaving));
        candidate = candidate.or(() -> FlatSearch.nearest(corner, sides));
        while (candidate.isPresent()) {
            Line excluding = set.sideExcluding(candidate.get());
            if (excluding == null) {
                break;
            }
            sides.add(excluding);
            candidate = FlatSearch.nearest(corner, sides);
        }
        return candidate;
    }

    /** Whether {@code candidate} is a better answer than {@code best}. */
    static boolean improves(ExactPoint corner, GridPoint candidate, @Nullable GridPoint best) {
        if (best == null || best.equals(candidate)) {
            return best == null;
        }
        int order = corner.compareDistances(candidate, best);
        return order < 0 || (order == 0 && candidate.compareTo(best) > 0);
    }

    /** The sides, beginning with one that leaves the first vertex. */
    private static List<Line> counterClockwiseSides(List<ExactPoint> vertices) {
        Convexity convexity = Convexity.of(vertices);
        if (convexity == Convexity.FLAT || convexity == Convexity.NOT_CONVEX) {
            throw new Refusal(Refusal.Reason.BAD_OPERANDS, "", "", "The polygon must be convex and have an area.");
        }
        List<Line> sides = Convexity.sides(vertices);
        if (convexity == Convexity.CLOCKWISE) {
            sides.replaceAll(Line::reversed);
            Collections.reverse(sides);
        }
        return sides;
    }
}
