package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.Point2;
import java.util.List;

/** The places that some rings enclose. Each ring is closed implicitly. */
public record Region(List<List<Point2>> rings, FillRule fillRule) {
    public Region {
        rings = rings.stream().map(List::copyOf).toList();
    }
}
