package dev.bricard.kernel.solid;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Model;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds a model for a test. Each method adds a node and gives its id. */
public final class Models {
    public static final Effort EFFORT = new Effort(Budget.unlimited(), Workers.callingThread());
    /** A turn about the diagonal, exact but for the rounding of its entries. */
    static final double[] TILT = {2 / 3., -1 / 3., 2 / 3., 0, 2 / 3., 2 / 3., -1 / 3., 0, -1 / 3., 2 / 3., 2 / 3., 0};

    private final Map<String, Node> nodes = new LinkedHashMap<>();

    public static List<Double> at(double... coordinates) {
        return Arrays.stream(coordinates).boxed().toList();
    }

    public String add(String id, Node node) {
        nodes.put(id, node);
        return id;
    }

    public String add(Node node) {
        return add("n" + nodes.size(), node);
    }

    public String ball(double radius, double... centre) {
        return add(new Node.Ball(at(centre), radius));
    }

    /** From the coordinates of the least corner, and then those of the greatest. */
    public String box(double... corners) {
        int d = corners.length / 2;
        return add(new Node.Cuboid(at(corners).subList(0, d), at(corners).subList(d, 2 * d)));
    }

    /** A cylinder along z. */
    public String rod(double radius, double x, double y, double bottom, double top) {
        return add(new Node.Cylinder(at(x, y, bottom), at(x, y, top), radius));
    }

    public String implicit(String variables, String expression) {
        return add(new Node.Implicit(List.of(variables.split("")), expression));
    }

    public String union(String... operands) {
        return add(new Node.Union(List.of(operands)));
    }

    public String intersection(String... operands) {
        return add(new Node.Intersection(List.of(operands)));
    }

    public String difference(String... operands) {
        return add(new Node.Difference(List.of(operands)));
    }

    public String complement(String operand) {
        return add(new Node.Complement(operand));
    }

    public String sum(String... operands) {
        return add(new Node.MinkowskiSum(List.of(operands)));
    }

    public String offset(String operand, double distance) {
        return add(new Node.Offset(operand, distance));
    }

    public String transform(String operand, double... matrix) {
        return add(new Node.Transform(operand, at(matrix)));
    }

    public String shadow(String operand, int... axes) {
        return add(new Node.Projection(
                operand,
                IntStream.of(axes).mapToObj(axis -> new Node.Drop(axis, -3, 3)).toList()));
    }

    public String sweep(String operand, String matrix) {
        return add(new Node.Sweep(operand, List.of(matrix.split(",")), List.of()));
    }

    /** Turns a 2D operand about the origin. */
    public String turn(String operand, String angle) {
        return sweep(operand, "cos(A*t),-sin(A*t),0,sin(A*t),cos(A*t),0".replace("A", angle));
    }

    public String parametric(String coordinates, Node.Parameter... parameters) {
        return add(new Node.Parametric(List.of(parameters), List.of(coordinates.split(","))));
    }

    public Graph graph(String root, Optional<Box> bounds, Model.Requirement... requirements) {
        return new Graph(new Model(nodes, root, bounds, List.of(requirements)));
    }

    /** The node within the cube from -2 to 2. */
    Solid solid(String root) {
        int dimension = graph(root, Optional.empty()).dimension(root);
        return new Solid(graph(root, Optional.of(Box.of(dimension, axis -> new Interval(-2, 2)))), "");
    }
}
