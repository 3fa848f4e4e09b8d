package dev.bricard.kernel.exchange.planar;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.Decimals;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Bezier;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.profile.Extents;
import dev.bricard.kernel.region.GridPolygon;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Slice;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An SVG at true size. Its one group turns y upwards, so the numbers inside are the drawing's own. SVG has polynomial
 * Bézier curves up to degree three, so other splines become cubics.
 */
record SvgWriter(LengthUnit unit, Consumer<String> out) implements PlanarWriter {
    /** The width of a line and the margin round the drawing, as shares of its size. */
    private static final double STROKE = 1e-3;

    private static final double MARGIN = 1e-2;

    /** Cubics converge so fast that they can follow a spline this much closer than was asked, at little cost. */
    private static final double SPLINE_SHARE = 1e-2;

    private static final int MOST_HALVINGS = 12;

    @Override
    public void write(GridRegion region) {
        begin(Numerals.extents(region), "fill=\"black\" fill-rule=\"evenodd\"");
        paths(region);
        end();
    }

    /** One group of outlines for each slice, with the attribute "data-offset". */
    @Override
    public void write(List<Slice> stack) {
        beginOutlines(Numerals.extents(stack));
        for (Slice slice : stack) {
            out.accept("<g data-offset=\"" + Numerals.of(slice.offset()) + "\">\n");
            paths(slice.region());
            out.accept("</g>\n");
        }
        end();
    }

    @Override
    public void write(Drawing drawing, double tolerance) {
        beginOutlines(drawing.extents());
        for (Curve curve : drawing.curves()) {
            out.accept("<" + element(curve, tolerance * SPLINE_SHARE) + " data-id=\"" + escaped(curve.id()) + "\"/>\n");
        }
        end();
    }

    private void paths(GridRegion region) {
        for (GridPolygon polygon : region.polygons()) {
            out.accept("<path d=\"");
            for (List<GridPoint> ring : polygon.rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    out.accept((i == 0 ? "M " : " L ") + Numerals.pair(ring.get(i), region.grid(), " "));
                }
                out.accept(" Z ");
            }
            out.accept("\"/>\n");
        }
    }

    private void beginOutlines(Extents box) {
        String width = Numerals.of(share(STROKE, box));
        begin(box, "fill=\"none\" stroke=\"black\" stroke-linecap=\"round\" stroke-width=\"" + width + "\"");
    }

    private void begin(Extents box, String style) {
        BigDecimal margin = share(MARGIN, box);
        BigDecimal left = Decimals.shortest(box.minX()).subtract(margin);
        BigDecimal top = Decimals.shortest(box.maxY()).add(margin);
        BigDecimal width = Decimals.shortest(box.maxX()).add(margin).subtract(left);
        BigDecimal height = top.subtract(Decimals.shortest(box.minY())).add(margin);
        String view =
                Stream.of(left, top.negate(), width, height).map(Numerals::of).collect(Collectors.joining(" "));
        out.accept("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        out.accept(" width=\"" + length(width) + "\" height=\"" + length(height) + "\" viewBox=\"" + view + "\">\n");
        out.accept("<g transform=\"scale(1 -1)\" " + style + ">\n");
    }

    private void end() {
        out.accept("</g>\n</svg>\n");
    }

    private static BigDecimal share(double share, Extents box) {
        return new BigDecimal(box.diagonal() > 0 ? share * box.diagonal() : 1, new MathContext(1));
    }

    /** CSS knows only some units, and the others are given in millimetres. */
    private String length(BigDecimal units) {
        return switch (unit) {
            case MILLIMETER, CENTIMETER, INCH -> Numerals.of(units) + unit.symbol;
            case MICROMETER, METER, FOOT -> Numerals.of(units.multiply(unit.millimeters)) + "mm";
        };
    }

    private static String element(Curve curve, double tolerance) {
        if (curve instanceof Curve.Ellipse ellipse) {
            String centre = "cx=\"" + Numerals.pair(ellipse.center(), "\" cy=\"") + "\"";
            return ellipse.isCircle()
                    ? "circle %s r=\"%s\"".formatted(centre, Numerals.of(ellipse.minorRadius()))
                    : "ellipse %s rx=\"%s\" ry=\"%s\" transform=\"rotate(%s %s)\""
                            .formatted(
                                    centre,
                                    Numerals.of(ellipse.major().norm()),
                                    Numerals.of(ellipse.minorRadius()),
                                    tilt(ellipse.major()),
                                    Numerals.pair(ellipse.center(), " "));
        }
        return "path d=\"M " + Numerals.pair(curve.pieces().get(0).start(), " ") + path(curve, tolerance) + "\"";
    }

    /** An arc of more than a half turn goes in halves, since its ends alone place its centre poorly. */
    private static String path(Curve curve, double tolerance) {
        if (curve instanceof Curve.Arc arc) {
            Curve.Ellipse carrier = arc.carrier();
            Vec3 middle = carrier.at(carrier.parameter(arc.start()) + arc.sweep() / 2);
            return (arc.sweep() > Math.PI ? Stream.of(middle, arc.end()) : Stream.of(arc.end()))
                    .map(end -> arcTo(carrier.major(), carrier.minorRadius(), true, end))
                    .collect(Collectors.joining());
        }
        if (curve instanceof Curve.Bend bend && !bend.isSlight()) {
            return (abs(bend.bulge()) > 1 ? bend.halves() : List.of(bend))
                    .stream()
                            .map(part ->
                                    arcTo(Vec3.X.times(bend.radius()), bend.radius(), bend.bulge() > 0, part.end()))
                            .collect(Collectors.joining());
        }
        return curve.pieces().stream()
                .map(piece -> bezierTo(piece, tolerance, 0))
                .collect(Collectors.joining());
    }

    private static String arcTo(Vec3 major, double minorRadius, boolean counterClockwise, Vec3 end) {
        return " A %s %s %s 0 %s %s"
                .formatted(
                        Numerals.of(major.norm()),
                        Numerals.of(minorRadius),
                        tilt(major),
                        counterClockwise ? "1" : "0",
                        Numerals.pair(end, " "));
    }

    private static String bezierTo(Bezier piece, double tolerance, int halvings) {
        if (piece.degree() == 1 || (piece.degree() <= 3 && piece.isPolynomial())) {
            return IntStream.rangeClosed(1, piece.degree())
                    .mapToObj(i -> Numerals.pair(piece.point(i), " "))
                    .collect(Collectors.joining(" ", " " + "LQC".charAt(piece.degree() - 1) + " ", ""));
        }
        Bezier cubic = piece.cubic();
        boolean follows =
                IntStream.range(1, 8).allMatch(i -> cubic.at(i / 8.0).distanceTo(piece.at(i / 8.0)) <= tolerance);
        return (follows || halvings == MOST_HALVINGS ? List.of(cubic) : piece.split(0.5))
                .stream().map(part -> bezierTo(part, tolerance, halvings + 1)).collect(Collectors.joining());
    }

    private static String tilt(Vec3 axis) {
        return Numerals.of(Math.toDegrees(Math.atan2(axis.y(), axis.x())));
    }

    /** Characters that XML cannot hold at all become U+FFFD. */
    private static String escaped(String text) {
        return text.codePoints()
                .map(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r')
                                || Character.getType(c) == Character.SURROGATE
                                || c == 0xFFFE
                                || c == 0xFFFF
                        ? 0xFFFD
                        : c)
                .mapToObj(c -> c < ' ' || "<>&\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }
}
