package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.lattice.NearestGridPoint;
import dev.bricard.kernel.exact.lattice.NearestGridPoint.Box;
import dev.bricard.kernel.region.arrangement.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A convex piece of a region, between a floor and a ceiling. At each side it has a vertical wall, or a tip. */
final class Cell implements NearestGridPoint.ConvexSet {
    /** A convex vertex off the grid, with its sides as they run counter-clockwise. */
    private record Corner(ExactPoint point, Line arriving, Line leaving) {}

    final Chain floor;
    final Chain ceiling;
    private final List<Corner> corners = new ArrayList<>(0);

    /** The reflex vertices from which the walls spring. */
    private @Nullable GridPoint leftWall;

    private @Nullable GridPoint rightWall;

    private @Nullable Box box;

    private Cell(Chain floor, Chain ceiling) {
        this.floor = floor;
        this.ceiling = ceiling;
    }

    static Cell fromTip(ExactPoint tip, Chain floor, Chain ceiling) {
        Cell cell = new Cell(floor, ceiling);
        ceiling.precede(floor);
        cell.addCorner(tip, ceiling.side(ceiling.lastEdge()), floor.side(floor.lastEdge()));
        return cell;
    }

    static Cell fromWall(GridPoint wall, Chain floor, Chain ceiling) {
        Cell cell = new Cell(floor, ceiling);
        cell.leftWall = wall;
        floor.enterCell();
        ceiling.enterCell();
        cell.pin(wall);
        return cell;
    }

    /** Carries the floor or the ceiling on through a vertex, unless that is reflex. */
    boolean extend(Chain chain, ExactPoint point, Edge onward) {
        Edge last = chain.lastEdge();
        int turn = last.line().turn(onward.line());
        if (chain == floor ? turn < 0 : turn > 0) {
            return false;
        }
        if (turn != 0) {
            addCorner(point, chain.side(chain == floor ? last : onward), chain.side(chain == floor ? onward : last));
        }
        chain.add(onward);
        return true;
    }

    void endInTip(ExactPoint tip) {
        floor.precede(ceiling);
        addCorner(tip, floor.side(floor.lastEdge()), ceiling.side(ceiling.lastEdge()));
        roundCorners();
    }

    void endAtWall(GridPoint wall) {
        rightWall = wall;
        pin(wall);
        roundCorners();
    }

    @Override
    public @Nullable Line sideExcluding(GridPoint point) {
        if (leftWall != null && point.x() < leftWall.x()) {
            return wall(leftWall, -1);
        }
        if (rightWall != null && point.x() > rightWall.x()) {
            return wall(rightWall, 1);
        }
        ExactPoint exact = ExactPoint.of(point);
        Line side = floor.sideExcluding(exact);
        return side != null ? side : ceiling.sideExcluding(exact);
    }

    @Override
    public Box box() {
        if (box == null) {
            Box edges = Box.around(
                    Stream.concat(floor.vertices(), ceiling.vertices()).toList());
            box = new Box(
                    leftWall != null ? leftWall.x() : edges.minX(),
                    edges.minY(),
                    rightWall != null ? rightWall.x() : edges.maxX(),
                    edges.maxY());
        }
        return box;
    }

    private static Line wall(GridPoint from, int rise) {
        return new Line(ExactPoint.of(from), ExactPoint.of(new GridPoint(from.x(), from.y() + rise)));
    }

    private void addCorner(ExactPoint point, Line arriving, Line leaving) {
        if (point.isOnGrid()) {
            pin(point.round(Rounding.NEAREST));
        } else {
            corners.add(new Corner(point, arriving, leaving));
        }
    }

    private void roundCorners() {
        for (Corner corner : corners) {
            Optional<GridPoint> nearest = NearestGridPoint.inSet(corner.point, corner.arriving, corner.leaving, this);
            if (nearest.isEmpty()) {
                return; // the cell holds no grid point, and vanishes
            }
            pin(nearest.get());
        }
    }

    private void pin(GridPoint point) {
        floor.pin(point);
        ceiling.pin(point);
    }
}
