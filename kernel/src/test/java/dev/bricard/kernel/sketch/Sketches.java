package dev.bricard.kernel.sketch;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Sketches for tests, as text. Statements end at a semicolon or a line's end.
 *
 * <pre>
 * point a 0 0; point b 9 1 weight=5; segment ab a b
 * width: length ab = 10 side=LEFT
 * parameter w 40; parameter h w/2; parameter gap 3 free; length bc = h; distance a p min=5; equation = w*h-800
 *
 * </pre>
 *
 * A constraint without a name gets its own text as its id. A value that ends in ° is in degrees.
 */
public final class Sketches {
    private Sketches() {}

    public static Sketch flat(String text) {
        return parse(2, text);
    }

    public static Sketch space(String text) {
        return parse(3, text);
    }

    public static Sketch parse(int dimension, String text) {
        List<Entity> entities = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        List<Parameter> parameters = new ArrayList<>();
        for (String statement : text.split("[;\n]", -1)) {
            if (statement.isBlank()) {
                continue;
            }
            String first = statement.strip().split(" ", -1)[0];
            if (first.endsWith(":") || kind(first).isPresent()) {
                constraints.add(constraint(statement));
            } else if (first.equals("parameter")) {
                parameters.add(parameter(statement));
            } else {
                entities.add(entity(statement));
            }
        }
        return new Sketch(dimension, entities, constraints, parameters);
    }

    public static Parameter parameter(String statement) {
        List<String> words = words(statement);
        String value = words.get(2);
        return new Parameter(
                words.get(1),
                isNumber(value) ? number(value) : 0,
                isNumber(value) ? "" : value,
                words.contains("free"));
    }

    private static boolean isNumber(String word) {
        return word.matches("-?([0-9.]+([eE]-?[0-9]+)?°?|NaN|Infinity)");
    }

    private static Optional<Kind> kind(String name) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.jsonName().equals(name))
                .findFirst();
    }

    private static List<String> words(String statement) {
        return new ArrayList<>(List.of(statement.strip().split(" +", -1)));
    }

    private static String option(List<String> words, String name, String fallback) {
        Optional<String> found =
                words.stream().filter(word -> word.startsWith(name + "=")).findFirst();
        found.ifPresent(words::remove);
        return found.map(word -> word.substring(name.length() + 1)).orElse(fallback);
    }

    private static double number(String word) {
        return word.endsWith("°")
                ? Math.toRadians(Double.parseDouble(word.replace("°", "")))
                : Double.parseDouble(word);
    }

    private static List<Double> numbers(String list) {
        return list.isEmpty()
                ? List.of()
                : Stream.of(list.split(",", -1)).map(Sketches::number).toList();
    }

    public static Constraint constraint(String statement) {
        List<String> words = words(statement);
        Side side = Side.valueOf(option(words, "side", "UNSPECIFIED"));
        Range range = new Range(number(option(words, "min", "-Infinity")), number(option(words, "max", "Infinity")));
        int count = Integer.parseInt(option(words, "count", "0"));
        boolean reference = words.remove("reference");
        boolean suppressed = words.remove("suppressed");
        String id = words.get(0).endsWith(":") ? words.remove(0).replace(":", "") : String.join(" ", words);
        Kind kind = kind(words.remove(0)).orElseThrow();
        int end = words.contains("=") ? words.indexOf("=") : words.size();
        String value = end < words.size() ? words.get(end + 1) : "0";
        return new Constraint(
                id,
                kind,
                List.copyOf(words.subList(0, end)),
                isNumber(value) ? number(value) : 0,
                reference,
                suppressed,
                side,
                isNumber(value) ? "" : value,
                range,
                count);
    }

    public static Entity entity(String statement) {
        List<String> words = words(statement);
        double weight = number(option(words, "weight", "0"));
        String drawnOn = option(words, "on", "");
        return new Entity(words.get(1), shape(words.get(0), words.subList(2, words.size())), false, weight, drawnOn);
    }

    private static Shape shape(String kind, List<String> w) {
        return switch (kind) {
            case "point" -> new Shape.Point(vector(w, 0));
            case "segment" -> new Shape.Segment(w.get(0), w.get(1));
            case "circle" -> new Shape.Circle(w.get(0), number(w.get(1)), w.size() > 2 ? vector(w, 2) : null);
            case "sphere" -> new Shape.Sphere(w.get(0), number(w.get(1)));
            case "arc" -> new Shape.Arc(w.get(0), w.get(1), w.get(2));
            case "bend" -> new Shape.Bend(w.get(0), w.get(1), number(w.get(2)));
            case "ellipse" -> new Shape.Ellipse(w.get(0), w.get(1), number(w.get(2)));
            case "ellipticalArc" -> new Shape.EllipticalArc(w.get(0), w.get(1), number(w.get(2)), w.get(3), w.get(4));
            case "plane" -> new Shape.Plane(vector(w, 0), number(w.get(3)));
            case "workplane" -> new Shape.Workplane(vector(w, 0), vector(w, 3), vector(w, 6));
            case "body" -> new Shape.Body(List.copyOf(w), Pose.IDENTITY);
            case "spline" -> {
                int degree = Integer.parseInt(option(w, "degree", "3"));
                List<Double> knots = numbers(option(w, "knots", "0,0,0,0,1,1,1,1"));
                List<Double> weights = numbers(option(w, "weights", ""));
                yield new Shape.Spline(List.copyOf(w), degree, knots, weights);
            }
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private static Vec3 vector(List<String> w, int at) {
        return new Vec3(number(w.get(at)), number(w.get(at + 1)), w.size() > at + 2 ? number(w.get(at + 2)) : 0);
    }

    /** The same sketch in another unit and about another origin. */
    public static Sketch transformed(Sketch sketch, double scale, Vec3 shift) {
        List<Entity> entities = sketch.entities().stream()
                .map(e -> e.withShape(transformed(e.shape(), scale, e.drawnOn().isEmpty() ? shift : Vec3.ZERO)))
                .toList();
        Map<String, Entity> byId = sketch.entitiesById();
        List<Constraint> constraints = new ArrayList<>();
        for (Constraint c : sketch.constraints()) {
            Entity first = byId.get(c.entities().get(0));
            boolean isCoordinate = c.entities().size() == 1
                    && first.shape() instanceof Shape.Point
                    && first.drawnOn().isEmpty();
            int axis =
                    List.of(Kind.DISTANCE_X, Kind.DISTANCE_Y, Kind.DISTANCE_Z).indexOf(c.kind());
            double factor = c.kind().isLength() ? scale : c.kind() == Kind.AREA ? scale * scale : 1;
            constraints.add(c.withValue(c.value() * factor + (isCoordinate && axis >= 0 ? shift.get(axis) : 0)));
        }
        return new Sketch(sketch.dimension(), entities, constraints);
    }

    private static Shape transformed(Shape shape, double scale, Vec3 shift) {
        if (shape instanceof Shape.Point s) {
            return new Shape.Point(s.at().times(scale).plus(shift));
        } else if (shape instanceof Shape.Circle s) {
            return new Shape.Circle(s.center(), s.radius() * scale, s.normal());
        } else if (shape instanceof Shape.Sphere s) {
            return new Shape.Sphere(s.center(), s.radius() * scale);
        } else if (shape instanceof Shape.Ellipse s) {
            return new Shape.Ellipse(s.center(), s.major(), s.minorRadius() * scale);
        } else if (shape instanceof Shape.EllipticalArc s) {
            return new Shape.EllipticalArc(s.center(), s.major(), s.minorRadius() * scale, s.start(), s.end());
        } else if (shape instanceof Shape.Plane s) {
            return new Shape.Plane(s.normal(), s.offset() * scale + s.normal().dot(shift));
        } else if (shape instanceof Shape.Workplane s) {
            return new Shape.Workplane(s.origin().times(scale).plus(shift), s.normal(), s.xAxis());
        }
        return shape;
    }

    public static Sketch shuffled(Sketch sketch, Random random) {
        List<Entity> entities = new ArrayList<>(sketch.entities());
        List<Constraint> constraints = new ArrayList<>(sketch.constraints());
        Collections.shuffle(entities, random);
        Collections.shuffle(constraints, random);
        return new Sketch(sketch.dimension(), entities, constraints);
    }
}
