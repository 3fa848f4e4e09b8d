package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits the entities to the page, and draws them. */
final class Shapes {
    private static final double USUAL_WIDTH = 640;
    private static final double LARGEST_WIDTH = 6000;
    private static final double PROPORTION = 0.75;
    private static final String DASHED = " stroke-dasharray=\"7 4\"";
    private static final String DOTTED = " stroke-dasharray=\"1 3\"";

    private final Scene scene;
    private final Vec3 towardsEye;
    private final Map<String, List<Vec3>> planes;
    private final List<Vec3> places = new ArrayList<>();
    private final View view;
    private final Box extent;

    Shapes(Sketch sketch, Scene scene) {
        this(sketch, scene, null);
    }

    /** @param given a view from the usual direction, in place of the one that fits a page */
    Shapes(Sketch sketch, Scene scene, @Nullable View given) {
        this.scene = scene;
        View direction = scene.isFlat() ? View.PLAN : View.AXONOMETRIC;
        towardsEye = direction.towardsEye();
        planes = scene.isFlat()
                ? Map.of()
                : Patches.ofPlanes(sketch, scene, id -> outline(scene, id, direction.towardsEye()));
        sketch.entities().forEach(entity -> places.addAll(outline(scene, entity.id(), direction.towardsEye())));
        planes.values().forEach(places::addAll);
        // A large sketch gets a large page, since its words cannot shrink.
        double width = Math.min(
                LARGEST_WIDTH,
                Math.max(USUAL_WIDTH, 90 * Math.sqrt(sketch.entities().size())));
        view = given != null ? given : direction.fitted(places, width, PROPORTION * width);
        extent = Box.of(view.toPage(places).stream());
    }

    /** Places along a curve, or a point's own. */
    private static List<Vec3> outline(Scene scene, String id, Vec3 towardsEye) {
        return scene.shape(id) instanceof Shape.Point
                ? List.of(scene.place(id))
                : scene.curve(id, towardsEye)
                        .map(Curve::samples)
                        .filter(samples -> samples.stream().allMatch(Svg::isFinite))
                        .orElse(List.of());
    }

    /** Places in space that between them span all that is drawn. */
    List<Vec3> places() {
        return places;
    }

    View view() {
        return view;
    }

    Box extent() {
        return extent;
    }

    /** A place on an entity to point at: for a curve, some share of the way along it. */
    Vec3 anchor(String id, double share) {
        List<Vec3> corners = planes.get(id);
        if (corners != null) {
            return Vec3.mean(List.of(Vec3.mean(corners), corners.get(0)));
        }
        return scene.curve(id, towardsEye)
                .map(curve -> curve.at(share))
                .filter(Svg::isFinite)
                .orElseGet(() -> Vec3.mean(scene.points(id).map(scene::place).toList()));
    }

    /** Whether an entity is drawn as a tinted area, which belongs beneath the curves. */
    boolean isArea(Entity entity) {
        return planes.containsKey(entity.id()) || entity.shape() instanceof Shape.Body;
    }

    void draw(Entity entity, Svg svg, Sheet sheet) {
        List<Vec3> corners = planes.get(entity.id());
        if (corners != null) {
            String path = Svg.polyline(view.toPage(corners));
            svg.fill(path, 0.05).stroke(path + "Z", 0.8, " opacity=\"0.45\"");
        } else if (entity.shape() instanceof Shape.Body body) {
            drawBody(body, svg);
        } else if (entity.shape() instanceof Shape.Point) {
            Vec3 place = view.toPage(scene.place(entity.id()));
            svg.dot(place, 2.4, "#fff");
            sheet.addPoint(place);
        } else {
            drawCurve(entity, svg, sheet);
        }
    }

    private void drawBody(Shape.Body body, Svg svg) {
        List<Vec3> held = body.members().stream()
                .flatMap(member -> Stream.concat(
                        scene.points(member).map(scene::place), outline(scene, member, towardsEye).stream()))
                .toList();
        if (!held.isEmpty()) {
            String path = Svg.polyline(Patches.hull(view.toPage(held))) + "Z";
            svg.stroke(path, 16, " fill=\"currentColor\" opacity=\"0.1\"");
        }
    }

    private void drawCurve(Entity entity, Svg svg, Sheet sheet) {
        List<Vec3> samples = view.toPage(outline(scene, entity.id(), towardsEye));
        if (samples.isEmpty()) {
            return;
        }
        String path = entity.shape() instanceof Shape.Segment
                ? Svg.polyline(List.of(samples.get(0), samples.get(samples.size() - 1)))
                : Svg.smooth(samples);
        if (entity.shape() instanceof Shape.Sphere sphere) {
            Curve equator = Scene.circle(scene.place(sphere.center()), sphere.radius(), Vec3.Z);
            svg.fill(path, 0.05).stroke(Svg.smooth(view.toPage(equator.samples())), 0.8, DOTTED);
        } else if (entity.shape() instanceof Shape.Spline spline) {
            svg.stroke(
                    Svg.polyline(view.toPage(
                            spline.controlPoints().stream().map(scene::place).toList())),
                    0.8,
                    DOTTED);
        }
        svg.stroke(path, entity.construction() ? 1 : 2, entity.construction() ? DASHED : "");
        sheet.addShape(samples);
    }
}
