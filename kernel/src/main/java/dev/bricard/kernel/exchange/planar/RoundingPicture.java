package dev.bricard.kernel.exchange.planar;

import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Extents;
import dev.bricard.kernel.region.ExactRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** An SVG for a person: an exact region, filled, under the outlines of its three roundings. */
public final class RoundingPicture {
    private static final int SIDE = 860;
    private static final int BORDER = 20;
    private static final int LEGEND = 40;

    /** Grid lines closer than so many pixels are left out. */
    private static final int CLOSEST_LINES = 5;

    private static final Map<RoundingMode, String> STYLES = Map.of(
            RoundingMode.INNER, "stroke=\"#0072b2\" stroke-width=\"2\"",
            RoundingMode.OUTER, "stroke=\"#d55e00\" stroke-width=\"2\"",
            RoundingMode.NEAREST, "stroke=\"#222222\" stroke-dasharray=\"4 3\"");

    private final Consumer<String> out;

    /** What is shown, in whole steps. */
    private final Extents view;

    private final double pixelsPerStep;

    private RoundingPicture(Extents box, Consumer<String> out) {
        this.out = out;
        view = new Extents(
                Math.floor(box.minX()) - 1,
                Math.floor(box.minY()) - 1,
                Math.ceil(box.maxX()) + 1,
                Math.ceil(box.maxY()) + 1);
        pixelsPerStep = SIDE / Math.max(view.maxX() - view.minX(), view.maxY() - view.minY());
    }

    public static void write(ExactRegion region, Budget budget, Consumer<String> out) {
        List<List<Point2>> exact = region.roughRings();
        Extents box = Extents.of(exact.stream().flatMap(List::stream).map(point -> new Vec3(point.x(), point.y(), 0)));
        RoundingPicture picture = new RoundingPicture(box, out);
        picture.begin();
        picture.layer("exact", "fill=\"#c8ccd2\"", exact, 0);
        picture.gridLines();
        int column = 1;
        for (RoundingMode mode : RoundingMode.values()) {
            List<List<Point2>> rings = region.round(mode, budget).rings().stream()
                    .map(ring -> ring.stream()
                            .map(point -> new Point2((double) point.x(), (double) point.y()))
                            .toList())
                    .toList();
            picture.layer(mode.name().toLowerCase(Locale.ROOT), "fill=\"none\" " + STYLES.get(mode), rings, column++);
        }
        out.accept("</svg>\n");
    }

    private void begin() {
        String size = "width=\"" + (SIDE + 2 * BORDER) + "\" height=\"" + pixels(y(view.minY()) + BORDER) + "\"";
        out.accept("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size
                + " font-family=\"sans-serif\" font-size=\"14\">\n");
        out.accept("<rect " + size + " fill=\"white\"/>\n");
    }

    /** Some rings, and their entry in the legend. */
    private void layer(String name, String style, List<List<Point2>> rings, int column) {
        int left = BORDER + column * SIDE / 4;
        out.accept("<rect x=\"" + left + "\" y=\"16\" width=\"20\" height=\"14\" " + style + "/>\n");
        out.accept("<text x=\"" + (left + 28) + "\" y=\"28\">" + name + ": "
                + rings.stream().flatMap(List::stream).distinct().count() + " vertices</text>\n");
        out.accept("<path id=\"" + name + "\" fill-rule=\"evenodd\" stroke-linejoin=\"round\" " + style + " d=\"");
        for (List<Point2> ring : rings) {
            out.accept("M");
            ring.forEach(point -> out.accept(" " + pixels(x(point.x())) + " " + pixels(y(point.y()))));
            out.accept(" Z ");
        }
        out.accept("\"/>\n");
    }

    private void gridLines() {
        if (pixelsPerStep < CLOSEST_LINES) {
            return;
        }
        out.accept("<path id=\"grid\" stroke=\"black\" stroke-opacity=\"0.12\" d=\"");
        for (double x = view.minX(); x <= view.maxX(); x++) {
            out.accept("M " + pixels(x(x)) + " " + pixels(y(view.minY())) + " V " + pixels(y(view.maxY())) + " ");
        }
        for (double y = view.minY(); y <= view.maxY(); y++) {
            out.accept("M " + pixels(x(view.minX())) + " " + pixels(y(y)) + " H " + pixels(x(view.maxX())) + " ");
        }
        out.accept("\"/>\n");
    }

    private double x(double steps) {
        return BORDER + (steps - view.minX()) * pixelsPerStep;
    }

    private double y(double steps) {
        return LEGEND + (view.maxY() - steps) * pixelsPerStep;
    }

    /** With digits to spare for zooming in. */
    private static String pixels(double value) {
        return Numerals.of(Math.rint(value * 1e5) / 1e5);
    }
}
