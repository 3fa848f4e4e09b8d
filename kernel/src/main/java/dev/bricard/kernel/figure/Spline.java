package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A NURBS curve. A point is related to it at its foot, whose parameter is one more unknown with one more equation. */
public final class Spline implements Boundary, Edge {
    private static final int SAMPLES = 256;

    /** The curve at one parameter, with its first two derivatives. */
    private record Foot(Vector at, Vector heading, Vector bending) {}

    private final String id;
    private final List<Point> controls;
    private final int degree;
    private final double[] weights;
    private final SplineBasis basis;
    private final Equations equations;
    private final Map<String, Foot> feet = new HashMap<>();
    private final double[] spread;
    private @Nullable List<Vec3> samples;

    public Spline(
            String id,
            List<Point> controls,
            int degree,
            List<Double> knots,
            List<Double> weights,
            Equations equations) {
        this.id = id;
        this.controls = controls;
        this.degree = degree;
        this.weights = IntStream.range(0, controls.size())
                .mapToDouble(i -> weights.isEmpty() ? 1 : weights.get(i))
                .toArray();
        this.equations = equations;
        basis = new SplineBasis(degree, knots);
        spread = basis.spread(Math.max(8, SAMPLES / (controls.size() - degree)));
    }

    @Override
    public Scalar signedDistance(Point point) {
        Foot foot = footOf(point);
        return foot.heading.unit().wedge(point.at().minus(foot.at));
    }

    @Override
    public Vector normalAt(Point point) {
        return footOf(point).heading.left();
    }

    @Override
    public Scalar curvatureAt(Point point) {
        Foot foot = footOf(point);
        Scalar speed = foot.heading.norm();
        return foot.heading.wedge(foot.bending).over(speed.squared().times(speed));
    }

    @Override
    public Scalar length() {
        return Quadrature.integral(t -> trace(Scalar.of(t)).heading.norm(), basis.spread(1));
    }

    @Override
    public Scalar lens() {
        Vector start = trace(Scalar.ZERO).at;
        DoubleFunction<Scalar> swept = t -> {
            Foot foot = trace(Scalar.of(t));
            return foot.at.minus(start).wedge(foot.heading);
        };
        return Quadrature.integral(swept, basis.spread(1)).times(0.5);
    }

    @Override
    public boolean isFitted() {
        return true;
    }

    /** Whether the same control points would give the same curve. */
    public boolean isLike(Spline other) {
        return Arrays.equals(weights, other.weights) && basis.hasKnotsOf(other.basis);
    }

    /** The place that keeps the parameter at which the drawn curve is nearest to a spot. */
    public Vector spotNear(Vec3 spot) {
        return trace(Scalar.of(nearest(spot))).at;
    }

    private Foot footOf(Point point) {
        if (basis.startsClamped() && point.id().equals(controls.get(0).id())) {
            return trace(Scalar.ZERO);
        }
        if (basis.endsClamped()
                && point.id().equals(controls.get(controls.size() - 1).id())) {
            return trace(Scalar.ONE);
        }
        if (equations.isSilent()) {
            return trace(Scalar.of(nearest(point.at().drawn())));
        }
        return feet.computeIfAbsent(point.id(), unused -> slidingFoot(point));
    }

    private Foot slidingFoot(Point point) {
        double reach = IntStream.range(1, controls.size())
                .mapToDouble(
                        i -> controls.get(i - 1).to(controls.get(i)).drawn().norm())
                .sum();
        double unit = reach > 0 ? reach : 1;
        Scalar t = equations.auxiliary(nearest(point.at().drawn()) * unit).times(1 / unit);
        Foot foot = trace(t);
        equations.add(new Row(foot.heading.unit().dot(point.at().minus(foot.at)), 0, Unit.LENGTH, Row.SHAPE));
        equations.add(new Stop(new Row(t.times(unit), 0, Unit.LENGTH, Row.SHAPE), false, id));
        equations.add(new Stop(new Row(Scalar.ONE.minus(t).times(unit), 0, Unit.LENGTH, Row.SHAPE), true, id));
        return foot;
    }

    /** The quotient rule, on the weighted sums of the control points and of the weights. */
    private Foot trace(Scalar t) {
        Vector[] sums = {Vector.ZERO, Vector.ZERO, Vector.ZERO};
        Scalar[] totals = {Scalar.ZERO, Scalar.ZERO, Scalar.ZERO};
        int last = t.varies() ? controls.size() - 1 : basis.spanOf(t.drawn());
        for (int order = 0; order < sums.length; order++) {
            for (int i = t.varies() ? 0 : last - degree; i <= last; i++) {
                Scalar share = t.through(basis.function(i, order)).times(weights[i]);
                sums[order] = sums[order].plus(controls.get(i).at().times(share));
                totals[order] = totals[order].plus(share);
            }
        }
        Vector at = sums[0].over(totals[0]);
        Vector heading = sums[1].minus(at.times(totals[1])).over(totals[0]);
        Vector bending = sums[2].minus(heading.times(totals[1].times(2))).minus(at.times(totals[2]));
        return new Foot(at, heading, bending.over(totals[0]));
    }

    private Vec3 drawnAt(double t) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        int span = basis.spanOf(t);
        for (int i = span - degree; i <= span; i++) {
            double share = basis.value(i, 0, t) * weights[i];
            sum = sum.plus(controls.get(i).at().drawn().times(share));
            total += share;
        }
        return sum.times(1 / total);
    }

    /** Searches every dip in the distance, since the nearest sample may lie on another branch than the nearest place. */
    private double nearest(Vec3 spot) {
        double[] gaps = samples().stream().mapToDouble(spot::distanceTo).toArray();
        double best = 0;
        for (int i = 0; i < gaps.length; i++) {
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, gaps.length - 1);
            if ((i == 0 || gaps[i] < gaps[before]) && gaps[i] <= gaps[after]) {
                double t = bisect(spot, spread[before], spread[after]);
                best = drawnAt(t).distanceTo(spot) < drawnAt(best).distanceTo(spot) ? t : best;
            }
        }
        return best;
    }

    /** Closes in on the parameter at which the curve stops nearing a spot. */
    private double bisect(Vec3 spot, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-15) {
            double middle = (low + high) / 2;
            Vec3 at = drawnAt(middle);
            double receding = 0;
            int span = basis.spanOf(middle);
            for (int i = span - degree; i <= span; i++) {
                Vec3 arm = controls.get(i).at().drawn().minus(at);
                receding += basis.value(i, 1, middle) * weights[i] * arm.dot(at.minus(spot));
            }
            if (receding > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }

    @Override
    public List<Vec3> samples() {
        if (samples == null) {
            samples = Arrays.stream(spread).mapToObj(this::drawnAt).toList();
        }
        return samples;
    }

    @Override
    public List<Point> ends() {
        List<Point> ends = new ArrayList<>();
        if (basis.startsClamped()) {
            ends.add(controls.get(0));
        }
        if (basis.endsClamped()) {
            ends.add(controls.get(controls.size() - 1));
        }
        return ends;
    }

    @Override
    public List<Point> points() {
        return controls;
    }
}
