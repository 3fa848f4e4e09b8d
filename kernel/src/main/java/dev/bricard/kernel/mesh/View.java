package dev.bricard.kernel.mesh;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.List;

/** A way of looking at a solid: from the side that the normal points to. The three vectors are a right-handed frame. */
public record View(Vec3 xAxis, Vec3 yAxis, Vec3 normal) {
    /** With z upwards, or for a view along z with x to the right. */
    public static View along(Vec3 direction) {
        if (!(direction.magnitude() > 1e-100 && direction.magnitude() < 1e100)) {
            throw new Refusal(Reason.BAD_VALUE, "", "normal", "The normal must be finite and not zero.");
        }
        Vec3 normal = direction.unit();
        Vec3 level = Vec3.Z.cross(normal);
        Vec3 xAxis = level.magnitude() > 1e-100 ? level.unit() : Vec3.X;
        return new View(xAxis, normal.cross(xAxis), normal);
    }

    /** The subject in this frame. */
    Subject of(Subject subject) {
        List<Double> matrix = List.of(
                xAxis.x(),
                xAxis.y(),
                xAxis.z(),
                0.0,
                yAxis.x(),
                yAxis.y(),
                yAxis.z(),
                0.0,
                normal.x(),
                normal.y(),
                normal.z(),
                0.0);
        return subject.with(new Node.Transform(subject.id(), matrix));
    }
}
