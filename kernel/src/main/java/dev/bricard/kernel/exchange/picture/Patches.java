package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The flat areas that stand for things with no outline of their own: planes, workplanes and bodies. */
final class Patches {
    private Patches() {}

    /** For each plane and workplane, the corners of a rectangle round what is drawn on it or held to it. */
    static Map<String, List<Vec3>> ofPlanes(Sketch sketch, Scene scene, Function<String, List<Vec3>> outline) {
        List<Vec3> everything = new ArrayList<>();
        Map<String, List<Vec3>> related = new HashMap<>();
        for (Entity entity : sketch.entities()) {
            everything.addAll(outline.apply(entity.id()));
            if (!entity.drawnOn().isEmpty()) {
                related.computeIfAbsent(entity.drawnOn(), id -> new ArrayList<>())
                        .addAll(outline.apply(entity.id()));
            }
        }
        for (Constraint constraint : sketch.constraints()) {
            constraint.entities().stream()
                    .filter(id -> scene.plane(id).isPresent())
                    .forEach(plane -> constraint
                            .entities()
                            .forEach(other -> related.computeIfAbsent(plane, id -> new ArrayList<>())
                                    .addAll(outline.apply(other))));
        }
        Vec3 middle = Vec3.mean(everything);
        double spread = everything.stream()
                .mapToDouble(middle::distanceTo)
                .filter(reach -> reach > 0)
                .max()
                .orElse(1);
        Map<String, List<Vec3>> patches = new HashMap<>();
        for (Entity entity : sketch.entities()) {
            scene.plane(entity.id()).ifPresent(plane -> {
                List<Vec3> covered = related.getOrDefault(entity.id(), List.of());
                Vec3 x = entity.shape() instanceof Shape.Workplane axes
                        ? axes.unitX()
                        : plane.normal().perpendicular();
                patches.put(entity.id(), rectangle(plane, x, covered.isEmpty() ? List.of(middle) : covered, spread));
            });
        }
        return patches;
    }

    private static List<Vec3> rectangle(Scene.Flat plane, Vec3 x, List<Vec3> covered, double spread) {
        Vec3 y = plane.normal().cross(x);
        Vec3 origin = plane.foot(covered.get(0));
        Box tight = Box.of(covered.stream()
                .map(place ->
                        new Vec3(place.minus(origin).dot(x), place.minus(origin).dot(y), 0)));
        Box box = tight.grown(0.12 * spread).with(Box.around(tight.center(), 0.7 * spread, 0.7 * spread));
        BiFunction<Double, Double, Vec3> corner =
                (u, v) -> origin.plus(x.times(u)).plus(y.times(v));
        return List.of(
                corner.apply(box.left(), box.top()),
                corner.apply(box.right(), box.top()),
                corner.apply(box.right(), box.bottom()),
                corner.apply(box.left(), box.bottom()));
    }

    /** The convex hull of places on the page, by Andrew's monotone chain. */
    static List<Vec3> hull(List<Vec3> places) {
        List<Vec3> sorted = new ArrayList<>(places);
        sorted.sort(Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::y));
        List<Vec3> hull = chain(sorted);
        Collections.reverse(sorted);
        hull.addAll(chain(sorted));
        return hull;
    }

    private static List<Vec3> chain(List<Vec3> sorted) {
        List<Vec3> chain = new ArrayList<>();
        for (Vec3 next : sorted) {
            for (int n = chain.size();
                    n >= 2
                            && chain.get(n - 1)
                                            .minus(chain.get(n - 2))
                                            .cross(next.minus(chain.get(n - 2)))
                                            .z()
                                    <= 0;
                    n--) {
                chain.remove(n - 1);
            }
            chain.add(next);
        }
        return chain;
    }
}
