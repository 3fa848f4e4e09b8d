package dev.bricard.kernel.mesh;

import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.mesh.cell.Block;
import dev.bricard.kernel.mesh.cell.Lattice;
import dev.bricard.kernel.mesh.cell.Wall;
import dev.bricard.kernel.mesh.cell.Walls;
import dev.bricard.kernel.solid.query.Patch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Equal divisions of a box, except that the plane nearest to each wall is moved onto it. */
final class BoxLattice implements Lattice {
    private static final int DIVISIONS = 1 << 20;

    private final Box frame;
    private final List<Map<Integer, Double>> moved = List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());
    private final Walls walls;

    /** With no walls. */
    BoxLattice(Box frame) {
        this.frame = frame;
        this.walls = Walls.NONE;
    }

    /** With margins that are no simple shares of the box, so that no plane is likely to hold an axis or a tangent. */
    BoxLattice(Patch solid) {
        Box box = solid.box();
        this.frame = Box.of(3, axis -> {
            double margin = box.width(axis) / 64 + box.longestSide() / 1024;
            return new Interval(
                    box.lo(axis) - margin * Math.sqrt(2 + 3 * axis), box.hi(axis) + margin * Math.cbrt(2 + 4 * axis));
        });
        this.walls = new Walls(solid.formula(), this::place);
    }

    @Override
    public Block whole() {
        return new Block(0, 0, 0, DIVISIONS, DIVISIONS, dimension() == 3 ? DIVISIONS : 1);
    }

    @Override
    public int dimension() {
        return frame.dimension();
    }

    @Override
    public Interval plane(int axis, int index) {
        Double wall = moved.get(axis).get(index);
        return Interval.of(wall != null ? wall : frame.lo(axis) + frame.width(axis) * index / DIVISIONS);
    }

    @Override
    public Walls walls() {
        return walls;
    }

    /** Walls that are less than a division apart become one. */
    private Wall place(int axis, Rational coordinate, boolean rising) {
        double place = (coordinate.doubleValue() - frame.lo(axis)) / frame.width(axis) * DIVISIONS;
        int index = (int) Math.round(Math.max(-1, Math.min(DIVISIONS + 1, place)));
        moved.get(axis).putIfAbsent(index, coordinate.doubleValue());
        return new Wall(axis, index, index, rising);
    }
}
