package dev.bricard.kernel.exchange.planar;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Slice;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Curves and rings as the entities of an AutoCAD 2000 DXF, on layer 0 unless they are slices. */
final class DxfWriter implements PlanarWriter {
    private static final int CLOSED = 1;
    private static final int RATIONAL = 4;
    private static final int PLANAR = 8;

    private final DxfFile file;

    DxfWriter(LengthUnit unit, Consumer<String> out) {
        file = new DxfFile(unit, out);
    }

    @Override
    public void write(GridRegion region) {
        file.begin(Numerals.extents(region), region.rings().size(), List.of());
        polylines(region, 0);
        file.end();
    }

    /** Each slice is on a layer of its own, with its offset as the elevation. */
    @Override
    public void write(List<Slice> stack) {
        List<String> layers =
                IntStream.range(0, stack.size()).mapToObj(i -> "SLICE_" + i).toList();
        file.begin(
                Numerals.extents(stack),
                stack.stream().mapToInt(slice -> slice.region().rings().size()).sum(),
                layers);
        for (int i = 0; i < stack.size(); i++) {
            file.useLayer(layers.get(i));
            polylines(stack.get(i).region(), stack.get(i).offset());
        }
        file.end();
    }

    @Override
    public void write(Drawing drawing, double tolerance) {
        file.begin(drawing.extents(), drawing.curves().size(), List.of());
        drawing.curves().forEach(this::curve);
        file.end();
    }

    private void polylines(GridRegion region, double elevation) {
        for (List<GridPoint> ring : region.rings()) {
            file.entity("LWPOLYLINE", "AcDbPolyline").put(90, ring.size()).put(70, CLOSED);
            if (elevation != 0) {
                file.put(38, elevation);
            }
            for (GridPoint point : ring) {
                file.put(10, Numerals.of(region.grid().coordinate(point.x())));
                file.put(20, Numerals.of(region.grid().coordinate(point.y())));
            }
        }
    }

    private void curve(Curve curve) {
        if (curve instanceof Curve.Segment segment) {
            file.entity("LINE", "AcDbLine").put(10, segment.start()).put(11, segment.end());
        } else if (curve instanceof Curve.Bend bend) {
            file.entity("LWPOLYLINE", "AcDbPolyline").put(90, 2).put(70, 0);
            file.put(10, bend.start().x()).put(20, bend.start().y()).put(42, bend.bulge());
            file.put(10, bend.end().x()).put(20, bend.end().y());
        } else if (curve instanceof Curve.Ellipse ellipse) {
            conic(ellipse, 0, 2 * Math.PI);
        } else if (curve instanceof Curve.Arc arc) {
            conic(arc.carrier(), arc.carrier().parameter(arc.start()), arc.sweep());
        } else {
            spline((Curve.Spline) curve);
        }
    }

    private void conic(Curve.Ellipse carrier, double start, double sweep) {
        boolean whole = sweep == 2 * Math.PI;
        if (carrier.isCircle()) {
            file.entity(whole ? "CIRCLE" : "ARC", "AcDbCircle")
                    .put(10, carrier.center())
                    .put(40, carrier.minorRadius());
            if (!whole) {
                file.put(100, "AcDbArc");
                file.put(50, Math.toDegrees(withinTurn(start))).put(51, Math.toDegrees(withinTurn(start + sweep)));
            }
            return;
        }
        // DXF wants the longer axis first, and the second lies a quarter turn on.
        double ratio = carrier.minorRadius() / carrier.major().norm();
        double first = ratio > 1 ? start - Math.PI / 2 : start;
        file.entity("ELLIPSE", "AcDbEllipse").put(10, carrier.center());
        file.put(11, ratio > 1 ? carrier.minor() : carrier.major())
                .put(210, Vec3.Z)
                .put(40, Math.min(ratio, 1 / ratio));
        file.put(41, whole ? 0 : withinTurn(first)).put(42, whole ? sweep : withinTurn(first + sweep));
    }

    private void spline(Curve.Spline spline) {
        file.entity("SPLINE", "AcDbSpline").put(210, Vec3.Z).put(70, spline.isRational() ? PLANAR | RATIONAL : PLANAR);
        file.put(71, spline.degree())
                .put(72, spline.knots().size())
                .put(73, spline.points().size())
                .put(74, 0);
        spline.knots().forEach(knot -> file.put(40, knot));
        if (spline.isRational()) {
            spline.weights().forEach(weight -> file.put(41, weight));
        }
        spline.points().forEach(point -> file.put(10, point));
    }

    private static double withinTurn(double angle) {
        return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    }
}
