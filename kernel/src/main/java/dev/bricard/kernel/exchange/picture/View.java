package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;

/**
 * A parallel projection from space onto the page.
 *
 * @param right the unit direction in space that runs across the page
 * @param up the one that runs up it
 * @param focus the place that lands at the page's origin
 * @param scale pixels to a unit of length
 */
record View(Vec3 right, Vec3 up, Vec3 focus, double scale) {
    static final View PLAN = new View(Vec3.X, Vec3.Y, Vec3.ZERO, 1);

    /** Trimetric, with z up. In the isometric view, far corners of a cube hide behind near ones. */
    static final View AXONOMETRIC = from(Math.toRadians(-57), Math.toRadians(24));

    private static View from(double azimuth, double elevation) {
        Vec3 eye = new Vec3(
                Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation));
        Vec3 right = Vec3.Z.cross(eye).unit();
        return new View(right, eye.cross(right), Vec3.ZERO, 1);
    }

    /** The same direction of view, with these places centred and as large as a page of this size allows. */
    View fitted(List<Vec3> places, double width, double height) {
        View near = new View(
                right, up, places.stream().filter(Svg::isFinite).findFirst().orElse(Vec3.ZERO), 1);
        Box seen = Box.of(places.stream().map(near::toPage));
        double fit = Math.min(width / seen.width(), height / seen.height());
        Vec3 middle = near.focus
                .plus(right.times(seen.center().x()))
                .minus(up.times(seen.center().y()));
        return new View(right, up, middle, Double.isFinite(fit) ? fit : 1);
    }

    /** The same view with everything moved across the page. */
    View shifted(Vec3 by) {
        return new View(right, up, focus.minus(right.times(by.x() / scale)).plus(up.times(by.y() / scale)), scale);
    }

    Vec3 towardsEye() {
        return right.cross(up);
    }

    Vec3 toPage(Vec3 place) {
        return onPage(place.minus(focus));
    }

    List<Vec3> toPage(List<Vec3> places) {
        return places.stream().map(this::toPage).toList();
    }

    /** How a step in space looks on the page. */
    Vec3 onPage(Vec3 step) {
        return new Vec3(step.dot(right) * scale, -step.dot(up) * scale, 0);
    }
}
