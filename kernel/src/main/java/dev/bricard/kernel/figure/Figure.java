package dev.bricard.kernel.figure;

import java.util.List;

/** An entity as formulas. */
public interface Figure {
    /** The points that it is built on; for a point, itself. */
    List<Point> points();

    /** What it holds beside those points. */
    default Own own() {
        return Own.NOTHING;
    }
}
