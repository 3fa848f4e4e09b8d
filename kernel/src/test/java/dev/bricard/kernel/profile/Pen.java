package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws sketches without constraints. Each curve has points of its own. */
public final class Pen {
    private final List<Entity> entities = new ArrayList<>();

    public Sketch sketch() {
        return new Sketch(2, entities, List.of());
    }

    public Drawing drawing() {
        return Drawing.of(sketch(), "");
    }

    public String at(double x, double y) {
        String id = "p" + entities.size();
        add(id, new Shape.Point(new Vec3(x, y, 0)));
        return id;
    }

    public Pen add(String id, Shape shape) {
        entities.add(new Entity(id, shape));
        return this;
    }

    Pen guide(String id, Shape shape) {
        entities.add(new Entity(id, shape, true, 0, ""));
        return this;
    }

    public Pen segment(String id, double x, double y, double toX, double toY) {
        return add(id, new Shape.Segment(at(x, y), at(toX, toY)));
    }

    public Pen circle(String id, double x, double y, double radius) {
        return add(id, new Shape.Circle(at(x, y), radius, null));
    }

    /** Its sides are named by the prefix and their number. */
    Pen polygon(String prefix, double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            segment(prefix + i / 2, xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]);
        }
        return this;
    }

    public Pen spline(String id, int degree, List<Double> knots, List<Double> weights, double... xy) {
        List<String> points = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> at(xy[2 * i], xy[2 * i + 1]))
                .toList();
        return add(id, new Shape.Spline(points, degree, knots, weights));
    }
}
