package dev.bricard.kernel.solid.compile;

import static dev.bricard.kernel.solid.compile.Primitives.difference;
import static dev.bricard.kernel.solid.compile.Primitives.exact;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Matrix;
import dev.bricard.kernel.solid.model.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Minkowski sums and offsets for the node {@code source}: x is in A ⊕ B if some y is in B with x − y in A. */
record Sums(Compiler compiler, String source) {
    /** A sum of unions is spread into a union of sums, up to so many. */
    private static final int MOST_BRANCHES = 256;

    private record Summand(Box extent, Function<List<Expr>, Formula> formula) {}

    /** A box grown by a ball. All sums of balls and boxes have this form. */
    private record Rounded(List<Expr> min, List<Expr> max, Expr radius) {
        static Rounded ball(int dimension, double radius) {
            List<Expr> origin = Collections.nCopies(dimension, Expr.ZERO);
            return new Rounded(origin, origin, Expr.of(radius));
        }

        Rounded plus(List<Double> otherMin, List<Double> otherMax, double otherRadius) {
            return new Rounded(shifted(min, otherMin), shifted(max, otherMax), radius.plus(Expr.of(otherRadius)));
        }

        private static List<Expr> shifted(List<Expr> point, List<Double> shift) {
            return difference(point, exact(shift).stream().map(Expr::negate).toList());
        }

        boolean isBall() {
            return !radius.equals(Expr.ZERO) && min.equals(max);
        }

        boolean isOrigin() {
            return radius.equals(Expr.ZERO) && min.equals(max);
        }

        Box extent() {
            return Box.of(
                    min.size(),
                    i -> enclosure(min.get(i).minus(radius))
                            .hull(enclosure(max.get(i).plus(radius))));
        }

        private static Interval enclosure(Expr constant) {
            return constant.constant().orElseThrow().enclosure();
        }

        Formula formula(Primitives shapes) {
            if (radius.equals(Expr.ZERO)) {
                return shapes.box(min, max);
            }
            return min.equals(max) ? shapes.ball(min, radius.square()) : shapes.roundedBox(min, max, radius);
        }
    }

    Formula sum(List<String> operands, List<Expr> at) {
        return sum(operands, List.of(), Rounded.ball(at.size(), 0), at, MOST_BRANCHES);
    }

    Formula offset(String operand, double distance, List<Expr> at) {
        return distance >= 0
                ? sum(List.of(operand), List.of(), Rounded.ball(at.size(), distance), at, MOST_BRANCHES)
                : shrunk(operand, -distance, at);
    }

    /** Takes the operands still to be read one by one, into the closed form or among the general summands. */
    private Formula sum(List<String> unread, List<Summand> general, Rounded rounded, List<Expr> at, int branches) {
        if (unread.isEmpty()) {
            return searched(rounded.isOrigin() ? general : joined(general, List.of(summand(rounded))), at);
        }
        // Balls go first, so that the last operand knows how far it is grown.
        List<String> rest = new ArrayList<>(unread);
        rest.sort(Comparator.comparing(each -> !(compiler.graph().node(each) instanceof Node.Ball)));
        String id = rest.remove(0);
        Node node = compiler.graph().node(id);
        if (node instanceof Node.Ball ball) {
            return sum(rest, general, rounded.plus(ball.center(), ball.center(), ball.radius()), at, branches);
        } else if (node instanceof Node.Cuboid box) {
            return sum(rest, general, rounded.plus(box.min(), box.max(), 0), at, branches);
        } else if (node instanceof Node.MinkowskiSum inner) {
            return sum(joined(inner.operands(), rest), general, rounded, at, branches);
        } else if (node instanceof Node.Offset inner && inner.distance() >= 0) {
            List<Double> origin = Collections.nCopies(at.size(), 0.0);
            return sum(
                    joined(inner.operands(), rest),
                    general,
                    rounded.plus(origin, origin, inner.distance()),
                    at,
                    branches);
        } else if (node instanceof Node.Union union && union.operands().size() <= branches) {
            int each = branches / union.operands().size();
            return Junction.of(
                    false, union.operands(), part -> sum(joined(List.of(part), rest), general, rounded, at, each));
        }
        if (rest.isEmpty() && general.isEmpty() && rounded.isBall()) {
            Optional<Formula> closed = grown(node, rounded.radius, difference(at, rounded.min));
            if (closed.isPresent()) {
                return closed.get();
            }
        }
        Summand summand = new Summand(compiler.graph().extent(id), point -> compiler.compile(id, point));
        return sum(rest, joined(general, List.of(summand)), rounded, at, branches);
    }

    /** The points within {@code radius} of a node, if their distance from it has a closed form. */
    private Optional<Formula> grown(Node node, Expr radius, List<Expr> at) {
        Primitives shapes = compiler.primitives(source, at);
        if (node instanceof Node.Ball ball) {
            return Optional.of(shapes.ball(
                    exact(ball.center()), Expr.of(ball.radius()).plus(radius).square()));
        } else if (node instanceof Node.Cuboid box) {
            return Optional.of(shapes.roundedBox(exact(box.min()), exact(box.max()), radius));
        } else if (node instanceof Node.Cylinder cylinder) {
            return Optional.of(shapes.roundedCylinder(cylinder, radius));
        } else if (node instanceof Node.Torus torus) {
            return Optional.of(shapes.torus(torus, radius));
        } else if (node instanceof Node.Transform transform
                && Matrix.of(transform, at.size()).isRigid()) {
            return grown(compiler.graph().node(transform.operand()), radius, Compiler.preimage(transform, at));
        }
        return DrilledBox.of(node, compiler.graph()).map(box -> shapes.roundedDrilledBox(box, radius));
    }

    private Summand summand(Rounded rounded) {
        return new Summand(rounded.extent(), point -> rounded.formula(compiler.primitives(source, point)));
    }

    /** Hides a point of each summand but the largest, which alone may be unbounded. */
    private Formula searched(List<Summand> summands, List<Expr> at) {
        if (summands.stream().anyMatch(summand -> summand.extent.isEmpty())) {
            return Constant.FALSE;
        }
        List<Summand> rest = new ArrayList<>(summands);
        rest.sort(Comparator.comparingDouble(summand -> summand.extent.longestSide()));
        Summand smallest = rest.remove(0);
        if (rest.isEmpty()) {
            return smallest.formula.apply(at);
        }
        return compiler.hiding()
                .atSomePoint(
                        source,
                        smallest.extent,
                        point -> Junction.all(smallest.formula.apply(point), searched(rest, difference(at, point))));
    }

    /** The points that are not within {@code distance} of the operand's complement. */
    private Formula shrunk(String id, double distance, List<Expr> at) {
        Node node = compiler.graph().node(id);
        Primitives shapes = compiler.primitives(source, at);
        Expr margin = Expr.of(distance);
        if (node instanceof Node.Ball ball) {
            Expr radius = Expr.of(ball.radius()).minus(margin);
            return ball.radius() > distance ? shapes.ball(exact(ball.center()), radius.square()) : Constant.FALSE;
        } else if (node instanceof Node.Cuboid box) {
            return shapes.box(
                    exact(box.min()).stream().map(margin::plus).toList(),
                    difference(exact(box.max()), Collections.nCopies(at.size(), margin)));
        } else if (node instanceof Node.Transform transform
                && Matrix.of(transform, at.size()).isRigid()) {
            return shrunk(transform.operand(), distance, Compiler.preimage(transform, at));
        } else if (node instanceof Node.Complement complement) {
            return offset(complement.operand(), distance, at).negate();
        } else if (node instanceof Node.Intersection || node instanceof Node.Difference) {
            List<String> parts = node.operands();
            return Junction.all(IntStream.range(0, parts.size())
                    .mapToObj(i -> i > 0 && node instanceof Node.Difference
                            ? offset(parts.get(i), distance, at).negate()
                            : shrunk(parts.get(i), distance, at))
                    .toList());
        }
        Summand outside = new Summand(
                Box.of(at.size(), i -> Interval.ENTIRE),
                point -> compiler.compile(id, point).negate());
        return searched(List.of(outside, summand(Rounded.ball(at.size(), distance))), at)
                .negate();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
