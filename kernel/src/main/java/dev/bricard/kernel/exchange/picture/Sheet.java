package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Remembers which small squares of the page are taken, and finds each mark the clearest of its layouts. */
final class Sheet {
    private static final double CELL = 4;

    /** How far beyond the shapes a mark may go. */
    private static final double MARGIN = 240;

    private static final byte THIN_LINE = 1;
    private static final byte SHAPE = 2;
    private static final byte LABEL = 3;

    // What a cell costs, by what is in it already.
    private static final double[] UNDER_LABEL = {0, 2, 5, 10};
    private static final double[] UNDER_LINE = {0, 1.5, 2, 6};
    private static final double[] UNDER_EXTENSION = {0, 0.2, 0.2, 4};

    private final Box area;
    private final int columns;
    private final byte[] cells;
    private Box used;

    Sheet(Box shapes) {
        used = shapes;
        area = shapes.grown(MARGIN);
        columns = (int) (area.width() / CELL) + 1;
        cells = new byte[columns * ((int) (area.height() / CELL) + 1)];
    }

    /** The box round everything so far. */
    Box used() {
        return used;
    }

    void addShape(List<Vec3> polyline) {
        along(polyline, cell -> take(cell, SHAPE));
    }

    void addPoint(Vec3 place) {
        within(Box.around(place, CELL, CELL), cell -> take(cell, SHAPE));
    }

    /** Takes the layout that costs least. Those that leave the sheet, or are not finite, do not count. */
    Optional<Mark> place(List<Mark> layouts) {
        Mark best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Mark layout : layouts) {
            if (layout.awkwardness() < least && layout.places().allMatch(this::holds)) {
                double cost = cost(layout);
                if (cost < least) {
                    best = layout;
                    least = cost;
                }
            }
        }
        if (best != null) {
            Stream.concat(best.lines().stream(), best.extensions().stream())
                    .forEach(line -> along(line, cell -> take(cell, THIN_LINE)));
            within(best.label(), cell -> take(cell, LABEL));
            used = used.with(Box.of(best.places()));
        }
        return Optional.ofNullable(best);
    }

    private double cost(Mark mark) {
        double[] sum = {mark.awkwardness()};
        within(mark.label().grown(1), cell -> sum[0] += UNDER_LABEL[cells[cell]]);
        mark.lines().forEach(line -> along(line, cell -> sum[0] += UNDER_LINE[cells[cell]]));
        mark.extensions().forEach(line -> along(line, cell -> sum[0] += UNDER_EXTENSION[cells[cell]]));
        return sum[0];
    }

    private void take(int cell, byte by) {
        cells[cell] = (byte) Math.max(cells[cell], by);
    }

    private boolean holds(Vec3 place) {
        return place.x() >= area.left()
                && place.x() <= area.right()
                && place.y() >= area.top()
                && place.y() <= area.bottom();
    }

    private void visit(Vec3 place, IntConsumer visitor) {
        if (holds(place)) {
            int row = (int) ((place.y() - area.top()) / CELL);
            int column = (int) ((place.x() - area.left()) / CELL);
            visitor.accept(row * columns + column);
        }
    }

    private void along(List<Vec3> polyline, IntConsumer visitor) {
        for (int i = 1; i < polyline.size(); i++) {
            Vec3 from = polyline.get(i - 1);
            Vec3 step = polyline.get(i).minus(from);
            int count = holds(from) && holds(polyline.get(i)) ? (int) Math.ceil(step.norm() / CELL) : 0;
            for (int k = 0; k < count; k++) {
                visit(from.plus(step.times((k + 0.5) / count)), visitor);
            }
        }
    }

    private void within(Box box, IntConsumer visitor) {
        for (int row = 0; row <= box.height() / CELL + 0.5; row++) {
            for (int column = 0; column <= box.width() / CELL + 0.5; column++) {
                visit(new Vec3(box.left() + column * CELL, box.top() + row * CELL, 0), visitor);
            }
        }
    }
}
