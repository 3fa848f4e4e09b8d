package dev.bricard.kernel.exchange.planar;

import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Slice;
import java.util.List;
import java.util.function.Consumer;

/** Writes one file. Call one of its methods, once. */
public sealed interface PlanarWriter permits DxfWriter, SvgWriter, GeoJsonWriter {
    static PlanarWriter dxf(LengthUnit unit, Consumer<String> out) {
        return new DxfWriter(unit, out);
    }

    static PlanarWriter svg(LengthUnit unit, Consumer<String> out) {
        return new SvgWriter(unit, out);
    }

    static PlanarWriter geoJson(LengthUnit unit, Consumer<String> out) {
        return new GeoJsonWriter(unit, out);
    }

    void write(GridRegion region);

    /** Writes regions over each other, each marked with its offset. */
    void write(List<Slice> stack);

    /** Writes each curve by itself. One that the format lacks is followed to within the tolerance. */
    void write(Drawing drawing, double tolerance);
}
