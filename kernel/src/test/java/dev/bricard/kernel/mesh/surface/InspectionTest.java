package dev.bricard.kernel.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Point3;
import dev.bricard.kernel.exact.convex.ConvexPolygon3;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InspectionTest {
    /** Far less than any distance between triangles with small whole coordinates. */
    private static final double TRIM = 0x1p-20;

    /** Two triangles clash if they still meet once what they share is trimmed off one of them. */
    @Test
    void findsExactlyThePairsThatClashOnATinyGrid() {
        SplittableRandom random = new SplittableRandom(1);
        int[] clashes = new int[3];
        for (int trial = 0; trial < 6000; trial++) {
            int depth = 1 + trial % 4;
            List<Vec3> points = Stream.generate(
                            () -> new Vec3(random.nextInt(4), random.nextInt(4), random.nextInt(depth)))
                    .limit(6)
                    .toList();
            int shared = trial % 3;
            int[] second = {shared > 0 ? 1 : 3, shared > 1 ? 0 : 4, 5};
            Mesh mesh = Mesh.of(points::get, 0, 1, 2, second[0], second[1], second[2]);
            boolean flat = mesh.normal(0).norm() == 0 || mesh.normal(1).norm() == 0;
            boolean clash = !flat && polygon(points.subList(0, 3)).meets(polygon(trimmed(mesh, shared)));

            assertThat(!Inspection.faults(mesh, Models.EFFORT).isEmpty())
                    .as("%s", points)
                    .isEqualTo(flat || clash);
            clashes[shared] += clash ? 1 : 0;
        }
        assertThat(Arrays.stream(clashes)).allMatch(count -> count > 100);
    }

    @Test
    void theTreeMissesNoPairAmongMany() {
        SplittableRandom random = new SplittableRandom(2);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            Vec3 step = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            points.add(i % 3 == 0 ? step.times(3) : points.get(i - 1).plus(step));
        }
        List<Set<Integer>> expected = new ArrayList<>();
        for (int a = 0; a < 200; a++) {
            for (int b = 0; b < a; b++) {
                if (polygon(points.subList(3 * a, 3 * a + 3)).meets(polygon(points.subList(3 * b, 3 * b + 3)))) {
                    expected.add(Set.of(a, b));
                }
            }
        }

        assertThat(Inspection.faults(
                        Mesh.of(points::get, IntStream.range(0, 600).toArray()), Models.EFFORT))
                .isNotEmpty()
                .map(fault -> Set.of(fault.first(), fault.second()))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aShellThatRoundingTurnsInsideOutIsAFaultAndIsMended() {
        List<Vec3> points = List.of(Vec3.ZERO, new Vec3(10, 0, 0.4), new Vec3(0, 10, 0.4), new Vec3(10, 10, 0.6));
        Mesh sliver = Mesh.of(points::get, 0, 1, 2, 1, 3, 2, 0, 3, 1, 0, 2, 3);
        Spacing spacing = Spacing.of(Grid.decimal(1), false);

        Snapping nearest = Snapping.nearest(sliver, spacing, Models.EFFORT);
        Snapping mended = nearest.mended(sliver, spacing, 1, Models.EFFORT);

        assertThat(sliver.volume()).isPositive();
        assertThat(nearest.faults()).isNotEmpty();
        assertThat(mended.faults()).isEmpty();
        assertThat(mended.exactForm().volume()).isPositive();
    }

    private static List<Vec3> trimmed(Mesh mesh, int shared) {
        Vec3 a = mesh.point(1, 0);
        Vec3 b = mesh.point(1, 1);
        Vec3 c = mesh.point(1, 2);
        return switch (shared) {
            case 0 -> List.of(a, b, c);
            case 1 -> List.of(towards(a, b), b, c, towards(a, c));
            default -> List.of(towards(a, c), towards(b, c), c);
        };
    }

    private static Vec3 towards(Vec3 from, Vec3 to) {
        return from.plus(to.minus(from).times(TRIM));
    }

    private static ConvexPolygon3 polygon(List<Vec3> corners) {
        return ConvexPolygon3.of(
                corners.stream().map(at -> new Point3(at.x(), at.y(), at.z())).toList());
    }
}
