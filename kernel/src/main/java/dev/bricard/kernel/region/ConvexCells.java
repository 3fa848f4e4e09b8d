package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.region.arrangement.Arrangement;
import dev.bricard.kernel.region.arrangement.Edge;
import dev.bricard.kernel.region.arrangement.Vertex;
import dev.bricard.kernel.region.arrangement.WindingRule;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inner rounding of a region whose reflex vertices are all on the grid.
 *
 * <p>Vertical walls from the reflex vertices cut the region into convex {@link Cell}s, and its boundary falls into
 * convex {@link Chain}s. Each corner moves to the nearest grid point of its cell. Each chain is then replaced by the
 * convex hull of the moved corners and the reflex vertices of the cells along it, like a band that is stretched round
 * them. The hull stays inside because the chain is convex, and the floor of a cell cannot rise above its ceiling
 * because both are stretched round the same points.
 */
final class ConvexCells {
    private static final int VERTICES_PER_CHECK = 256;

    private final Arrangement arrangement;
    private final WindingRule rule;

    /** For each edge, the cell above it where the walk has got to, if that is inside. */
    private final @Nullable Cell[] cells;

    private final List<Chain> chains = new ArrayList<>();

    private ConvexCells(Arrangement arrangement, WindingRule rule) {
        this.arrangement = arrangement;
        this.rule = rule;
        this.cells = new Cell[arrangement.edges().size()];
    }

    /** The rounded rings, in the order in which the sweep meets them. Every edge is an obstacle, even a slit. */
    static List<List<GridPoint>> round(Arrangement arrangement, WindingRule rule, Budget budget) {
        ConvexCells walk = new ConvexCells(arrangement, rule);
        for (Vertex vertex : arrangement.vertices()) {
            walk.pass(vertex);
            if (vertex.index() % VERTICES_PER_CHECK == 0) {
                budget.check();
            }
        }
        return Chain.rings(walk.chains);
    }

    private void pass(Vertex vertex) {
        List<Edge> arriving = vertex.arriving();
        List<Edge> leaving = vertex.leaving();
        for (int i = 0; i + 1 < arriving.size(); i++) {
            Cell cell = take(arriving.get(i));
            if (cell != null) {
                cell.endInTip(vertex.point());
            }
        }
        Edge below = arrangement.below(vertex);
        Cell lower = below == null ? null : cells[below.index()];
        Cell upper = arriving.isEmpty() ? lower : take(arriving.get(arriving.size() - 1));
        if (arriving.isEmpty() || leaving.isEmpty()) {
            if (lower != null && upper != null) {
                turnBack(vertex, lower, upper);
            }
        } else {
            if (lower != null) {
                bendCeiling(lower, vertex.point(), leaving.get(0));
            }
            if (upper != null) {
                bendFloor(upper, vertex.point(), leaving.get(leaving.size() - 1));
            }
        }
        for (int i = 0; i + 1 < leaving.size(); i++) {
            if (leaving.get(i).isInsideAbove(rule)) {
                keep(Cell.fromTip(vertex.point(), floor(leaving.get(i)), ceiling(leaving.get(i + 1))));
            }
        }
    }

    /** At a reflex vertex with all its edges on one side, a cell splits in two or two merge. */
    private void turnBack(Vertex vertex, Cell lower, Cell upper) {
        GridPoint wall = vertex.point().round(Rounding.NEAREST);
        List<Edge> leaving = vertex.leaving();
        lower.endAtWall(wall);
        if (leaving.isEmpty()) {
            upper.endAtWall(wall);
            upper.floor.precede(lower.ceiling);
            keep(Cell.fromWall(wall, lower.floor, upper.ceiling));
        } else {
            Chain ceiling = ceiling(leaving.get(0));
            Chain floor = floor(leaving.get(leaving.size() - 1));
            ceiling.precede(floor);
            keep(Cell.fromWall(wall, lower.floor, ceiling));
            keep(Cell.fromWall(wall, floor, lower.ceiling));
        }
    }

    private void bendCeiling(Cell cell, ExactPoint point, Edge onward) {
        if (!cell.extend(cell.ceiling, point, onward)) {
            GridPoint wall = point.round(Rounding.NEAREST);
            cell.endAtWall(wall);
            Chain ceiling = ceiling(onward);
            ceiling.precede(cell.ceiling);
            keep(Cell.fromWall(wall, cell.floor, ceiling));
        }
    }

    private void bendFloor(Cell cell, ExactPoint point, Edge onward) {
        if (cell.extend(cell.floor, point, onward)) {
            keep(cell);
        } else {
            GridPoint wall = point.round(Rounding.NEAREST);
            cell.endAtWall(wall);
            Chain floor = floor(onward);
            cell.floor.precede(floor);
            keep(Cell.fromWall(wall, floor, cell.ceiling));
        }
    }

    private Chain floor(Edge first) {
        return register(new Chain(first, true));
    }

    private Chain ceiling(Edge first) {
        return register(new Chain(first, false));
    }

    private Chain register(Chain chain) {
        chains.add(chain);
        return chain;
    }

    private void keep(Cell cell) {
        cells[cell.floor.lastEdge().index()] = cell;
    }

    private @Nullable Cell take(Edge floor) {
        Cell cell = cells[floor.index()];
        cells[floor.index()] = null;
        return cell;
    }
}
