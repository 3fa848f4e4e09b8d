package dev.bricard.kernel.region;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Hulls;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.region.arrangement.Arrangement;
import dev.bricard.kernel.region.arrangement.Boundary;
import dev.bricard.kernel.region.arrangement.Edge;
import dev.bricard.kernel.region.arrangement.Layer;
import dev.bricard.kernel.region.arrangement.Vertex;
import dev.bricard.kernel.region.arrangement.WindingRule;
import dev.bricard.kernel.work.Budget;
import java.util.List;

/**
 * Rounding to one side of a boundary.
 *
 * <p>A region can be rounded inwards once its reflex vertices are on the grid: see {@link ConvexCells}. So the pixel
 * round each other reflex vertex is cut away first, which leaves reflex vertices only at the pixel's corners. Those that
 * end up as needless teeth are then taken off again: see {@link Teeth}. Rounding outwards is rounding the complement
 * inwards.
 */
final class DirectedRounding {
    /** The region is on the first layer, and the pixels to cut from it are on the second. */
    private static final WindingRule LESS_PIXELS = (region, pixels) -> region != 0 && pixels == 0;

    private DirectedRounding() {}

    /** Rounds a region that is not empty inwards, or else outwards. */
    static List<GridPolygon> round(Boundary exact, boolean inwards, Budget budget) {
        if (!inwards && isConvex(exact)) {
            return List.of(hullOfPixels(exact));
        }
        List<Vertex> reflex = exact.vertices().stream()
                .filter(vertex -> !vertex.point().isOnGrid() && isReflex(vertex, inwards))
                .toList();
        Boundary rounded = Boundary.enclosedBy(shrink(exact, inwards, reflex, budget), budget);
        return reflex.isEmpty() ? GridPolygon.listOf(rounded) : Teeth.removeFrom(rounded, inwards, reflex, budget);
    }

    private static List<List<GridPoint>> shrink(Boundary exact, boolean inside, List<Vertex> reflex, Budget budget) {
        Arrangement.Builder region = new Arrangement.Builder().addBoundary(exact, Layer.FIRST, inside ? 1 : -1);
        if (!inside) {
            region.addRing(frame(exact).stream().map(ExactPoint::of).toList(), Layer.FIRST);
        }
        for (Vertex vertex : reflex) {
            region.addRing(pixel(vertex).stream().map(ExactPoint::of).toList(), Layer.SECOND);
        }
        List<List<GridPoint>> rings = ConvexCells.round(region.build(budget), LESS_PIXELS, budget);
        return inside ? rings : rings.subList(1, rings.size()); // the sweep meets the frame first
    }

    /** Every piece and every hole has a least vertex, so a region with only one is a single ring. */
    private static boolean isConvex(Boundary exact) {
        return exact.vertices().stream().noneMatch(vertex -> vertex.degree() > 2 || isReflex(vertex, true))
                && exact.vertices().stream()
                                .filter(vertex -> vertex.arriving().isEmpty())
                                .count()
                        == 1;
    }

    /** Each corner is within √2 steps of the region, and so then is their hull, because the region is convex. */
    private static GridPolygon hullOfPixels(Boundary convex) {
        List<GridPoint> corners = convex.vertices().stream()
                .flatMap(vertex -> pixel(vertex).stream())
                .toList();
        return new GridPolygon(Hulls.around(corners, GridPoint::orientation), List.of());
    }

    /** Whether the inside, or else the outside, spans more than a half turn at the vertex. */
    private static boolean isReflex(Vertex vertex, boolean inside) {
        List<Edge> arriving = vertex.arriving();
        List<Edge> leaving = vertex.leaving();
        Edge lowest = (leaving.isEmpty() ? arriving : leaving).get(0);
        boolean wantedBelow = Boundary.isFloor(lowest) != inside;
        if (arriving.isEmpty() || leaving.isEmpty()) {
            return wantedBelow;
        }
        Edge highest = leaving.get(leaving.size() - 1);
        boolean wantedAbove = Boundary.isFloor(highest) == inside;
        return (wantedBelow && arriving.get(0).line().turn(lowest.line()) > 0)
                || (wantedAbove && arriving.get(arriving.size() - 1).line().turn(highest.line()) < 0);
    }

    /** A rectangle so far round the boundary that no rounding reaches it. */
    private static List<GridPoint> frame(Boundary boundary) {
        double reach = boundary.vertices().stream()
                .map(Vertex::point)
                .mapToDouble(point -> Math.max(abs(point.x()), abs(point.y())) + point.error())
                .max()
                .orElseThrow();
        long half = (long) reach + 4;
        return rectangle(-half, -half, half, half);
    }

    /** Where one coordinate is whole this is a slit of no width, and where both are, a point. */
    private static List<GridPoint> pixel(Vertex vertex) {
        GridPoint low = vertex.point().round(Rounding.FLOOR);
        GridPoint high = vertex.point().round(Rounding.CEILING);
        return rectangle(low.x(), low.y(), high.x(), high.y());
    }

    private static List<GridPoint> rectangle(long left, long bottom, long right, long top) {
        return List.of(
                new GridPoint(left, bottom),
                new GridPoint(right, bottom),
                new GridPoint(right, top),
                new GridPoint(left, top));
    }
}
