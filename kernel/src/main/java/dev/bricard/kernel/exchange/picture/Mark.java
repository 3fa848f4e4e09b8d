package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to lay out a dimension or a symbol on the page.
 *
 * @param lines those that carry the arrows and lead to the label
 * @param extensions the thinner ones that come from the geometry, and may run along it
 * @param label where the words or the symbol go
 * @param awkwardness what it costs on an empty sheet: 1 is about as bad as 10 pixels of needless distance
 */
record Mark(List<List<Vec3>> lines, List<List<Vec3>> extensions, List<Arrow> arrows, Box label, double awkwardness) {
    /** @param direction the unit direction in which it points */
    record Arrow(Vec3 tip, Vec3 direction) {
        static final double LENGTH = 10;
        private static final double HALF_WIDTH = 2.3;

        List<Vec3> outline() {
            Vec3 base = tip.minus(direction.times(LENGTH));
            Vec3 side = Vec3.Z.cross(direction).times(HALF_WIDTH);
            return List.of(tip, base.plus(side), base.minus(side));
        }
    }

    static Box label(String words, Vec3 center) {
        return Box.around(center, Svg.width(words) + 6, Svg.FONT_SIZE + 3);
    }

    /** The label's box that begins at a place, and lies beyond it in a unit direction. */
    static Box labelBeyond(String words, Vec3 place, Vec3 direction) {
        Box size = label(words, Vec3.ZERO);
        double reach = Math.min(size.right() / Math.abs(direction.x()), size.bottom() / Math.abs(direction.y()));
        return label(words, place.plus(direction.times(reach)));
    }

    Stream<Vec3> places() {
        return Stream.of(
                        lines.stream().flatMap(List::stream),
                        extensions.stream().flatMap(List::stream),
                        arrows.stream().flatMap(arrow -> arrow.outline().stream()),
                        Stream.of(new Vec3(label.left(), label.top(), 0), new Vec3(label.right(), label.bottom(), 0)))
                .flatMap(places -> places);
    }

    void drawLines(Svg svg) {
        extensions.forEach(line -> svg.stroke(Svg.polyline(line), 0.6));
        lines.forEach(line -> svg.stroke(Svg.polyline(line), 0.8));
        arrows.forEach(arrow -> svg.fill(Svg.polyline(arrow.outline()), 1));
    }
}
