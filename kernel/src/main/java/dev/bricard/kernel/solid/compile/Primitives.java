package dev.bricard.kernel.solid.compile;

import static dev.bricard.kernel.solid.model.Matrix.dot;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The formulas of simple shapes for the node {@code source}, at the point with coordinates {@code at}. */
record Primitives(Atoms atoms, String source, List<Expr> at) {
    static List<Expr> exact(List<Double> numbers) {
        return numbers.stream().map(Expr::of).toList();
    }

    static List<Expr> difference(List<Expr> a, List<Expr> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).minus(b.get(i)))
                .toList();
    }

    static double approximately(Expr constant) {
        return Polynomial.of(constant).constantTerm().doubleValue();
    }

    Formula ball(List<Expr> centre, Expr squaredRadius) {
        List<Expr> offset = difference(at, centre);
        return round(dot(offset, offset), squaredRadius);
    }

    /** In the plane. {@code major} leads from the centre to the end of one axis. */
    Formula ellipse(Corner centre, Corner major, Rational minorRadius) {
        List<Expr> offset = difference(at, centre.coordinates());
        Expr squaredRadius = Expr.of(minorRadius).square();
        Expr squeeze = squaredRadius.over(Expr.of(major.dot(major)));
        return round(
                squeeze.times(squaredComponent(major.coordinates(), offset))
                        .plus(squaredComponent(major.left().coordinates(), offset)),
                squaredRadius);
    }

    Formula box(List<Expr> min, List<Expr> max) {
        List<Formula> faces = new ArrayList<>();
        for (int i = 0; i < at.size(); i++) {
            faces.add(between(min.get(i), at.get(i), max.get(i), 1));
        }
        return Junction.all(faces);
    }

    /** The points within {@code radius} of a box. */
    Formula roundedBox(List<Expr> min, List<Expr> max, Expr radius) {
        return round(squaredDistanceFromBox(min, max, at), radius.square());
    }

    /** The points within {@code radius} of a box with holes. */
    Formula roundedDrilledBox(DrilledBox box, Expr radius) {
        return atoms.below(box.squaredDistance(at).minus(radius.square()), 0.5 / approximately(radius), source);
    }

    static Expr squaredDistanceFromBox(List<Expr> min, List<Expr> max, List<Expr> at) {
        List<Expr> gaps = IntStream.range(0, at.size())
                .mapToObj(i -> min.get(i)
                        .minus(at.get(i))
                        .max(at.get(i).minus(max.get(i)))
                        .max(Expr.ZERO))
                .toList();
        return dot(gaps, gaps);
    }

    Formula between(Expr least, Expr value, Expr most, double weight) {
        return Junction.all(
                atoms.below(least.minus(value), weight, source), atoms.below(value.minus(most), weight, source));
    }

    Formula halfSpace(List<Expr> normal, Expr offset) {
        return atoms.below(dot(normal, at).minus(offset), 1 / length(normal), source);
    }

    Formula cone(Node.Cone cone) {
        List<Expr> offset = difference(at, exact(cone.start()));
        List<Expr> axis = difference(exact(cone.end()), exact(cone.start()));
        Expr along = shareAlong(axis, offset);
        Formula caps = between(Expr.ZERO, along, Expr.ONE, length(axis));
        Expr across = squaredDistance(axis, offset);
        Expr radius = Expr.of(cone.startRadius());
        if (cone.startRadius() == cone.endRadius()) {
            return Junction.all(caps, round(across, radius.square()));
        }
        Expr taper = Expr.of(cone.endRadius()).minus(radius);
        double weight = 1 / Math.hypot(1, approximately(taper) / length(axis));
        Expr side = across.sqrt().minus(radius.plus(taper.times(along)));
        return Junction.all(caps, atoms.below(side, weight, isAffine(), source));
    }

    /** The points within {@code radius} of a cylinder. */
    Formula roundedCylinder(Node.Cylinder cylinder, Expr radius) {
        List<Expr> offset = difference(at, exact(cylinder.start()));
        List<Expr> axis = difference(exact(cylinder.end()), exact(cylinder.start()));
        Expr along = shareAlong(axis, offset);
        Expr pastEnd = along.negate().max(along.minus(Expr.ONE)).max(Expr.ZERO);
        // Taking the greater before the root keeps it away from zero, where it has no derivative.
        Expr bore = Expr.of(cylinder.radius());
        Expr pastSide = squaredDistance(axis, offset).max(bore.square()).sqrt().minus(bore);
        return round(pastSide.square().plus(dot(axis, axis).times(pastEnd.square())), radius.square());
    }

    /** The points within {@code margin} of a torus. */
    Formula torus(Node.Torus torus, Expr margin) {
        Expr radius = Expr.of(torus.minorRadius()).plus(margin);
        Expr fromCore = distanceFromZAxis().minus(Expr.of(torus.majorRadius()));
        Expr excess = fromCore.square().plus(at.get(2).square()).minus(radius.square());
        return atoms.below(excess, 0.5 / approximately(radius), source);
    }

    Expr distanceFromZAxis() {
        return at.get(0).square().plus(at.get(1).square()).sqrt();
    }

    private Formula round(Expr squaredDistance, Expr squaredRadius) {
        double weight = 0.5 / Math.sqrt(approximately(squaredRadius));
        return atoms.below(squaredDistance.minus(squaredRadius), weight, isAffine(), source);
    }

    private static Expr shareAlong(List<Expr> axis, List<Expr> point) {
        return dot(axis.stream().map(c -> c.over(dot(axis, axis))).toList(), point);
    }

    /** From a line through the origin, as a sum of two squares: |p|² less a square would cancel badly in intervals. */
    private static Expr squaredDistance(List<Expr> direction, List<Expr> point) {
        int least = 0;
        for (int i = 1; i < 3; i++) {
            if (Math.abs(approximately(direction.get(i))) < Math.abs(approximately(direction.get(least)))) {
                least = i;
            }
        }
        List<Expr> unit = new ArrayList<>(List.of(Expr.ZERO, Expr.ZERO, Expr.ZERO));
        unit.set(least, Expr.ONE);
        List<Expr> first = cross(direction, unit);
        return squaredComponent(cross(direction, first), point).plus(squaredComponent(first, point));
    }

    private static Expr squaredComponent(List<Expr> direction, List<Expr> point) {
        Expr largest = direction.stream().map(Expr::abs).reduce(Expr.ZERO, Expr::max);
        List<Expr> scaled = direction.stream().map(c -> c.over(largest)).toList();
        return Expr.ONE.over(dot(scaled, scaled)).times(dot(scaled, point).square());
    }

    private static List<Expr> cross(List<Expr> a, List<Expr> b) {
        return IntStream.of(1, 2, 0)
                .mapToObj(i -> a.get(i)
                        .times(b.get((i + 1) % 3))
                        .minus(a.get((i + 1) % 3).times(b.get(i))))
                .toList();
    }

    private static double length(List<Expr> vector) {
        return Math.sqrt(approximately(dot(vector, vector)));
    }

    boolean isAffine() {
        return at.stream().allMatch(coordinate -> Polynomial.of(coordinate).isAffine());
    }
}
