package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.region.arrangement.Arrangement;
import dev.bricard.kernel.region.arrangement.Boundary;
import dev.bricard.kernel.region.arrangement.Layer;
import dev.bricard.kernel.region.arrangement.Polygons;
import dev.bricard.kernel.region.arrangement.Vertex;
import dev.bricard.kernel.region.arrangement.WindingRule;
import dev.bricard.kernel.work.Budget;
import java.util.List;

/**
 * A regularised region, known exactly and ready to be rounded to its grid. Each call spends a unit of work for every
 * vertex that it sweeps. Not thread safe.
 */
public final class ExactRegion {
    private final Grid grid;

    /** Counted in steps. */
    private final Boundary boundary;

    private ExactRegion(Grid grid, Boundary boundary) {
        this.grid = grid;
        this.boundary = boundary;
    }

    public static ExactRegion of(Region region, Grid grid, Budget budget) {
        return of(region, BooleanOperation.UNION, new Region(List.of(), FillRule.EVEN_ODD), grid, budget);
    }

    public static ExactRegion of(Region a, BooleanOperation operation, Region b, Grid grid, Budget budget) {
        Arrangement.Builder segments = new Arrangement.Builder();
        a.rings()
                .forEach(ring ->
                        segments.addRing(ring.stream().map(grid::inSteps).toList(), Layer.FIRST));
        b.rings()
                .forEach(ring ->
                        segments.addRing(ring.stream().map(grid::inSteps).toList(), Layer.SECOND));
        WindingRule rule = (first, second) ->
                operation.keeps(a.fillRule().fills(first), b.fillRule().fills(second));
        return new ExactRegion(grid, Boundary.of(segments.build(budget), rule));
    }

    /** The union of counter-clockwise rings whose points are already counted in steps. */
    public static ExactRegion union(List<List<ExactPoint>> rings, Grid grid, Budget budget) {
        Arrangement.Builder segments = new Arrangement.Builder();
        rings.forEach(ring -> segments.addRing(ring, Layer.FIRST));
        return new ExactRegion(grid, Boundary.of(segments.build(budget), Boundary.INSIDE));
    }

    /** The polygons on the grid that stand for this region. */
    public GridRegion round(RoundingMode mode, Budget budget) {
        if (boundary.vertices().stream().allMatch(vertex -> vertex.point().isOnGrid())) {
            return new GridRegion(grid, GridPolygon.listOf(boundary));
        }
        return new GridRegion(
                grid,
                mode == RoundingMode.NEAREST
                        ? SnapRounding.round(boundary, budget)
                        : DirectedRounding.round(boundary, mode == RoundingMode.INNER, budget));
    }

    /** Its rings, counted in steps and in doubles near the true vertices. They are for drawing, and promise nothing. */
    public List<List<Point2>> roughRings() {
        return Polygons.of(
                        boundary,
                        vertex -> new Point2(vertex.point().x(), vertex.point().y()))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Exact, and no more costly in precision than the operands: every edge lies on one of theirs. */
    ExactRegion combine(BooleanOperation operation, ExactRegion other, Budget budget) {
        Arrangement.Builder segments = new Arrangement.Builder()
                .addBoundary(boundary, Layer.FIRST, 1)
                .addBoundary(other.boundary, Layer.SECOND, 1);
        return new ExactRegion(
                grid, Boundary.of(segments.build(budget), (first, second) -> operation.keeps(first != 0, second != 0)));
    }

    /** Exact, at the cost of longer numbers. A singular map leaves nothing. */
    ExactRegion map(AffineMap map, Budget budget) {
        Arrangement.Builder segments = new Arrangement.Builder();
        Polygons.of(boundary, map.inSteps(grid).compose(Vertex::point))
                .forEach(rings -> rings.forEach(ring -> segments.addRing(ring, Layer.FIRST)));
        return new ExactRegion(grid, Boundary.of(segments.build(budget), Boundary.INSIDE));
    }

    /** The rounded region, as an operand for more. */
    ExactRegion onGrid(RoundingMode mode, Budget budget) {
        return new ExactRegion(grid, Boundary.enclosedBy(round(mode, budget).rings(), budget));
    }
}
