package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The curve of a SPLINE, with its full knot vector. No weights mean that all are 1. */
record Nurbs(List<Vec3> controls, int degree, List<Double> knots, List<Double> weights) {
    private static final int CLOSED = 1;

    /** Some consecutive control points, which make a curve of their own. */
    private record Run(int start, int end) {}

    /** The control points define the curve. Only where there are none is it fitted through the fit points. */
    static Nurbs of(Item item) {
        List<Vec3> controls = item.points(10);
        if (controls.isEmpty()) {
            return Interpolation.through(
                    item.points(11), item.hasFlag(CLOSED), item.point(12, Vec3.ZERO), item.point(13, Vec3.ZERO));
        }
        Nurbs curve = new Nurbs(controls, item.whole(71, 3), item.numbers(40), item.numbers(41));
        if (curve.degree < 1
                || curve.degree >= controls.size()
                || curve.knots.size() != controls.size() + curve.degree + 1
                || !(curve.weights.isEmpty() || curve.weights.size() == controls.size())) {
            throw Unusable.broken("Its " + controls.size() + " control points, " + curve.knots.size() + " knots and "
                    + curve.weights.size() + " weights make no spline of degree " + curve.degree + ".");
        }
        if (!curve.knots.equals(curve.knots.stream().sorted().toList())) {
            throw Unusable.broken("Its knots decrease.");
        }
        return curve;
    }

    void trace(Tracing tracing) {
        List<Run> runs = runs();
        if (runs.isEmpty() || controls.stream().allMatch(point -> tracing.coincide(point, controls.get(0)))) {
            throw Unusable.noSize();
        }
        List<String> ids = IntStream.range(0, controls.size())
                .mapToObj(i -> tracing.mark(".p" + (i + 1), controls.get(i)).id())
                .toList();
        boolean isRational = weights.stream().anyMatch(weight -> weight != 1);
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            tracing.add(
                    runs.size() == 1 ? "" : "." + (i + 1),
                    new Shape.Spline(
                            ids.subList(run.start, run.end),
                            degree,
                            knots.subList(run.start, run.end + degree + 1),
                            isRational ? weights.subList(run.start, run.end) : List.of()));
        }
    }

    /** Cuts the curve where a knot breaks it, and where it grows too long for one spline of a sketch. */
    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            if (knots.get(span) < knots.get(span + 1)) {
                Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                if (last != null && span - degree < last.end && span - last.start < Shape.Spline.MOST_CONTROL_POINTS) {
                    runs.set(runs.size() - 1, new Run(last.start, span + 1));
                } else {
                    runs.add(new Run(span - degree, span + 1));
                }
            }
        }
        return runs;
    }
}
