package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Matrix;
import dev.bricard.kernel.solid.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A box with round holes right through it, along any of its axes, that keep clear of its sides and of each other. The
 * nearest point of the box then lies in at most one hole, and the way on from there is straight out to that hole's wall.
 */
record DrilledBox(Node.Cuboid box, List<Hole> holes) {
    private static final int MOST_HOLES = 400;

    /** Clearances are judged in floating point, and must exceed this share of the numbers that they come from. */
    private static final double DOUBT = 1e-9;

    record Hole(int axis, List<Double> through, double radius) {
        boolean clears(Hole other) {
            double squared = 0;
            double size = radius + other.radius;
            for (int i = 0; i < 3; i++) {
                squared += i == axis || i == other.axis ? 0 : Math.pow(through.get(i) - other.through.get(i), 2);
                size += Math.abs(through.get(i));
            }
            return Math.sqrt(squared) > radius + other.radius + DOUBT * size;
        }
    }

    /** The node as such a box, if it is written as one. */
    static Optional<DrilledBox> of(Node node, Graph graph) {
        if (node instanceof Node.Cuboid box) {
            return Optional.of(new DrilledBox(box, List.of()));
        }
        if (!(node instanceof Node.Difference)) {
            return Optional.empty();
        }
        Optional<DrilledBox> drilled = of(graph.node(node.operands().get(0)), graph);
        for (String tool : node.operands().subList(1, node.operands().size())) {
            drilled = drilled.flatMap(block -> block.less(graph.node(tool), graph));
        }
        return drilled;
    }

    /** The square of the distance from a point. */
    Expr squaredDistance(List<Expr> at) {
        Expr depth = Expr.ZERO;
        for (Hole hole : holes) {
            List<Expr> offset = new ArrayList<>(Primitives.difference(at, Primitives.exact(hole.through)));
            offset.remove(hole.axis);
            depth = depth.max(
                    Expr.of(hole.radius).minus(Matrix.dot(offset, offset).sqrt()));
        }
        return Primitives.squaredDistanceFromBox(Primitives.exact(box.min()), Primitives.exact(box.max()), at)
                .plus(depth.square());
    }

    private Optional<DrilledBox> less(Node tool, Graph graph) {
        if (tool instanceof Node.Union) {
            Optional<DrilledBox> drilled = Optional.of(this);
            for (String part : tool.operands()) {
                drilled = drilled.flatMap(block -> block.less(graph.node(part), graph));
            }
            return drilled;
        }
        if (!(tool instanceof Node.Cylinder cylinder) || holes.size() == MOST_HOLES) {
            return Optional.empty();
        }
        return IntStream.range(0, 3)
                .filter(axis -> IntStream.range(0, 3).allMatch(i -> i == axis ? spans(cylinder, i) : fits(cylinder, i)))
                .mapToObj(axis -> new Hole(axis, cylinder.start(), cylinder.radius()))
                .filter(hole -> holes.stream().allMatch(hole::clears))
                .map(hole -> new DrilledBox(
                        box, Stream.concat(holes.stream(), Stream.of(hole)).toList()))
                .findFirst();
    }

    private boolean spans(Node.Cylinder cylinder, int axis) {
        double start = cylinder.start().get(axis);
        double end = cylinder.end().get(axis);
        return Math.min(start, end) <= box.min().get(axis)
                && Math.max(start, end) >= box.max().get(axis);
    }

    private boolean fits(Node.Cylinder cylinder, int axis) {
        double centre = cylinder.start().get(axis);
        double reach = cylinder.radius() + DOUBT * (cylinder.radius() + Math.abs(centre));
        return centre == cylinder.end().get(axis)
                && centre - reach > box.min().get(axis)
                && centre + reach < box.max().get(axis);
    }
}
