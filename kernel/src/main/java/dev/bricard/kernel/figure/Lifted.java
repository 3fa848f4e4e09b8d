package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** A flat curve placed in space by a frame: a circle in space, or a curve on a workplane. */
public record Lifted(Frame frame, Boundary flat) implements Path {
    public Point lowered(Point point) {
        Vector offset = point.at().minus(frame.origin());
        return new Point(point.id(), new Vector(frame.x().dot(offset), frame.y().dot(offset), Scalar.ZERO));
    }

    public Point raised(Point point) {
        return new Point(point.id(), frame.place(point.at()));
    }

    @Override
    public List<Scalar> offsets(Point point) {
        return List.of(frame.z().dot(point.at().minus(frame.origin())), flat.signedDistance(lowered(point)));
    }

    @Override
    public Vector headingAt(Point point) {
        return frame.direction(flat.normalAt(lowered(point)).right());
    }

    @Override
    public List<Vec3> samples() {
        return flat.samples().stream()
                .map(sample -> frame.place(Vector.of(sample)).drawn())
                .toList();
    }

    @Override
    public List<Point> ends() {
        return flat.ends().stream().map(this::raised).toList();
    }

    @Override
    public List<Point> points() {
        return flat.points().stream().map(this::raised).toList();
    }

    @Override
    public Own own() {
        return new Own(null, List.of(frame.z()), flat.own().number());
    }
}
