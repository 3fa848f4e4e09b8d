package dev.bricard.kernel.mesh.surface;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The triangles of a mesh in a tree of boxes, to find those whose own boxes meet. */
final class BoxTree {
    private static final int LEAF_SIZE = 4;

    /** The triangles {@code order[start..end)}, with the least and the greatest corner of the box round them. */
    private static final class Branch {
        final int start;
        final int end;
        final double[] box = new double[6];

        @Nullable
        Branch low;

        @Nullable
        Branch high;

        Branch(int start, int end) {
            this.start = start;
            this.end = end;
        }
    }

    private final double[] boxes;
    private final int[] order;
    private final Branch root;

    BoxTree(Mesh mesh) {
        boxes = new double[6 * mesh.triangleCount()];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int axis = 0; axis < 3; axis++) {
                double a = mesh.point(t, 0).get(axis);
                double b = mesh.point(t, 1).get(axis);
                double c = mesh.point(t, 2).get(axis);
                boxes[6 * t + axis] = Math.min(a, Math.min(b, c));
                boxes[6 * t + 3 + axis] = Math.max(a, Math.max(b, c));
            }
        }
        order = IntStream.range(0, mesh.triangleCount()).toArray();
        root = build(0, order.length);
    }

    /** Visits the other triangles whose boxes meet this one's. Over all triangles, each pair comes up once. */
    void visitNear(int place, IntConsumer visitor) {
        visit(root, place, visitor);
    }

    /** The triangle at a place in the tree. Those at nearby places lie near each other. */
    int triangleAt(int place) {
        return order[place];
    }

    private void visit(Branch branch, int place, IntConsumer visitor) {
        if (branch.end <= place + 1 || !meets(order[place], branch.box, 0)) {
            return;
        }
        if (branch.low != null && branch.high != null) {
            visit(branch.low, place, visitor);
            visit(branch.high, place, visitor);
            return;
        }
        for (int i = Math.max(branch.start, place + 1); i < branch.end; i++) {
            if (meets(order[place], boxes, 6 * order[i])) {
                visitor.accept(order[i]);
            }
        }
    }

    private boolean meets(int triangle, double[] others, int at) {
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[6 * triangle + axis] > others[at + 3 + axis]
                    || boxes[6 * triangle + 3 + axis] < others[at + axis]) {
                return false;
            }
        }
        return true;
    }

    private Branch build(int start, int end) {
        Branch branch = new Branch(start, end);
        int widest = 0;
        double widestSpread = 0;
        double middle = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            branch.box[axis] = least;
            branch.box[3 + axis] = most;
            for (int i = start; i < end; i++) {
                branch.box[axis] = Math.min(branch.box[axis], boxes[6 * order[i] + axis]);
                branch.box[3 + axis] = Math.max(branch.box[3 + axis], boxes[6 * order[i] + 3 + axis]);
                least = Math.min(least, centre(i, axis));
                most = Math.max(most, centre(i, axis));
            }
            if (most - least > widestSpread) {
                widest = axis;
                widestSpread = most - least;
                middle = least / 2 + most / 2;
            }
        }
        int split = end - start > LEAF_SIZE ? partition(start, end, widest, middle) : start;
        if (start < split && split < end) {
            branch.low = build(start, split);
            branch.high = build(split, end);
        }
        return branch;
    }

    private int partition(int start, int end, int axis, double middle) {
        int split = start;
        for (int i = start; i < end; i++) {
            if (centre(i, axis) < middle) {
                int moved = order[i];
                order[i] = order[split];
                order[split++] = moved;
            }
        }
        return split;
    }

    private double centre(int place, int axis) {
        return (boxes[6 * order[place] + axis] + boxes[6 * order[place] + 3 + axis]) / 2;
    }
}
