package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model while it is being written. What is added is credited to the constraint or entity that was last named. */
final class Draft {
    final int dimension;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Equation> equations = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();
    private final Map<Triple, Formula> lengths = new HashMap<>();
    private double[] drawn = new double[16];
    private Equation.Origin origin = Equation.Origin.FRAME;
    private String source = "";
    private boolean isCountable = true;

    Draft(int dimension) {
        this.dimension = dimension;
    }

    void begin(Equation.Origin itsOrigin, String id) {
        origin = itsOrigin;
        source = id;
    }

    boolean isFlat() {
        return dimension == 2;
    }

    Formula unknown(Unknown.Role role, double value) {
        return unknown(role, unknowns.size(), value);
    }

    /** A vector whose first few coordinates are unknown, and whose others are 0. */
    Triple unknown(Unknown.Role role, Vec3 value, int coordinates) {
        int group = unknowns.size();
        return Triple.of(axis -> axis < coordinates ? unknown(role, group, value.get(axis)) : Formula.ZERO);
    }

    private Formula unknown(Unknown.Role role, int group, double value) {
        int index = unknowns.size();
        drawn = index < drawn.length ? drawn : Arrays.copyOf(drawn, 2 * index);
        drawn[index] = Double.isFinite(value) ? value : 0;
        unknowns.add(new Unknown(source, role, group, drawn[index]));
        return new Formula.Variable(index);
    }

    double drawn(Formula formula) {
        return formula.at(drawn);
    }

    Vec3 drawn(Triple vector) {
        return vector.at(drawn);
    }

    void zero(Formula formula) {
        if (!formula.equals(Formula.ZERO)) {
            equations.add(new Equation(origin, source, formula, -1));
        }
    }

    void zero(Triple vector) {
        vector.coordinates().forEach(this::zero);
    }

    /** A new unknown vector that stands for another. */
    Triple name(Unknown.Role role, Triple vector) {
        int first = unknowns.size();
        Triple name = unknown(role, drawn(vector), 3);
        for (int axis = 0; axis < 3; axis++) {
            equations.add(new Equation(origin, source, name.get(axis).minus(vector.get(axis)), first + axis));
        }
        return name;
    }

    /** A new choice between 1 and -1, drawn with the sign of a number. */
    Formula sign(double like) {
        Formula sign = unknown(Unknown.Role.SIGN, like < 0 ? -1 : 1);
        zero(sign.squared().minus(Formula.ONE));
        return sign;
    }

    /** Requires a = b or a = -b. */
    void eitherWay(Formula a, Formula b) {
        zero(b.equals(Formula.ZERO) ? a : a.minus(sign(drawn(a.times(b))).times(b)));
    }

    /** Requires a = b or a = -b, and gives the sign. */
    Formula eitherWay(Triple a, Triple b) {
        Formula sign = sign(drawn(a.dot(b)));
        zero(a.minus(b.times(sign)));
        return sign;
    }

    /** Requires a to be a multiple of b, which is not 0. */
    void along(Triple a, Triple b) {
        if (isFlat()) {
            zero(b.cross(a).z());
        } else {
            // A cross product would be three equations of rank two.
            zero(a.minus(b.times(unknown(Unknown.Role.HELPER, drawn(a.dot(b)) / drawn(b.squared())))));
        }
    }

    /** The length of a vector that is not 0. */
    Formula length(Triple vector) {
        if (vector.isConstant()) {
            return new Formula.Constant(vector.squared().over(new Interval[0]).sqrt());
        }
        return lengths.computeIfAbsent(vector, unused -> {
            Formula length = unknown(Unknown.Role.HELPER, drawn(vector).norm());
            zero(vector.squared().minus(length.squared()));
            guard(Guard.Sense.POSITIVE, length);
            return length;
        });
    }

    void guard(Guard.Sense sense, Formula part) {
        guards.add(new Guard(sense, List.of(part)));
    }

    void keepApart(Triple offset) {
        guards.add(new Guard(Guard.Sense.APART, offset.coordinates()));
    }

    /** A guard that picks among real roots only, so that the complex ones cannot be counted. */
    void choose(Guard.Sense sense, Formula part) {
        guard(sense, part);
        isCountable = false;
    }

    Model model(Layout layout) {
        List<Polynomial> polynomials = equations.stream()
                .map(equation -> equation.formula().expanded())
                .toList();
        return new Model(
                List.copyOf(unknowns), List.copyOf(equations), polynomials, List.copyOf(guards), layout, isCountable);
    }
}
