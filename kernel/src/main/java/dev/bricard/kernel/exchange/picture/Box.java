package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import java.util.stream.Stream;

/** The rectangle round some places, in x and y. */
record Box(double left, double top, double right, double bottom) {
    static Box around(Vec3 center, double width, double height) {
        return new Box(
                center.x() - width / 2, center.y() - height / 2, center.x() + width / 2, center.y() + height / 2);
    }

    /** Places that are not finite, as a collapsed curve may give, are left out. */
    static Box of(Stream<Vec3> places) {
        return places.filter(Svg::isFinite)
                .map(place -> around(place, 0, 0))
                .reduce(Box::with)
                .orElse(new Box(0, 0, 0, 0));
    }

    Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    Vec3 center() {
        return new Vec3(left + width() / 2, top + height() / 2, 0);
    }
}
