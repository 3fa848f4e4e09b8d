package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small signs that stand beside a shape for a constraint with no number. */
final class Symbols {
    private static final double SIZE = 14;
    private static final String OTHER = "M0 -4L4 0L0 4L-4 0Z";

    /** Paths about the origin, in pixels. */
    private static final Map<Kind, String> PATHS = Map.ofEntries(
            Map.entry(Kind.FIXED, "M0 -5V1M-5 1H5M-2 1l-2 4M1 1l-2 4M4 1l-2 4"),
            Map.entry(Kind.HORIZONTAL, "M-3 -4V4M3 -4V4M-3 0H3"),
            Map.entry(Kind.VERTICAL, "M-3.5 -4L0 4L3.5 -4"),
            Map.entry(Kind.PARALLEL, "M-4 4L0 -4M0 4L4 -4"),
            Map.entry(Kind.PERPENDICULAR, "M-4 4H4M0 4V-4"),
            Map.entry(Kind.TANGENT, "M-5 -3H5M0 -3a3.5 3.5 0 1 0 0.01 0"),
            Map.entry(Kind.SMOOTH, "M-5 3C0 3 0 -3 5 -3"),
            Map.entry(Kind.EQUAL, "M-4 -2H4M-4 2H4"),
            Map.entry(Kind.CONCENTRIC, "M0 -5a5 5 0 1 0 0.01 0M0 -2a2 2 0 1 0 0.01 0"),
            Map.entry(Kind.MIDPOINT, "M-5 3H5M0 3L-3 -3H3Z"),
            Map.entry(Kind.SYMMETRIC, "M0 -5V5M-5 -3L-2 0L-5 3M5 -3L2 0L5 3"),
            Map.entry(Kind.WITHIN, "M-5 -3V3M5 -3V3M-5 0H5"),
            Map.entry(Kind.LINEAR_PATTERN, "M-4 -3V3M0 -3V3M4 -3V3"),
            Map.entry(Kind.CIRCULAR_PATTERN, "M0 -5V-2M0 2V5M-5 0H-2M2 0H5"),
            Map.entry(Kind.MIRROR, "M0 -5V5M-2 -3V3H-5ZM2 -3V3H5Z"),
            Map.entry(Kind.OFFSET, "M-5 4V-4H4M-1 4V0H4"),
            Map.entry(Kind.COLLINEAR, "M-5 4L-1.5 1.2M1.5 -1.2L5 -4"),
            Map.entry(Kind.COPLANAR, "M-5 3L-2 -3H5L2 3Z"));

    /** These can be seen without a sign, and get one only when they are in trouble. */
    private static final Set<Kind> EVIDENT = Set.of(Kind.COINCIDENT, Kind.ON);

    /** These get a sign at each operand, and the rest at one. */
    private static final Set<Kind> MUTUAL = Set.of(Kind.FIXED, Kind.PARALLEL, Kind.EQUAL);

    private final Scene scene;
    private final View view;
    private final Shapes shapes;

    Symbols(Scene scene, View view, Shapes shapes) {
        this.scene = scene;
        this.view = view;
        this.shapes = shapes;
    }

    /** For each sign that the constraint gets, the places where it could go. */
    List<List<Mark>> layouts(Constraint constraint, boolean inTrouble) {
        List<String> operands = constraint.entities();
        if (operands.isEmpty() || (EVIDENT.contains(constraint.kind()) && !inTrouble)) {
            return List.of();
        }
        if (MUTUAL.contains(constraint.kind())) {
            return operands.stream().map(this::beside).toList();
        }
        return List.of(
                joint(operands).map(place -> around(place, 0).toList()).orElseGet(() -> beside(operands.get(0))));
    }

    /** Where two curves meet at an end, or touch. */
    private Optional<Vec3> joint(List<String> operands) {
        List<List<Vec3>> curves = operands.stream()
                .limit(2)
                .flatMap(id -> scene.curve(id, view.towardsEye()).stream())
                .map(Curve::samples)
                .toList();
        if (curves.size() < 2) {
            return Optional.empty();
        }
        for (int i = 0; i < 2; i++) {
            List<Vec3> other = curves.get(1 - i);
            for (Vec3 end : List.of(
                    curves.get(i).get(0), curves.get(i).get(curves.get(i).size() - 1))) {
                if (distance(end, other) * view.scale() < 1) {
                    return Optional.of(end);
                }
            }
        }
        List<Vec3> finer = Collections.max(curves, Comparator.comparingInt(List::size));
        List<Vec3> coarser = curves.get(finer.equals(curves.get(0)) ? 1 : 0);
        Function<Vec3, Double> apart = place -> distance(place, coarser) * view.scale();
        return finer.stream().limit(200).min(Comparator.comparing(apart)).filter(place -> apart.apply(place) < SIZE);
    }

    private static double distance(Vec3 place, List<Vec3> polyline) {
        return IntStream.range(1, polyline.size())
                .mapToDouble(i -> new Scene.Line(polyline.get(i - 1), polyline.get(i))
                        .nearest(place)
                        .distanceTo(place))
                .min()
                .orElseThrow();
    }

    private List<Mark> beside(String id) {
        return DoubleStream.of(0.5, 0.4, 0.6, 0.25, 0.75)
                .boxed()
                .flatMap(share -> around(shapes.anchor(id, share), 8 * Math.abs(share - 0.5)))
                .toList();
    }

    private Stream<Mark> around(Vec3 place, double awkwardness) {
        Vec3 center = view.toPage(place);
        return IntStream.range(0, 16).mapToObj(i -> {
            double reach = i < 8 ? SIZE + 1 : 2 * SIZE;
            Vec3 offset = new Vec3(Math.cos(i * Math.PI / 4), Math.sin(i * Math.PI / 4), 0).times(reach);
            return new Mark(
                    List.of(),
                    List.of(),
                    List.of(),
                    Box.around(center.plus(offset), SIZE - 2, SIZE - 2),
                    awkwardness + reach / 2);
        });
    }

    static void draw(Kind kind, Vec3 center, boolean inTrouble, Svg svg) {
        svg.stroke(
                PATHS.getOrDefault(kind, OTHER),
                inTrouble ? 1.8 : 1,
                " transform=\"translate(" + Svg.pair(center) + ")\"" + (inTrouble ? "" : " opacity=\"0.7\""));
    }
}
