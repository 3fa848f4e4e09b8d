package dev.bricard.conformance.measure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A place or a direction. In 2D, z is 0. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** From a Vector message, or a list of up to three numbers. */
    public static Vec of(JsonElement json) {
        if (json instanceof JsonArray list) {
            double[] xyz = Arrays.copyOf(numbers(list), 3);
            return new Vec(xyz[0], xyz[1], xyz[2]);
        }
        JsonObject fields = json.getAsJsonObject();
        return new Vec(number(fields, "x"), number(fields, "y"), number(fields, "z"));
    }

    public static double[] numbers(JsonElement list) {
        return list.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    static double number(JsonObject fields, String name) {
        return fields.has(name) ? fields.get(name).getAsDouble() : 0;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return plus(other.times(-1));
    }

    public Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec other) {
        return minus(other).length();
    }

    /** Not a number for the zero vector, which then fails every comparison. */
    Vec unit() {
        return times(1 / length());
    }

    /** How far some points stand off the flat of a dimension that runs through the most spread of them. */
    public static double offFlat(List<Vec> points, int dimension) {
        List<Vec> rest =
                points.stream().map(point -> point.minus(points.get(0))).toList();
        for (int i = 0; i < dimension && longest(rest).length() > 0; i++) {
            Vec axis = longest(rest).unit();
            rest = rest.stream()
                    .map(arm -> arm.minus(axis.times(arm.dot(axis))))
                    .toList();
        }
        return longest(rest).length();
    }

    private static Vec longest(List<Vec> vectors) {
        return Collections.max(vectors, Comparator.comparingDouble(Vec::length));
    }
}
