package dev.bricard.kernel.solid.compile;

import static dev.bricard.kernel.solid.model.Matrix.dot;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.profile.Bezier;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A rational Bézier curve with positive weights: a segment, or a piece of an ellipse or a spline. */
record BezierEdge(Chord chord, List<Corner> points, List<Rational> weights) implements Edge {
    private static final Rational TWO = Rational.of(2);

    BezierEdge(List<Corner> points, List<Rational> weights) {
        this(new Chord(points.get(0), points.get(points.size() - 1)), points, weights);
    }

    static BezierEdge of(Bezier curve) {
        return new BezierEdge(
                curve.controls().stream().map(each -> Corner.of(each.at())).toList(),
                curve.controls().stream()
                        .map(each -> Rational.of(each.weight()))
                        .toList());
    }

    @Override
    public Edge reversed() {
        return new BezierEdge(backwards(points), backwards(weights));
    }

    @Override
    public List<Edge> halves() {
        return List.of(firstHalf(), ((BezierEdge) reversed()).firstHalf().reversed());
    }

    /** By de Casteljau's algorithm. */
    private BezierEdge firstHalf() {
        List<Corner> at = new ArrayList<>(points);
        List<Rational> weight = new ArrayList<>(weights);
        for (int level = 1; level <= degree(); level++) {
            for (int i = degree(); i >= level; i--) {
                Rational sum = weight.get(i - 1).plus(weight.get(i));
                Corner leg = at.get(i).minus(at.get(i - 1));
                at.set(i, at.get(i - 1).plus(leg.times(weight.get(i).over(sum))));
                weight.set(i, sum.over(TWO));
            }
        }
        return new BezierEdge(List.copyOf(at), List.copyOf(weight));
    }

    /** Every tangent is a sum of the legs of the control polygon, and each leg must have a slope of at most a half. */
    @Override
    public boolean isTooCurved() {
        return IntStream.range(0, degree()).anyMatch(i -> {
            Corner leg = points.get(i + 1).minus(points.get(i));
            Rational along = chord.direction().dot(leg);
            Rational across = chord.direction().cross(leg).times(TWO);
            return !points.get(i + 1).equals(points.get(i))
                    && (along.signum() <= 0
                            || across.compareTo(along) > 0
                            || across.negate().compareTo(along) > 0);
        });
    }

    @Override
    public boolean bulges(Side side) {
        return points.subList(1, degree()).stream()
                .anyMatch(point -> Corner.turn(chord.from(), chord.to(), point) == side.sign);
    }

    /** It does not if some line parts that chord from the control points. */
    @Override
    public boolean mayCross(Chord other) {
        Corner trim = other.direction().times(Rational.of(Chord.NEAR_END));
        List<Corner> ends = List.of(other.from().plus(trim), other.to().minus(trim));
        for (Corner a : points) {
            for (Corner b : points) {
                if (points.stream().allMatch(point -> Corner.turn(a, b, point) >= 0)
                        && ends.stream().allMatch(end -> Corner.turn(a, b, end) < 0)) {
                    return false;
                }
            }
        }
        return points.stream()
                        .map(point -> Corner.turn(other.from(), other.to(), point))
                        .filter(turn -> turn != 0)
                        .distinct()
                        .count()
                > 1;
    }

    @Override
    public Formula cap(Side side, Primitives shapes, Hiding hiding) {
        if (degree() == 2
                && weights.get(1).times(weights.get(1)).compareTo(weights.get(0).times(weights.get(2))) <= 0) {
            return conic(shapes);
        }
        // A right-angled wedge that opens away from the side is swept along the curve, which is less steep than its
        // arms.
        Corner along = chord.direction();
        Corner toward = along.left().times(Rational.of(side.sign));
        Hiding.Range unit = new Hiding.Range(0, 1, chord.step().norm());
        return hiding.inRanges(
                shapes.source(),
                List.of(unit),
                t -> Junction.of(
                        true, List.of(toward.plus(along), toward.minus(along)), arm -> behind(arm, t.get(0), shapes)));
    }

    /** The points x with normal · (x − P(t)) at most 0, multiplied through by the weight at t. */
    private Formula behind(Corner normal, Expr t, Primitives shapes) {
        Expr height = dot(
                normal.coordinates(),
                Primitives.difference(shapes.at(), chord.from().coordinates()));
        Expr curve =
                polynomial(i -> weights.get(i).times(normal.dot(points.get(i).minus(chord.from()))), t);
        double steepness = normal.rough().norm() * weights.get(0).doubleValue();
        return shapes.atoms()
                .below(polynomial(weights::get, t).times(height).minus(curve), 1 / steepness, shapes.source());
    }

    /** From its Bernstein coefficients, in Horner's form: that of t^k is the k-th difference times a binomial. */
    private Expr polynomial(IntFunction<Rational> coefficients, Expr t) {
        List<Rational> differences = new ArrayList<>(
                IntStream.rangeClosed(0, degree()).mapToObj(coefficients).toList());
        for (int level = 1; level <= degree(); level++) {
            Rational factor = Rational.of(degree() - level + 1).over(Rational.of(level));
            for (int i = degree(); i >= level; i--) {
                differences.set(
                        i, differences.get(i).minus(differences.get(i - 1)).times(factor));
            }
        }
        return backwards(differences).stream()
                .map(Expr::of)
                .reduce(Expr.ZERO, (sum, next) -> sum.times(t).plus(next));
    }

    /** The inside of the ellipse or parabola, in barycentric coordinates on the three control points. */
    private Formula conic(Primitives shapes) {
        Rational area = points.get(1).minus(points.get(0)).cross(chord.direction());
        IntFunction<Expr> share = i -> {
            Corner next = points.get((i + 1) % 3);
            Corner normal = points.get((i + 2) % 3).minus(next).left().times(Rational.ONE.over(area));
            return dot(normal.coordinates(), Primitives.difference(shapes.at(), next.coordinates()));
        };
        Rational fullness = TWO.times(TWO)
                .times(weights.get(1))
                .times(weights.get(1))
                .over(weights.get(0).times(weights.get(2)));
        Expr excess = share.apply(1)
                .square()
                .minus(Expr.of(fullness).times(share.apply(0).times(share.apply(2))));
        double height = Math.abs(area.doubleValue()) / chord.step().norm();
        return shapes.atoms().below(excess, height / 2, shapes.isAffine(), shapes.source());
    }

    private int degree() {
        return points.size() - 1;
    }

    private static <T> List<T> backwards(List<T> list) {
        List<T> reversed = new ArrayList<>(list);
        Collections.reverse(reversed);
        return reversed;
    }
}
