package dev.bricard.kernel.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.Models;
import dev.bricard.kernel.work.Progress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes meshes for tests, and judges them by plain means. */
final class Meshes {
    private Meshes() {}

    /** A grid or a tolerance of 0 is left out. */
    static Fineness fineness(RoundingMode mode, double grid, double tolerance) {
        return Fineness.of(mode, grid > 0 ? Optional.of(Grid.decimal(grid)) : Optional.empty(), 0, tolerance);
    }

    static Meshing nearest(Models models, String id, double tolerance) {
        return of(models, id, new Mesher.Options(fineness(RoundingMode.NEAREST, 0, tolerance), true, false, false));
    }

    static Meshing of(Models models, String id, Mesher.Options options) {
        Meshing meshing =
                Mesher.mesh(models.graph(id, Optional.empty()), "", options, Models.EFFORT, Progress.ignored());
        assertClosedManifold(meshing.mesh());
        return meshing;
    }

    /** Vertices are told apart by place alone, as in an STL. The triangles at each must be one closed fan. */
    static void assertClosedManifold(Mesh mesh) {
        Map<Vec3, Map<Vec3, Vec3>> fans = new HashMap<>();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int i = 0; i < 3; i++) {
                Map<Vec3, Vec3> fan = fans.computeIfAbsent(mesh.point(t, i), vertex -> new HashMap<>());
                assertThat(fan.put(mesh.point(t, (i + 1) % 3), mesh.point(t, (i + 2) % 3)))
                        .isNull();
            }
        }
        assertThat(fans).hasSameSizeAs(mesh.vertices());
        fans.values().forEach(fan -> {
            Vec3 first = fan.keySet().iterator().next();
            Set<Vec3> rim = Stream.iterate(first, fan::get).limit(fan.size()).collect(Collectors.toSet());
            assertThat(rim.equals(fan.keySet()) && fan.containsValue(first)).isTrue();
        });
    }

    /** How often the mesh winds round a point, by solid angles. */
    static long winding(Mesh mesh, Vec3 point) {
        double angle = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vec3 a = mesh.point(t, 0).minus(point).unit();
            Vec3 b = mesh.point(t, 1).minus(point).unit();
            Vec3 c = mesh.point(t, 2).minus(point).unit();
            angle += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return Math.round(angle / (2 * Math.PI));
    }

    static Vec3 pointOn(Mesh mesh, SplittableRandom random) {
        int t = random.nextInt(mesh.triangleCount());
        Vec3 weights = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
        return IntStream.range(0, 3)
                .mapToObj(i -> mesh.point(t, i).times(weights.get(i) / (weights.x() + weights.y() + weights.z())))
                .reduce(Vec3.ZERO, Vec3::plus);
    }
}
