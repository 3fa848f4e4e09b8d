package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.enumerate.Found;
import dev.bricard.kernel.enumerate.Summary;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A contact sheet of the nearest solutions of a sketch, each over a faint copy of the drawing. */
public final class Gallery {
    private static final int MOST_TILES = 64;
    private static final double WIDTH = 200;
    private static final double HEIGHT = 170;
    private static final double PADDING = 14;
    private static final double CAPTION = 22;
    private static final String FAINT = "#d3d8de";

    private final Sketch drawing;
    private final List<Found> nearest = new ArrayList<>();

    public Gallery(Sketch drawing) {
        this.drawing = drawing;
    }

    public void add(Found solution) {
        nearest.add(solution);
        nearest.sort(Comparator.comparingDouble(Found::distance));
        if (nearest.size() > MOST_TILES) {
            nearest.remove(MOST_TILES);
        }
    }

    /** A whole SVG file. */
    public String svg(Summary summary, Budget budget) {
        int columns = columns(nearest.size());
        Svg tiles = new Svg();
        for (int i = 0; i < nearest.size(); i++) {
            budget.check();
            int row = i / columns;
            double left = WIDTH * (i % columns);
            double top = (HEIGHT + CAPTION) * row;
            drawTile(i + 1, nearest.get(i), new Box(left, top, left + WIDTH, top + HEIGHT + CAPTION), tiles);
        }
        String heading = heading(summary);
        tiles.open("heading", Ink.FIXED.colour(), "summary")
                .words(heading, new Vec3(0, -CAPTION / 2 - 4, 0), "start")
                .close();
        double height = (HEIGHT + CAPTION) * Math.ceil((double) nearest.size() / columns);
        return Svg.document(
                new Box(0, -CAPTION, Math.max(WIDTH * columns, Svg.width(heading)), height).grown(PADDING), tiles);
    }

    /** A sheet somewhat wider than tall, with its last row full if that can be had. */
    private static int columns(int tiles) {
        int least = Math.max(1, (int) Math.ceil(Math.sqrt(1.3 * tiles)));
        return IntStream.rangeClosed(least, least + 1)
                .filter(count -> tiles % count == 0)
                .findFirst()
                .orElse(Math.min(tiles, least));
    }

    private String heading(Summary summary) {
        int count = summary.order().size();
        return (count > nearest.size() ? "The nearest " + nearest.size() + " of " : "")
                + count
                + (count == 1 ? " solution" : " solutions")
                + (summary.isComplete() ? ", and there is no other." : ". " + summary.reason());
    }

    private void drawTile(int number, Found solution, Box tile, Svg svg) {
        Sketch figure = new Sketch(drawing.dimension(), solution.entities(), drawing.constraints());
        Scene scene = new Scene(figure);
        Scene before = new Scene(drawing);
        List<Vec3> places = new ArrayList<>(new Shapes(figure, scene).places());
        places.addAll(new Shapes(drawing, before).places());
        View centred = (scene.isFlat() ? View.PLAN : View.AXONOMETRIC)
                .fitted(places, WIDTH - 2 * PADDING, HEIGHT - 2 * PADDING);
        View view = centred.shifted(new Vec3(tile.center().x(), tile.top() + HEIGHT / 2, 0));
        String frame = Svg.polyline(List.of(
                new Vec3(tile.left(), tile.top(), 0),
                new Vec3(tile.right(), tile.top(), 0),
                new Vec3(tile.right(), tile.bottom(), 0),
                new Vec3(tile.left(), tile.bottom(), 0)));
        svg.open("drawing", FAINT, "the drawing").stroke(frame + "Z", 0.6);
        draw(drawing, before, view, id -> true, svg);
        svg.close();

        double still = 0.01 / view.scale();
        Predicate<String> isMoved =
                id -> scene.points(id).anyMatch(point -> scene.place(point).distanceTo(before.place(point)) > still)
                        || Math.abs(radius(scene, id) - radius(before, id)) > still;
        svg.open("solution unmoved", Ink.FIXED.colour(), "solution " + number);
        draw(figure, scene, view, isMoved.negate(), svg);
        svg.close();
        svg.open("solution moved", Ink.FREE.colour(), "solution " + number);
        draw(figure, scene, view, isMoved, svg);
        svg.close();

        String note = !solution.degeneracies().isEmpty()
                ? " · degenerate"
                : solution.certificate().isEmpty() ? " · not certified" : "";
        svg.open("caption", note.isEmpty() ? Ink.QUIET : Ink.REDUNDANT.colour(), "distance " + solution.distance())
                .words(number + note, new Vec3(tile.center().x(), tile.bottom() - CAPTION / 2 - 3, 0), "middle")
                .close();
    }

    private static double radius(Scene scene, String id) {
        return scene.round(id).map(Scene.Round::radius).orElse(0.0);
    }

    /** Distances between points are drawn as bars, since a framework may have no other lines. */
    private static void draw(Sketch sketch, Scene scene, View view, Predicate<String> isShown, Svg svg) {
        for (Constraint constraint : sketch.constraints()) {
            List<String> ends = constraint.entities();
            boolean isBar = constraint.drives()
                    && constraint.kind() == Kind.DISTANCE
                    && ends.stream().allMatch(id -> scene.shape(id) instanceof Shape.Point);
            if (isBar && ends.stream().anyMatch(isShown)) {
                svg.stroke(
                        Svg.polyline(view.toPage(ends.stream().map(scene::place).toList())), 1.2);
            }
        }
        Shapes shapes = new Shapes(sketch, scene, view);
        Sheet unused = new Sheet(Box.around(Vec3.ZERO, 0, 0));
        sketch.entities().stream()
                .filter(entity -> isShown.test(entity.id()))
                .sorted(Comparator.comparing(entity -> entity.shape() instanceof Shape.Point))
                .forEach(entity -> shapes.draw(entity, svg, unused));
    }
}
