package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Finds what each dimension measures on the drawing, and offers layouts for it. */
final class Dimensions {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private final Scene scene;
    private final View view;
    private final Shapes shapes;

    Dimensions(Scene scene, View view, Shapes shapes) {
        this.scene = scene;
        this.view = view;
        this.shapes = shapes;
    }

    /** A dimension in trouble is named, so that it can be found from the caption. */
    String words(Constraint dimension, boolean named) {
        String first = dimension.entities().get(0);
        String sphere = scene.shape(first) instanceof Shape.Sphere ? "S" : "";
        String value = switch (dimension.kind()) {
                    case RADIUS -> sphere + "R";
                    case DIAMETER -> sphere + "Ø";
                    case LENGTH -> scene.line(first).isPresent() ? "" : "arc ";
                    case PERIMETER, AREA -> dimension.kind().jsonName() + " ";
                    default -> "";
                }
                + amount(dimension);
        value = dimension.expression().isEmpty() ? value : value + " = " + Caption.shortened(dimension.expression());
        return (named ? Caption.shortened(dimension.id()) + ": " : "")
                + (dimension.reference() ? "(" + value + ")" : value);
    }

    private static String amount(Constraint dimension) {
        DoubleFunction<String> text =
                value -> dimension.kind() == Kind.ANGLE ? number(Math.toDegrees(value)) + "°" : number(value);
        Range range = dimension.range();
        if (range.hasMin() && range.hasMax()) {
            return text.apply(range.min()) + " to " + text.apply(range.max());
        }
        return range.hasMin()
                ? "≥" + text.apply(range.min())
                : range.hasMax() ? "≤" + text.apply(range.max()) : text.apply(dimension.value());
    }

    private static String number(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(Math.abs(value) < 1e5 ? 5 : 9)).stripTrailingZeros();
        int digits = rounded.precision() - rounded.scale();
        return (digits > -5 && digits < 10 ? rounded.toPlainString() : rounded.toString()).replace('-', '−');
    }

    /** The usual layouts. There are none where the geometry is too special, such as an angle between parallel lines. */
    List<Mark> layouts(Constraint dimension, Layouts layouts) {
        List<String> operands = dimension.entities();
        String first = operands.get(0);
        return switch (dimension.kind()) {
            case DISTANCE_X -> alongAxis(operands, 0, layouts);
            case DISTANCE_Y -> alongAxis(operands, 1, layouts);
            case DISTANCE_Z -> alongAxis(operands, 2, layouts);
            case DISTANCE_ALONG ->
                scene.line(operands.get(2))
                        .map(line -> along(operands, line.direction(), layouts))
                        .orElse(List.of());
            case PERIMETER, AREA -> List.of();
            case DISTANCE ->
                gap(operands, Math.max(dimension.value(), dimension.range().min()), layouts);
            case ANGLE -> angle(operands, dimension.value(), layouts);
            default ->
                scene.line(first)
                        .map(line ->
                                between(Layouts.End.at(line.start()), Layouts.End.at(line.end()), operands, layouts))
                        .or(() -> scene.curve(first, view.towardsEye()).map(layouts::leader))
                        .orElse(List.of());
        };
    }

    private List<Mark> between(Layouts.End first, Layouts.End second, List<String> operands, Layouts layouts) {
        Vec3 along = second.place().minus(first.place()).unit();
        return layouts.linear(first, second, along, sideways(along, operands));
    }

    private List<Vec3> sideways(Vec3 along, List<String> operands) {
        if (inOnePlane(operands)) {
            return List.of(scene.normal(operands.get(0)).cross(along));
        }
        return AXES.stream()
                .map(axis -> axis.across(along))
                .filter(side -> side.norm() > 0.5)
                .map(Vec3::unit)
                .toList();
    }

    private boolean inOnePlane(List<String> operands) {
        return operands.stream().allMatch(scene::isFlat)
                && operands.stream().map(scene::axes).distinct().count() == 1;
    }

    private List<Mark> alongAxis(List<String> operands, int axis, Layouts layouts) {
        if (operands.size() != 2) {
            return List.of();
        }
        Shape.Workplane axes = scene.axes(operands.get(0));
        Vec3 along = inOnePlane(operands)
                ? List.of(
                                axes.unitX(),
                                axes.normal().unit().cross(axes.unitX()),
                                axes.normal().unit())
                        .get(axis)
                : AXES.get(axis);
        return along(operands, along, layouts);
    }

    private List<Mark> along(List<String> operands, Vec3 along, Layouts layouts) {
        return layouts.linear(
                Layouts.End.at(scene.place(operands.get(0))),
                Layouts.End.at(scene.place(operands.get(1))),
                along,
                sideways(along, operands));
    }

    /** Goes from the middle of the smaller operand to the nearest place on the core of the other, less any radii. */
    private List<Mark> gap(List<String> operands, double value, Layouts layouts) {
        List<String> sorted =
                operands.stream().sorted(Comparator.comparingInt(this::extent)).toList();
        String small = sorted.get(0);
        String large = sorted.get(1);
        Vec3 from = scene.line(small)
                .flatMap(line -> scene.line(large).flatMap(line::approach))
                .orElseGet(() -> core(small));
        Vec3 to = scene.line(large)
                .map(line -> line.foot(from))
                .or(() -> scene.plane(large).map(plane -> plane.foot(from)))
                .orElseGet(() -> core(large));
        Vec3 along = from.distanceTo(to) * view.scale() > 1e-3
                ? to.minus(from).unit()
                : scene.axes(small).unitX();
        List<Scene.Line> gaps = new ArrayList<>();
        for (int[] signs : new int[][] {{1, -1}, {1, 1}, {-1, -1}}) {
            gaps.add(new Scene.Line(
                    from.plus(along.times(signs[0] * radius(small))), to.plus(along.times(signs[1] * radius(large)))));
        }
        Scene.Line gap = Collections.min(
                gaps, Comparator.comparingDouble(each -> Math.abs(each.start().distanceTo(each.end()) - value)));
        return between(end(small, gap.start()), end(large, gap.end()), operands, layouts);
    }

    private int extent(String id) {
        return scene.plane(id).isPresent() ? 2 : scene.line(id).isPresent() ? 1 : 0;
    }

    private Vec3 core(String id) {
        return scene.round(id).map(Scene.Round::center).orElseGet(() -> shapes.anchor(id, 0.5));
    }

    private double radius(String id) {
        return scene.round(id).map(Scene.Round::radius).orElse(0.0);
    }

    private Layouts.End end(String id, Vec3 place) {
        return scene.line(id).map(line -> new Layouts.End(place, line)).orElseGet(() -> Layouts.End.at(place));
    }

    private List<Mark> angle(List<String> operands, double value, Layouts layouts) {
        List<Scene.Line> arms = arms(operands);
        Optional<Vec3> vertex = arms.size() == 2 ? arms.get(0).approach(arms.get(1)) : Optional.empty();
        if (vertex.isEmpty() || arms.get(1).foot(vertex.get()).distanceTo(vertex.get()) * view.scale() > 1) {
            return List.of();
        }
        Vec3 first = arms.get(0).direction();
        Vec3 last = arms.get(1).direction();
        Vec3 second = inOnePlane(operands)
                ? scene.normal(operands.get(0)).cross(first).times(value < 0 ? -1 : 1)
                : last.across(first).unit();
        double sweep = Math.atan2(last.dot(second), last.dot(first));
        return layouts.angular(vertex.get(), first, second, sweep < 0 ? sweep + 2 * Math.PI : sweep, arms);
    }

    private List<Scene.Line> arms(List<String> operands) {
        String first = operands.get(0);
        if (operands.size() == 3) {
            return rays(operands.get(1), first, operands.get(2));
        }
        if (operands.size() == 1 && scene.shape(first) instanceof Shape.Arc arc) {
            return rays(arc.center(), arc.start(), arc.end());
        }
        List<Scene.Line> lines =
                operands.stream().flatMap(id -> scene.line(id).stream()).toList();
        if (operands.size() == 1 && lines.size() == 1) {
            return List.of(ray(lines.get(0).start(), scene.axes(first).unitX()), lines.get(0));
        }
        return lines;
    }

    private List<Scene.Line> rays(String vertex, String first, String second) {
        Vec3 from = scene.place(vertex);
        return Stream.of(first, second)
                .map(point -> ray(from, scene.place(point).minus(from).unit()))
                .toList();
    }

    /** An arm that is not drawn: one pixel long, so that an extension line shows the rest. */
    private Scene.Line ray(Vec3 from, Vec3 direction) {
        return new Scene.Line(from, from.plus(direction.times(1 / view.scale())));
    }
}
