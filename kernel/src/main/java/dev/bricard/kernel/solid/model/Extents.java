package dev.bricard.kernel.solid.model;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.profile.Face;
import dev.bricard.kernel.solid.model.Node.Parameter;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Checks one node against its operands, and finds a box that holds it. The box may be unbounded, or empty. */
final class Extents {
    private static final int PARAMETER_SPLITS = 6;

    private final Fields fields;
    private final List<String> operandIds;
    private final List<Box> operands;

    private Extents(Fields fields, Node node, List<Box> operands) {
        this.fields = fields;
        this.operandIds = node.operands();
        this.operands = operands;
    }

    static Box of(Fields fields, Node node, List<Box> operands) {
        Extents extents = new Extents(fields, node, operands);
        if (node instanceof Node.Unary unary) {
            return extents.unary(unary, operands.get(0));
        }
        return extents.other(node);
    }

    private Box other(Node node) {
        if (node instanceof Node.Implicit implicit) {
            fields.expression("expression", implicit.expression(), fields.names("variables", implicit.variables()));
            return everything(implicit.variables().size());
        } else if (node instanceof Node.Ball ball) {
            return grown(point(fields.vector("center", ball.center())), fields.positive("radius", ball.radius()));
        } else if (node instanceof Node.Cuboid cuboid) {
            return cuboid(cuboid);
        } else if (node instanceof Node.HalfSpace half) {
            fields.number("offset", half.offset());
            fields.require(half.normal().stream().anyMatch(n -> n != 0), "normal", "has no normal");
            return everything(fields.vector("normal", half.normal()).size());
        } else if (node instanceof Node.Cylinder cylinder) {
            return grown(axis(cylinder.start(), cylinder.end()), fields.positive("radius", cylinder.radius()));
        } else if (node instanceof Node.Cone cone) {
            return cone(cone);
        } else if (node instanceof Node.Torus torus) {
            Interval major = symmetric(fields.positive("majorRadius", torus.majorRadius()));
            return grown(Box.of(major, major, Interval.ZERO), fields.positive("minorRadius", torus.minorRadius()));
        } else if (node instanceof Node.Profile profile) {
            return profile.faces().stream().map(this::face).reduce(nothing(2), Box::hull);
        } else if (node instanceof Node.Parametric parametric) {
            fields.require(!parametric.coordinates().isEmpty(), "coordinates", "has no coordinates");
            return overParameters(parametric.parameters(), "coordinates", parametric.coordinates(), Extents::point);
        } else if (node instanceof Node.MinkowskiSum) {
            requireBoundedOperands();
            return combined((a, b) -> Box.of(a.dimension(), i -> a.side(i).plus(b.side(i))));
        } else if (node instanceof Node.Union) {
            return combined(Box::hull);
        }
        return combined(node instanceof Node.Intersection ? Box::intersect : (first, other) -> first);
    }

    private Box unary(Node.Unary node, Box operand) {
        int entries = operand.dimension() * (operand.dimension() + 1);
        if (node instanceof Node.Transform transform) {
            List<Interval> matrix = fields.vector("matrix", transform.matrix(), entries);
            boolean regular =
                    Matrix.of(transform, operand.dimension()).inverse().isPresent();
            fields.require(regular, "matrix", "has a singular matrix");
            return image(matrix, operand);
        } else if (node instanceof Node.Sweep sweep) {
            fields.count("matrix", sweep.matrix(), entries);
            return overParameters(sweep.parameters(), "matrix", sweep.matrix(), matrix -> image(matrix, operand));
        } else if (node instanceof Node.Projection projection) {
            return projection(projection, operand);
        } else if (node instanceof Node.Offset offset) {
            return grown(operand, fields.number("distance", offset.distance()).max(Interval.ZERO));
        } else if (node instanceof Node.Extrusion extrusion) {
            requirePlane(operand);
            Interval height = fields.range("max", extrusion.min(), extrusion.max());
            fields.require(extrusion.min() < extrusion.max(), "max", "has no height");
            return Box.of(operand.side(0), operand.side(1), height);
        } else if (node instanceof Node.Revolution) {
            requirePlane(operand);
            Interval across = new Interval(-operand.hi(0), operand.hi(0));
            return Box.of(across, across, operand.side(1));
        }
        return everything(operand.dimension());
    }

    private Box cuboid(Node.Cuboid cuboid) {
        Box min = point(fields.vector("min", cuboid.min()));
        Box max = point(fields.vector("max", cuboid.max(), min.dimension()));
        for (int i = 0; i < min.dimension(); i++) {
            fields.require(cuboid.min().get(i) < cuboid.max().get(i), "max", "needs max above min on axis " + i);
        }
        return min.hull(max);
    }

    private Box axis(List<Double> start, List<Double> end) {
        Box from = point(fields.vector("start", start, 3));
        Box to = point(fields.vector("end", end, 3));
        fields.require(!from.equals(to), "end", "ends where it starts");
        return from.hull(to);
    }

    private Box cone(Node.Cone cone) {
        Interval radius =
                fields.number("startRadius", cone.startRadius()).max(fields.number("endRadius", cone.endRadius()));
        fields.require(cone.startRadius() >= 0, "startRadius", "has a startRadius below 0");
        fields.require(cone.endRadius() >= 0, "endRadius", "has an endRadius below 0");
        fields.require(cone.startRadius() + cone.endRadius() > 0, "startRadius", "needs a radius above 0");
        return grown(axis(cone.start(), cone.end()), radius);
    }

    /** Round the control points, with room for arcs whose centres move to suit their ends. */
    private Box face(Face face) {
        Box hull = face.outer().stretches().stream()
                .flatMap(stretch -> stretch.pieces().stream())
                .flatMap(piece -> piece.controls().stream())
                .map(control -> point(fields.vector(
                        "sketch", List.of(control.at().x(), control.at().y()))))
                .reduce(nothing(2), Box::hull);
        return grown(hull, Interval.of(hull.longestSide() / 256));
    }

    private Box projection(Node.Projection projection, Box operand) {
        List<Integer> kept = new ArrayList<>();
        for (int axis = 0; axis < operand.dimension(); axis++) {
            kept.add(axis);
        }
        for (Node.Drop drop : projection.drop()) {
            fields.range("drop", drop.min(), drop.max());
            fields.require(
                    kept.remove(Integer.valueOf(drop.axis())),
                    "drop",
                    "drops axis " + drop.axis() + ", which its operand lacks or which it has dropped already");
        }
        fields.require(!projection.drop().isEmpty(), "drop", "drops no axis");
        fields.require(!kept.isEmpty(), "drop", "drops every axis");
        return Box.of(kept.size(), i -> operand.side(kept.get(i)));
    }

    /** The hull of what the values of some expressions give, over pieces of the box of their parameters. */
    private Box overParameters(
            List<Parameter> parameters, String field, List<String> texts, Function<List<Interval>, Box> extent) {
        List<Tape> tapes = fields.expressions(field, texts, parameters).stream()
                .map(Tape::of)
                .toList();
        List<Box> pieces = List.of(point(parameters.stream()
                .map(parameter -> fields.range("parameters", parameter.min(), parameter.max()))
                .toList()));
        for (int split = 0; split < PARAMETER_SPLITS; split++) {
            int axis = split % parameters.size();
            pieces = pieces.stream().flatMap(box -> box.halves(axis).stream()).toList();
        }
        Evaluator evaluator = new Evaluator();
        return pieces.stream()
                .map(piece -> extent.apply(tapes.stream()
                        .map(tape -> evaluator.enclose(tape, piece))
                        .toList()))
                .reduce(Box::hull)
                .orElseThrow();
    }

    private Box combined(BinaryOperator<Box> step) {
        if (operands.isEmpty()) {
            throw fields.refusal(Reason.BAD_OPERANDS, "operands", "has no operands");
        }
        for (int i = 1; i < operands.size(); i++) {
            if (operands.get(i).dimension() != operands.get(0).dimension()) {
                throw fields.refusal(
                        Reason.BAD_OPERANDS, "operands", "mixes dimensions: " + described(0) + " and " + described(i));
            }
        }
        return operands.stream().reduce(step).orElseThrow();
    }

    private void requireBoundedOperands() {
        for (int i = 0; i < operands.size(); i++) {
            if (!operands.get(i).isBounded() && !operands.get(i).isEmpty()) {
                throw fields.refusal(
                        Reason.BAD_OPERANDS,
                        "operands",
                        "sums '" + operandIds.get(i) + "', which has no bounds of its own: intersect it with a box");
            }
        }
    }

    private void requirePlane(Box operand) {
        if (operand.dimension() != 2) {
            throw fields.refusal(Reason.BAD_OPERANDS, "operand", "needs a 2D operand, but " + described(0));
        }
    }

    private String described(int operand) {
        return "'" + operandIds.get(operand) + "' is " + operands.get(operand).dimension() + "D";
    }

    private static Box image(List<Interval> matrix, Box box) {
        int d = box.dimension();
        return Box.of(d, row -> {
            Interval sum = matrix.get(row * (d + 1) + d);
            for (int column = 0; column < d; column++) {
                sum = sum.plus(matrix.get(row * (d + 1) + column).times(box.side(column)));
            }
            return sum;
        });
    }

    private static Box grown(Box box, Interval distance) {
        return Box.of(box.dimension(), i -> box.side(i).plus(symmetric(distance)));
    }

    private static Interval symmetric(Interval size) {
        return size.hull(size.negate());
    }

    private static Box point(List<Interval> coordinates) {
        return Box.of(coordinates.size(), coordinates::get);
    }

    private static Box everything(int dimension) {
        return Box.of(dimension, i -> Interval.ENTIRE);
    }

    private static Box nothing(int dimension) {
        return Box.of(dimension, i -> Interval.EMPTY);
    }
}
