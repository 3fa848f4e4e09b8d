package dev.bricard.kernel.solid.model;

import dev.bricard.kernel.profile.Face;
import java.util.List;

/** One closed set, given outright or made from other nodes, which it names by id. */
public sealed interface Node {
    default List<String> operands() {
        return List.of();
    }

    /** A node made from exactly one other. */
    sealed interface Unary extends Node {
        String operand();

        @Override
        default List<String> operands() {
            return List.of(operand());
        }
    }

    /** A named variable and the range that it runs over. */
    record Parameter(String name, double min, double max) {}

    /** An axis that a projection forgets, and the range in which it looks. */
    record Drop(int axis, double min, double max) {}

    /** The points where the expression is defined and at most 0. */
    record Implicit(List<String> variables, String expression) implements Node {}

    record Ball(List<Double> center, double radius) implements Node {}

    /** A box with sides along the axes. */
    record Cuboid(List<Double> min, List<Double> max) implements Node {}

    /** The points p with normal · p ≤ offset. */
    record HalfSpace(List<Double> normal, double offset) implements Node {}

    record Cylinder(List<Double> start, List<Double> end, double radius) implements Node {}

    record Cone(List<Double> start, List<Double> end, double startRadius, double endRadius) implements Node {}

    /** A torus about the z axis. */
    record Torus(double majorRadius, double minorRadius) implements Node {}

    /** The faces of a sketch. */
    record Profile(List<Face> faces) implements Node {}

    record Union(List<String> operands) implements Node {}

    record Intersection(List<String> operands) implements Node {}

    /** The first operand less the others. */
    record Difference(List<String> operands) implements Node {}

    record Complement(String operand) implements Unary {}

    /** The image under p ↦ A p + b, where {@code matrix} holds each row of A followed by its entry of b. */
    record Transform(String operand, List<Double> matrix) implements Unary {}

    record Projection(String operand, List<Drop> drop) implements Unary {}

    record MinkowskiSum(List<String> operands) implements Node {}

    /** The operand grown by a ball, or shrunk by one if the distance is negative. */
    record Offset(String operand, double distance) implements Unary {}

    /** The union of the images under a matrix of expressions. With no parameters given, t runs from 0 to 1. */
    record Sweep(String operand, List<String> matrix, List<Parameter> parameters) implements Unary {
        public Sweep {
            parameters = parameters.isEmpty() ? List.of(new Parameter("t", 0, 1)) : parameters;
        }
    }

    /** The image of a box of parameters. */
    record Parametric(List<Parameter> parameters, List<String> coordinates) implements Node {}

    record Extrusion(String operand, double min, double max) implements Unary {}

    /** The operand's x is the distance from the z axis, and its y is z. */
    record Revolution(String operand) implements Unary {}
}
